import { asking, type Figure } from '../figure';

/** What the overview and the views of the Near-ring tab ask when they open. */
const PAGE = [
  'describe',
  'operations',
  'properties',
  'special-elements',
  'count(ideals)',
  'lattice(ideals)',
  'prime-ideals',
  'maximal-ideals',
  'lattice(left-ideals)',
  'radicals',
  'count(automorphisms)',
  'page(automorphisms, 0, 13)',
  'is-monogenic',
  'is-strongly-monogenic',
  'n-group-type',
  'is-tame',
  'is-compatible',
];

const UP_TO_32 = [
  'Zmod(32)',
  'GF(2)^5',
  'dickson(5, 2)',
  'upper(2, GF(2)) x Zmod(4)',
  'tabulated(I(D4)) x GF(2)',
  'P(Z4) x GF(2)',
  'strictly-upper(2, GF(32))',
];

const OF_1024 = [
  'Zmod(1024)',
  'GF(1024)',
  'GF(2)^10',
  'upper(4, GF(2))',
  'strictly-upper(5, GF(2))',
  'M0(Z4) x I(D4)',
  'M(Z4) x Zmod(4)',
];

export const figures: Figure[] = [
  ...UP_TO_32.map((of) => ({ name: `The whole page of ${of}`, targetMs: 100, prepare: asking(of, ...PAGE) })),
  { name: 'The whole page of dickson(7, 3), of order 343', prepare: asking('dickson(7, 3)', ...PAGE) },
  { name: 'The whole page of upper(4, GF(2)), of order 1,024', prepare: asking('upper(4, GF(2))', ...PAGE) },
  ...OF_1024.map((of) => ({
    name: `The ideals of ${of}, of order 1,024`,
    targetMs: 2000,
    prepare: asking(of, 'ideals'),
  })),
  {
    name: 'The radicals of a ring of order 1,024 with 8 million ideals',
    prepare: asking('GF(2) x strictly-upper(2, GF(512))', 'radicals'),
  },
  ...['E(D4)', 'M0(Z5)', 'embedding(upper(4, GF(2)))'].flatMap((of) => [
    { name: `The tables of ${of}`, prepare: asking(`tabulated(${of})`, 'operations') },
    {
      name: `The tables of ${of}, with names`,
      targetMs: 500,
      prepare: asking(`tabulated(${of})`, 'operations', 'element-labels'),
    },
  ]),
  { name: 'The compatible maps on Z2^6', prepare: asking('compatible(Z2^6)', 'size') },
  { name: 'Whether S5 is 1-affine complete', prepare: asking('S5', 'is-1-affine-complete') },
];
