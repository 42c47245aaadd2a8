export interface Comparison {
  of: string;
  ask: string;
}

const each = (structures: readonly string[], questions: readonly string[]): Comparison[] =>
  structures.flatMap((of) => questions.map((ask) => ({ of, ask })));

/** A topic with a target of its own, for which SONATA's time-out counts as its time. */
export const WITHOUT_TABLES = 'Ideals without tables';

/** What both programs are asked, by topic. Each topic runs from what SONATA finds easy to what it finds hard. */
export const TOPICS: Record<string, Comparison[]> = {
  'Sizes of I, A and E': each(
    ['S4', 'D16', 'GL(2,3)', 'A5'].flatMap((group) => ['I', 'A', 'E'].map((form) => `${form}(${group})`)),
    ['size'],
  ),
  'Sizes from generators': each(
    [
      'generated(Z4, [1,3,0,0])',
      'generated(S3, [0,2,4,1,1,3])',
      'generated(Z8, x -> x, x -> x^2)',
      'generated(D4, x -> -r + x + r, x -> 2x + s)',
      'generated(A4, x -> 2x, x -> x + (1 2 3))',
    ],
    ['size'],
  ),
  'Lattices at order 32': each(
    ['I(D16)', 'A(Q8 x Z4)', 'generated(SmallGroup(32,49), x -> 3x)', 'Zmod(32)'],
    ['n-subgroups', 'n-normal-subgroups'],
  ),
  Ideals: [
    ...each(['I(S3)', 'E(D4)', 'Zmod(32)', 'upper(3, GF(2))'], ['ideals']),
    ...each(['M0(Z4)', 'dickson(5, 2)'], ['left-ideals']),
  ],
  [WITHOUT_TABLES]: each(['I(A4)', 'I(D9)', 'P(D5)'], ['count(ideals)']),
  Radicals: [
    { of: 'Zmod(32)', ask: 'radical(0)' },
    { of: 'tabulated(P(Z4))', ask: 'radical(1/2)' },
    { of: 'upper(2, GF(3))', ask: 'radical(1)' },
    { of: 'tabulated(I(S3))', ask: 'radical(2)' },
  ],
};
