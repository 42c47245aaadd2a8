import { exercise, lesson, slide } from './lesson';

const FOUR_MAPS = 'named(tabulated(M(Z2)), ["0", "x", "x+1", "1"])';
const ON_Z8 = 'generated(Z8, x -> x^2, x -> 3x)';

export const fromGroups = lesson(
  'groups',
  'From groups to near-rings',
  'Add and compose the maps on a group, and lose one distributive law.',
  [
    slide(
      'A group.',
      { of: 'S3', view: 'table' },
      'This is $S₃$, the six ways to permute three things. We write every group with $+$, even one like this, in which $a + b$ need not be $b + a$. Point at a cell to read it.',
    ),
    slide(
      'Maps on a group.',
      { of: 'generated(Z4, x -> x^2, x -> x + 1)', view: 'generators' },
      'Any two maps on a group can be added, value by value, and composed. The product $f·g$ means {{$g$ first, then $f$|$f$ first, then $g$}}. From the two maps here, sums and products reach $32$ of the $256$ maps on $Z₄$.',
    ),
    slide(
      'The smallest case.',
      { of: FOUR_MAPS, view: 'table' },
      'There are four maps on $Z₂$: two constants, $x$ and $x + 1$. Under $+$ they form a group, composing is associative, and {{$(f + g)·h = f·h + g·h$|$h·(f + g) = h·f + h·g$}} holds by the very definition of a sum. That makes a near-ring.',
    ),
    slide(
      'The law that is lost.',
      { of: FOUR_MAPS, view: 'properties', property: 'distributive' },
      'The other law, {{$h·(f + g) = h·f + h·g$|$(f + g)·h = f·h + g·h$}}, would say that $h$ respects sums, and most maps do not. Even {{$h·0 = 0$|$0·h = 0$}} fails, for the constant $h = 1$.',
    ),
    exercise(
      { of: 'generated(Z4, x -> x + 1)', view: 'generators' },
      'Find a map on $Z₄$ from which sums and products reach all $256$ maps. Type it, or move the arrows.',
      {
        of: 'generated(Z4, ?)',
        label: 'A map, such as [0,2,1,3] or x -> 2x',
        checks: [{ about: 'The size of its near-ring', ask: 'size', is: 256 }],
        solution: '[1,0,2,3]',
      },
    ),
    exercise(
      { of: 'M0(Z3)' },
      'The maps that fix $0$ form a near-ring $M₀(Γ)$. For which group with more than one element is it a ring?',
      {
        of: 'M0(?)',
        label: 'A group',
        checks: [
          { about: 'The group is trivial', of: '?', ask: 'holds("x = 0")', is: false },
          { about: 'It is a ring', ask: 'is-ring', is: true },
        ],
        solution: 'Z2',
      },
    ),
  ],
);

export const notLinear = lesson(
  'differences',
  'Maps that are not linear',
  'Measure how far a map is from respecting sums.',
  [
    slide(
      'Differences.',
      { of: 'generated(Z5, x -> 2x)', view: 'differences' },
      'The difference operator asks how much $f$ changes when we step from $x$ by $a$: $Δf(x)(a) = -f(x) + f(x + a)$. For an endomorphism the starting point does not matter, so all rows agree.',
    ),
    slide(
      'A square.',
      { of: 'generated(Z5, x -> x^2)', view: 'differences' },
      'For $f(x) = x^2$ the difference is $2xa + a^2$, and the rows differ. The difference of the difference is $2ab$. It is the part of $f$ that no constant and no endomorphism explains.',
    ),
    slide(
      'Affine maps.',
      { of: 'P(Z5)', view: 'tests' },
      'The $25$ maps $x ↦ ax + b$ have second difference $0$. They are not a ring, because of the constants, but those among them that fix zero are.',
    ),
    slide(
      'Sums spoil linearity.',
      { of: 'I(S3)', view: 'tests' },
      'On a group that is not abelian, even $x ↦ x + x$ is no endomorphism, so sums of automorphisms need not form a ring. The $6$ inner automorphisms of $S₃$ generate $54$ maps, whose addition is not even commutative. Those of $Q₈$ do generate a ring.',
    ),
    exercise(
      { of: 'generated(Z4, x -> x + 1)', view: 'differences' },
      'Find a map on $Z₄$ that fixes $0$ and still generates a near-ring that is not a ring.',
      {
        of: 'generated(Z4, ?)',
        label: 'A map',
        checks: [
          { about: 'It fixes zero', ask: 'is-zero-symmetric', is: true },
          { about: 'It generates a ring', ask: 'is-ring', is: false },
        ],
        solution: 'x -> x^2',
      },
    ),
    exercise(
      { of: 'I(S3)' },
      'Find a group that is not abelian, but whose inner automorphisms generate a ring. Order $8$ is enough.',
      {
        of: 'I(?)',
        label: 'A group',
        checks: [
          { about: 'The group is abelian', of: '?', ask: 'is-abelian', is: false },
          { about: '$I(Γ)$ is a ring', ask: 'is-ring', is: true },
        ],
        solution: 'Q8',
      },
    ),
  ],
);

export const generatorsAndOrbits = lesson(
  'orbits',
  'Generators and orbits',
  'Learn about a huge near-ring from a few of its maps.',
  [
    slide(
      'A few maps stand for many.',
      { of: ON_Z8, view: 'generators' },
      'These two maps generate a near-ring $N$ with $64$ members. We shall never list them: each question will be answered from the generators alone.',
    ),
    slide(
      'An orbit.',
      { of: ON_Z8, view: 'orbits', at: '2' },
      'The orbit {{$Nγ$|$γN$}} holds the values that all members of $N$ take at $γ$. Start from the values of the generators, then add and apply generators until nothing is new. Play the steps: from $γ = 2$ we reach the even residues.',
    ),
    slide(
      'A point can miss its own orbit.',
      { of: 'generated(Z4, x -> x^2)', view: 'orbits', at: '2' },
      'Nothing says that $N$ holds the identity map. Squaring on $Z₄$ sends both $2$ and $0$ to $0$, so every member does, and the orbit of $2$ is just ${0}$. Play the steps.',
    ),
    slide(
      'Size without listing.',
      { of: 'I(A5)' },
      'The inner automorphisms of $A₅$ generate all $60^{59}$ maps that fix zero. A stabiliser chain finds that number by settling the value at one point after another.',
    ),
    slide(
      'Every member has a term.',
      { of: 'generated(Z7, x -> x^4, x -> x)', view: 'terms', member: '[0,1,2,0,4,0,0]' },
      'The chain remembers how it made each of its maps, so any member can be written as a term in the generators. This member keeps $1$, $2$ and $4$, and sends the rest to $0$.',
    ),
    exercise(
      { of: 'generated(Z12, x -> 2x)', view: 'generators' },
      'Find a map on $Z₁₂$ for which the orbit of $1$ is ${0, 4, 8}$ and the orbit of $2$ is ${0, 6}$.',
      {
        of: 'generated(Z12, ?)',
        label: 'A map',
        checks: [
          { about: 'The orbit of $1$', ask: 'orbit(1)', is: [0, 4, 8] },
          { about: 'The orbit of $2$', ask: 'orbit(2)', is: [0, 6] },
        ],
        solution: '[0,4,6,0,0,0,0,0,0,0,0,0]',
      },
    ),
  ],
);
