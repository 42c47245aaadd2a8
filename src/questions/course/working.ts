import { additivityFailure, addMaps, compose, negateMap } from '../../algebra/group/maps';
import { nearRingFailure } from '../../algebra/near-ring/near-ring';
import { ascending, range } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import type { Table } from '../../algebra/table/table';
import type { Shape } from '../../formats/course/exercise';
import { asNearRing, type Structure } from '../../language/expression/structure';
import { readMap } from '../../language/formula/map';
import { readElement, readSubset, readTable } from '../../language/text/elements';
import { question, type Answer, type Context } from '../question';
import { aMapNearRing, anyGroup, anything } from '../subjects';

// The small sums that a reader does by hand, as questions that a chapter can ask. `as` says how to show the value.

type Worked = Answer & { as?: Shape; cells?: number[][] };

function onGroup(
  takes: string,
  summary: string,
  answer: (group: ReturnType<typeof anyGroup.view>, context: Context) => Worked,
) {
  return question({ of: anyGroup, internal: true, takes, summary, answer });
}

const aMap = (values: ArrayLike<number>): Worked => ({ value: Array.from(values), as: 'map' });

const rowsOf = ({ size, entries }: Table): Worked => ({
  value: range(size).map((a) => Array.from(entries.subarray(a * size, (a + 1) * size))),
  as: 'table',
});

function productTable(structure: Structure): Table {
  if (structure.kind === 'maps') throw new Refusal('For the products of a near-ring of maps, write tabulated(…).');
  if (structure.kind === 'group') return structure.group.table;
  if (structure.kind === 'table') return structure.table;
  return structure.kind === 'tables' ? structure.times : asNearRing(structure).times;
}

export const WORKING = {
  at: onGroup('MAP, x', 'The value of a map', (group, { args }) => ({
    value: readMap(args[0], group)[readElement(args[1], group.names)],
    as: 'element',
  })),
  'map-values': onGroup('MAP', 'The values of a map', (group, { args }) => aMap(readMap(args[0], group))),
  'map-sum': onGroup('MAP, …', 'The pointwise sum', (group, { args }) =>
    aMap(args.map((arg) => readMap(arg, group)).reduce((f, g) => addMaps(group, f, g))),
  ),
  'map-negative': onGroup('MAP', 'The pointwise negative', (group, { args }) =>
    aMap(negateMap(group, readMap(args[0], group))),
  ),
  compose: onGroup('MAP, …', 'Each map after the next', (group, { args }) =>
    aMap(args.map((arg) => readMap(arg, group)).reduce((f, g) => compose(f, g))),
  ),
  image: onGroup('MAP, [SUBSET]', 'The values of a map on a subset', (group, { args }) => {
    const map = readMap(args[0], group);
    const points = args[1] ? readSubset(args[1], group.names) : group.elements();
    return { value: [...new Set(points.map((x) => map[x]))].sort(ascending) };
  }),
  preimage: onGroup('MAP, SUBSET', 'The elements that a map sends into a subset', (group, { args }) => {
    const [map, target] = [readMap(args[0], group), readSubset(args[1], group.names)];
    return { value: group.elements().filter((x) => target.includes(map[x])) };
  }),
  'respects-sums': onGroup('MAP', 'Whether a map is an endomorphism', (group, { args, say }) => {
    const f = readMap(args[0], group);
    const witness = additivityFailure(group, f);
    if (!witness) return { value: true };
    const [a, b] = witness;
    const sum = group.add(a, b);
    const reason = `It sends $${say.operand(a)} + ${say.operand(b)}$ to $${say.element(f[sum])}$, but the images of $${say.element(a)}$ and $${say.element(b)}$ add up to $${say.element(group.add(f[a], f[b]))}$.`;
    return { value: false, witness, lit: [a, b, sum], reason };
  }),
  'is-multiplication': onGroup('TABLE', 'Whether a table makes the group a near-ring', (group, { args, say }) => {
    const table = readTable(args[0], group.names);
    const failure = nearRingFailure(group, table);
    if (!failure) return { value: true };
    const [a, b, c] = failure.triple;
    const [A, B, C] = failure.triple.map(say.operand);
    const times = (x: number, y: number): number => table.entries[x * table.size + y];
    const [one, other, cells] =
      failure.law === 'associative'
        ? [
            `${say.times(`(${say.times(A, B)})`, C)} = ${say.element(times(times(a, b), c))}`,
            `${say.times(A, `(${say.times(B, C)})`)} = ${say.element(times(a, times(b, c)))}`,
            [
              [a, b],
              [times(a, b), c],
              [b, c],
              [a, times(b, c)],
            ],
          ]
        : [
            `${say.times(`(${A} + ${B})`, C)} = ${say.element(times(group.add(a, b), c))}`,
            `${say.times(A, C)} + ${say.times(B, C)} = ${say.element(group.add(times(a, c), times(b, c)))}`,
            [
              [group.add(a, b), c],
              [a, c],
              [b, c],
            ],
          ];
    return { value: false, witness: failure.triple, cells, reason: `$${one}$, but $${other}$.` };
  }),
  // The public question checks the laws in a table, and a student may name a near-ring that is far too large for one.
  'is-near-ring': question({
    of: aMapNearRing,
    internal: true,
    summary: 'Whether it is a near-ring',
    answer: (): Worked => ({ value: true, reason: 'Maps on a group obey its laws under + and composition.' }),
  }),
  'addition-table': onGroup('', 'The table of its group', (group) => rowsOf(group.table)),
  'multiplication-table': question({
    of: anything,
    internal: true,
    summary: 'The table of its product',
    answer: (structure) => rowsOf(productTable(structure)),
  }),
};
