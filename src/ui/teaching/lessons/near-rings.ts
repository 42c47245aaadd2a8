import { exercise, lesson, slide } from './lesson';

export const counting = lesson(
  'counting',
  'Counting near-rings',
  'How many multiplications a group carries, and how to find them.',
  [
    slide(
      'One function says it all.',
      { view: 'pi', pi: '0,1,0,1' },
      'On $Z_n$ the distributive law forces {{$a·b = a π(b)$|$b·a = a π(b)$}}, where {{$π(b) = 1·b$|$π(b) = b·1$}}. The product is associative exactly when $π(x π(y)) = π(x) π(y)$. Change a value of $π$ and see which pairs object.',
    ),
    slide(
      'Searching.',
      { of: 'Z4', view: 'golev', algorithm: '3' },
      'Of the $256$ functions on $Z₄$, only $17$ pass. Backtracking finds them without trying all, because two chosen values often force a third. Play the steps.',
    ),
    slide(
      'Counting without listing.',
      { of: 'Z7', view: 'images' },
      'The values of $π$ are closed under multiplication. Choose that set first, and the functions onto it can be counted orbit by orbit. On $Z₇$ the counts add up to $112$.',
    ),
    slide(
      'Up to isomorphism.',
      { of: 'V4', view: 'census' },
      'On any group, multiplying by a fixed element {{on the right|on the left}} is an endomorphism, and the same search works. The four-group has $99$ multiplications, which fall into the $23$ isomorphism classes shown.',
    ),
    exercise(
      { of: 'cyclic(0,1,2,3,4)', view: 'table' },
      'Find a $π$ on $Z₅$ whose near-ring has no zero divisors and is not a ring, with $π(0) = 0$.',
      {
        of: 'cyclic(?)',
        label: 'The five values of π',
        checks: [
          { about: 'The size', ask: 'size', is: 5 },
          { about: '$π(0) = 0$', ask: 'is-zero-symmetric', is: true },
          { about: 'It has no zero divisors', ask: 'is-integral', is: true },
          { about: 'It is a ring', ask: 'is-ring', is: false },
        ],
        solution: '0,1,1,4,4',
      },
    ),
    exercise({ of: 'Z8', view: 'census' }, 'One group of order $8$ carries no near-ring with an identity. Which?', {
      of: '?',
      label: 'A group',
      checks: [
        { about: 'Its order', ask: 'order', is: 8 },
        { about: 'The number of classes with identity', ask: 'count(unital-near-ring-classes)', is: 0 },
      ],
      solution: 'Q8',
    }),
  ],
);

export const ideals = lesson(
  'ideals',
  'Ideals and radicals',
  'Kernels of homomorphisms, and four radicals where a ring has one.',
  [
    slide(
      'Ideals.',
      { of: 'Zmod(12)', view: 'ideals' },
      'An ideal is the kernel of a homomorphism, so each one gives a quotient. The ring $Z₁₂$ has $6$ ideals, and two of them are maximal. Select one to open its quotient.',
    ),
    slide(
      'One-sided ideals.',
      { of: 'tabulated(M0(Z3))', view: 'ideals', lattice: 'left-ideals' },
      'A {{left|right}} ideal is a congruence of $N$ acting on itself. In $M₀(Z₃)$ the maps that vanish at $1$ form one, and so do those that vanish at $2$. Neither is an ideal: this near-ring is simple.',
    ),
    slide(
      'Generating an ideal.',
      { of: 'tabulated(M0(Z3))', view: 'generated-ideal', select: '1' },
      'Start from one element and add what the definition demands. In $M₀(Z₃)$, any element but $0$ leads to all $9$, which is why it is simple. Play the steps.',
    ),
    slide(
      'The radical.',
      { of: 'Zmod(12)', view: 'radicals' },
      'The radical is what acts as zero on every irreducible $N$-group. “Irreducible” has three meanings for near-rings, which give $J₀$, $J₁$ and $J₂$. A fourth, $J_½$, need only annihilate the generators of the $N$-groups of type $0$, and $J₀ ⊆ J_½ ⊆ J₁ ⊆ J₂$. In a ring they agree: here each is ${0, 6}$.',
    ),
    slide(
      'The radicals can differ.',
      { of: 'cyclic(0,1,0,0)', view: 'radicals' },
      'This near-ring on $Z₄$ acts on itself with no proper congruence, but keeps the subgroup ${0, 2}$. That is type 1 and not type 2, and indeed $J₁ = 0$ while $J₂$ is everything.',
    ),
    exercise(
      { of: 'Zmod(8)', view: 'radicals' },
      'Find an $n$ for which the ring $Z_n$ has a radical with $4$ elements, and more than one maximal ideal.',
      {
        of: 'Zmod(?)',
        label: 'The number n',
        checks: [
          { about: 'The size of the radical', ask: 'count(radical(2))', is: 4 },
          { about: 'It has just one maximal ideal', ask: 'is-local', is: false },
        ],
        solution: '24',
      },
    ),
  ],
);

export const nearFields = lesson(
  'near-fields',
  'Near-fields, planar near-rings and designs',
  'Twist a field, and get geometry from a multiplication.',
  [
    slide(
      'A field.',
      { of: 'GF(9)', view: 'table' },
      'In the field with $9$ elements, the $8$ that are not zero form a cyclic group under multiplication. Half of them are squares, and $x ↦ x^3$ is an automorphism.',
    ),
    slide(
      'Dickson’s twist.',
      { of: 'dickson(3, 2)', view: 'properties', property: 'distributive' },
      'Keep the addition, but cube the {{left|right}} factor whenever the {{right|left}} one is not a square. Every element but $0$ still has an inverse, but products no longer commute and one distributive law is gone. This is a near-field.',
    ),
    slide(
      'Planar near-rings.',
      { of: 'planar(Z7, x -> 2x)', view: 'table' },
      'Here the {{columns|rows}} of the multiplication are only $0$, $x$, $2x$ and $4x$. Think of them as slopes: two lines of different slopes meet in exactly one point. Any fixed-point-free group with two or more automorphisms gives such a near-ring.',
    ),
    slide(
      'A design.',
      { of: 'planar(Z7, x -> 2x)', view: 'design' },
      'Shift the orbits ${1, 2, 4}$ and ${3, 5, 6}$ by every element. That gives $14$ blocks of $3$ points, and any two points lie together in exactly $2$ of them: a block design.',
    ),
    exercise(
      { of: 'planar(Z13, x -> 3x)', view: 'design' },
      'Find an automorphism of $Z₁₃$ whose design has $39$ blocks, with $4$ points in each.',
      {
        of: 'planar(Z13, ?)',
        label: 'An automorphism',
        checks: [{ about: 'The number of blocks', ask: 'count(blocks)', is: 39 }],
        solution: 'x -> 5x',
      },
    ),
  ],
);
