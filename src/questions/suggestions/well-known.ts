import { library } from '../../algebra/group/library';
import { fromThomasWood } from '../../algebra/group/thomas-wood';
import { ELEMENT_LIMIT } from '../../algebra/limits';
import { gcd, primeFactors, range } from '../../algebra/numbers';
import { subscript } from '../../algebra/sub-and-superscripts';
import { properNearFields } from '../../language/spelling/names';

/** A structure that can be offered without being built. */
export interface WellKnown {
  title: string;
  expression: string;
  kind: 'group' | 'ring' | 'field' | 'near-field';
  order: number;
  /** Its number in the Small Groups Library. */
  number?: number;
  /** Other names for it. */
  names: string[];
  /** Words that describe it. */
  words: string;
  /** The list of the group picker that holds it. */
  shelf?: string;
}

const FAMILIES: Record<string, string> = {
  Z: 'cyclic',
  D: 'dihedral',
  Dic: 'dicyclic',
  Q: 'quaternion',
  S: 'symmetric',
  A: 'alternating',
};
const ALSO_CALLED: Record<string, string[]> = { 'Z2^2': ['V4', 'Klein four-group'], S3: ['D3'], Q8: ['Dic2'] };

const numberedGroups = (): WellKnown[] =>
  library().map(({ id: [order, number], name, expression }) => {
    const sonata = order <= 32 ? range(52).find((k) => k > 0 && fromThomasWood(order, k) === number) : undefined;
    const names = [`SmallGroup(${order},${number})`, ...(sonata ? [`GTW${order}_${sonata}`] : [])];
    if (/^Z\d+$/.test(expression)) names.push(`C${order}`);
    return {
      title: name,
      expression,
      kind: 'group',
      order,
      number,
      names: [expression, ...names, ...(ALSO_CALLED[expression] ?? [])],
      words: `${FAMILIES[expression.replace(/\d+$/, '')] ?? ''} ${/^[Z\d^ x]+$/.test(expression) ? 'abelian' : 'non-abelian'}`,
      shelf: order <= 32 ? 'Orders 1 to 32' : `Order ${order}`,
    };
  });

/** Groups as lines of an expression, an order and perhaps a title. */
const shelf = (
  name: string,
  words: string,
  groups: [expression: string, order: number, title?: string][],
): WellKnown[] =>
  groups.map(([expression, order, title = expression]) => ({
    title,
    expression,
    kind: 'group',
    order,
    names: [expression],
    words,
    shelf: name,
  }));

const isPrimePower = (n: number): boolean => new Set(primeFactors(n)).size === 1;

function linearGroups(): [string, number][] {
  const all = range(33)
    .filter(isPrimePower)
    .flatMap((q): [string, number][] => {
      const special = q * (q * q - 1);
      const projective: [string, number][] = [
        [`PSL(2,${q})`, special / 2],
        [`PGL(2,${q})`, special],
      ];
      return [
        [`SL(2,${q})`, special],
        [`GL(2,${q})`, special * (q - 1)],
        ...(q % 2 === 1 ? projective : []),
        [`AGL(1,${q})`, q * (q - 1)],
      ];
    });
  return [...all.filter(([, order]) => order <= ELEMENT_LIMIT), ['SL(3,2)', 168]];
}

const namedGroups = (): WellKnown[] => [
  ...shelf('Symmetric and alternating', 'symmetric', [
    ['S5', 120, 'S₅'],
    ['S6', 720, 'S₆'],
  ]),
  ...shelf('Symmetric and alternating', 'alternating', [
    ['A5', 60, 'A₅'],
    ['A6', 360, 'A₆'],
  ]),
  ...shelf('Linear groups', 'linear matrix', linearGroups()),
  ...shelf(
    'Heisenberg groups',
    'Heisenberg',
    [2, 3, 4, 5, 7].map((n) => [`Heisenberg(${n})`, n ** 3]),
  ),
  ...shelf(
    'Units modulo n',
    'units',
    range(62).map((i) => [`U(${i + 3})`, range(i + 3).filter((k) => gcd(k, i + 3) === 1).length]),
  ),
  ...shelf('Semidirect products', 'semidirect product', [
    ['semidirect(Z3, Z4, x -> -x)', 12, 'Z₃ ⋊ Z₄'],
    ...[3, 5, 7].map((k): [string, number, string] => [`semidirect(Z8, Z2, x -> ${k}x)`, 16, `Z₈ ⋊ Z₂ by x ↦ ${k}x`]),
    ['semidirect(Z5, Z4, x -> 2x)', 20, 'Z₅ ⋊ Z₄ by x ↦ 2x'],
    ['semidirect(Z7, Z3, x -> 2x)', 21, 'Z₇ ⋊ Z₃'],
    ['semidirect(Z11, Z5, x -> 3x)', 55, 'Z₁₁ ⋊ Z₅'],
  ]),
  ...shelf('Presentations', 'presentation generators relations', [
    ['presentation([a, b], a^4, b^2, (ab)^2)', 8, '⟨a, b | a⁴, b², (ab)²⟩'],
    ['presentation([a, b], a^2 = b^2 = (ab)^2)', 8, '⟨a, b | a² = b² = (ab)²⟩'],
    ['presentation([a, b], a^3, aba = bab)', 24, '⟨a, b | a³, aba = bab⟩'],
    ['presentation([a, b], a^2, b^3, (ab)^5)', 60, '⟨a, b | a², b³, (ab)⁵⟩'],
  ]),
];

function rings(): WellKnown[] {
  const entry = (
    kind: WellKnown['kind'],
    order: number,
    title: string,
    expression: string,
    words = '',
    ...names: string[]
  ): WellKnown => ({
    title,
    expression,
    kind,
    order,
    names: [expression, ...names],
    words,
  });
  const powers = range(ELEMENT_LIMIT + 1).filter(isPrimePower);
  return [
    ...powers.flatMap((q) =>
      properNearFields(q).map(({ label, expression }) =>
        entry('near-field', q, label[4].toUpperCase() + label.slice(5), expression, 'proper'),
      ),
    ),
    ...powers.map((q) => entry('field', q, `GF(${q})`, `GF(${q})`, 'finite Galois', `F${q}`)),
    ...range(99).map((i) =>
      entry('ring', i + 2, `ℤ/${i + 2}ℤ`, `Zmod(${i + 2})`, 'integers modulo residues', `Z${i + 2}`),
    ),
    ...[2, 3, 4, 5].map((q) =>
      entry('ring', q ** 4, `M${subscript(2)}(GF(${q}))`, `matrices(2, GF(${q}))`, 'matrix matrices'),
    ),
  ];
}

export const wellKnown = (): WellKnown[] => [...numberedGroups(), ...namedGroups(), ...rings()];
