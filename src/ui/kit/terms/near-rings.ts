import { term, type Terms } from './term';

export const nearRingTerms: Terms = (say) => {
  const [times, side] = [say.times.bind(say), say.side.bind(say)];
  const kept = `$${times('(a + b)', 'c')} = ${times('a', 'c')} + ${times('b', 'c')}$`;
  const absorbs = `$${times('n', '(m + i)')} − ${times('n', 'm')}$`;
  return [
    term(
      'near-ring',
      `A group $(N, +)$, not always abelian, with an associative multiplication that obeys ${kept}. The other distributive law may fail.`,
      'tabulated(M(Z2))',
      'table',
    ),
    term(
      'right near-ring',
      'A near-ring with the law $(a + b)·c = a·c + b·c$. Transposing its multiplication gives a left one.',
      'tabulated(M(Z2))',
      'table',
    ),
    term(
      'left near-ring',
      'A near-ring with the law $a·(b + c) = a·b + a·c$. Transposing its multiplication gives a right one.',
      'tabulated(M(Z2))',
      'table',
    ),
    term(
      'ring',
      'A near-ring with abelian addition and both distributive laws. It need not have an identity.',
      'Zmod(12)',
    ),
    term(
      'field',
      'A commutative ring in which the non-zero elements form a group under multiplication.',
      'GF(8)',
      'table',
    ),
    term(
      'near-field',
      'A near-ring with an identity $1 ≠ 0$ in which every element but $0$ has an inverse.',
      'dickson(3, 2)',
    ),
    term(
      'sub-near-ring',
      'A subgroup of $(N, +)$ that is closed under multiplication. It is invariant if multiplying by any element of $N$, on either side, stays inside it.',
      'Zmod(12)',
      'ideals',
      '(?:invariant )?sub-near-rings?',
    ),
    term(
      'zero-symmetric',
      `$${times('a', '0')} = 0$ for every $a$; for maps, $f(0) = 0$. The elements with this property form the zero-symmetric part $N₀$.`,
      'M0(Z3)',
    ),
    term(
      'constant part',
      `The elements with $${times('a', '0')} = a$, written $N_c$. For maps they are the constant ones. A near-ring is constant if that is all of it.`,
      'tabulated(M(Z2))',
      undefined,
      'constant (?:part|near-ring)|^Constant$',
    ),
    term(
      'distributive',
      `An element $d$ is distributive if $${times('d', '(a + b)')} = ${times('d', 'a')} + ${times('d', 'b')}$ for all $a$ and $b$. A near-ring is distributive if all its elements are.`,
      'tabulated(I(S3))',
      undefined,
      'distributive(?! law)',
    ),
    term(
      'distributively generated',
      'Every element is a sum of distributive elements and their negatives.',
      'tabulated(I(S3))',
    ),
    term('commutative', '$a·b = b·a$ for all $a$ and $b$.', 'Zmod(6)', 'table'),
    term('idempotent', 'An element with $e·e = e$.', 'Zmod(12)', 'elements'),
    term('unit', 'An element with a two-sided inverse under multiplication.', 'Zmod(12)', 'elements'),
    term('Boolean', 'Every element is idempotent.', 'Zmod(2) x Zmod(2)'),
    term(
      'regular',
      'An element $a$ is regular if $a·x·a = a$ for some $x$. A near-ring or semigroup is regular if all its elements are.',
      'tabulated(M0(Z3))',
    ),
    term('integral', 'No product of two non-zero elements is $0$.', 'GF(4)', 'table'),
    term('nil', 'Every element has a power that is $0$.', 'strictly-upper(3, GF(2))'),
    term(
      'quasiregular',
      `An element $z$ is quasiregular if it lies in the ${side('left')} ideal that all $n − ${times('n', 'z')}$ generate. A near-ring is quasiregular if all its elements are.`,
      'strictly-upper(3, GF(2))',
    ),
    term(
      'ideal',
      `A normal subgroup $I$ of $(N, +)$ that holds $${times('i', 'n')}$ and ${absorbs} for all $i ∈ I$ and $m, n ∈ N$. Ideals are the kernels of homomorphisms.`,
      'Zmod(12)',
      'ideals',
    ),
    term(
      `${side('left')} ideal`,
      `A normal subgroup $L$ of $(N, +)$ that holds ${absorbs} for all $i ∈ L$ and $m, n ∈ N$.`,
      'tabulated(M0(Z3))',
      'ideals',
    ),
    term(
      `${side('right')} ideal`,
      `A normal subgroup $R$ of $(N, +)$ with $${times('R', 'N')} ⊆ R$.`,
      'tabulated(M0(Z3))',
      'ideals',
    ),
    term(
      'prime',
      'An ideal $P$ is prime if $I·J ⊆ P$ for ideals $I$ and $J$ forces one of them into $P$. A near-ring is prime if its zero ideal is.',
      'Zmod(12)',
      'ideals',
      'prime (?:ideals?|near-rings?)|^Prime$',
    ),
    term(
      '3-prime',
      'If $a·n·b = 0$ for all $n$, then $a = 0$ or $b = 0$. For a ring this is the same as prime.',
      'matrices(2, GF(2))',
      'properties',
    ),
    term('3-semiprime', 'If $a·n·a = 0$ for all $n$, then $a = 0$.', 'Zmod(6)', 'properties'),
    term(
      'equiprime',
      `If $a ≠ 0$ and $${times('a', 'n', 'x')} = ${times('a', 'n', 'y')}$ for all $n$, then $x = y$. Such a near-ring is zero-symmetric and 3-prime.`,
      'dickson(3, 2)',
      'properties',
    ),
    term(
      'IFP',
      'The insertion of factors property: if $a·b = 0$, then $a·n·b = 0$ for all $n$.',
      'Zmod(12)',
      'properties',
    ),
    term('strongly regular', `Each $a$ is $${times('x', 'a^2')}$ for some $x$.`, 'Zmod(6)', 'properties'),
    term(
      'weakly divisible',
      `For all $a$ and $b$, some $x$ has $${times('x', 'a')} = b$ or $${times('x', 'b')} = a$.`,
      'Zmod(8)',
      'properties',
    ),
    {
      name: 'derivation',
      definition: `An additive map $d$ from $N$ to itself with $d(x·y) = ${say.convention === 'right' ? 'x·d(y) + d(x)·y' : 'd(x)·y + x·d(y)'}$. Only a zero-symmetric near-ring has one.`,
      example: { of: 'upper(2, GF(2))', view: 'properties', property: 'with-derivation' },
    },
    {
      name: 'distributor',
      definition: `An element $${times('a', '(b + c)')} − (${times('a', 'b')} + ${times('a', 'c')})$. It measures how the missing distributive law fails.`,
      example: { of: 'tabulated(I(S3))', view: 'elements', kind: 'distributor' },
    },
    term('maximal ideal', 'A proper ideal that lies in no other proper ideal.', 'Zmod(12)', 'ideals'),
    term(
      'simple',
      'Its only ideals, or for a group its only normal subgroups, are $0$ and itself.',
      'matrices(2, GF(2))',
    ),
    term(
      'local',
      `$N$ has an identity, and the elements without a ${side('left')} inverse form an $N$-subgroup.`,
      'Zmod(8)',
      undefined,
      'local(?! interpolation)',
    ),
    term(
      'abstract affine',
      'The addition is abelian, and the zero-symmetric elements are exactly the distributive ones, as for the maps $x ↦ ax + b$.',
      'tabulated(P(Z3))',
    ),
    term(
      'modular',
      `A ${side('left')} ideal $L$ is modular if some $e$ has $n − ${times('n', 'e')} ∈ L$ for all $n$. It is $ν$-modular if $N/L$ also has type $ν$.`,
      'Zmod(12)',
      'radicals',
    ),
    term(
      'annihilator',
      'The annihilator $(0 : X)$ is the set of elements of $N$ that send all of $X$ to $0$.',
      'I(S3)',
      'annihilators',
    ),
    term(
      'Noetherian quotient',
      'The set $(Y : X)$ of elements of $N$ that send all of $X$ into $Y$.',
      'I(S3)',
      'annihilators',
    ),
    term(
      'radical',
      `In a finite ring, the largest nilpotent ideal. A near-ring has four. $J₀$, $J₁$ and $J₂$ hold what acts as zero on all $N$-groups of type 0, 1 and 2. $J_½$ is the intersection of the modular ${side('left')} ideals $L$ for which $N/L$ has type 0.`,
      'Zmod(12)',
      'radicals',
    ),
    term(
      'planar',
      `Call $a$ and $b$ equivalent multipliers if $${times('x', 'a')} = ${times('x', 'b')}$ for all $x$. A near-ring is planar if there are at least three classes, and $${times('x', 'a')} = ${times('x', 'b')} + c$ has exactly one solution $x$ whenever $a$ and $b$ are not equivalent.`,
      'planar(Z7, x -> 2x)',
    ),
    term(
      'Ferrero pair',
      'A finite group together with a fixed-point-free group of its automorphisms, both with more than one element. Each gives planar near-rings.',
      'planar(Z7, x -> 2x)',
    ),
    term(
      'circular',
      'A design is circular if two different blocks share at most two points, as two circles do. Three points then lie on at most one block.',
      'planar(Z13, x -> 5x)',
      'design',
    ),
    term(
      'permanent label',
      'A name for an isomorphism class of near-rings that never changes, such as SmallNearRing(8,3,1316): the order, the number of the additive group, and the place of its least multiplication table.',
      'SmallNearRing(8,3,1316)',
      undefined,
      'permanent labels?|^Label$',
    ),
    term(
      'block design',
      'A set of $v$ points with blocks of $k$ points each, such that any two points lie together in exactly $λ$ blocks.',
      'planar(Z7, x -> 2x)',
      'design',
      '(?:block )?designs?',
    ),
  ];
};
