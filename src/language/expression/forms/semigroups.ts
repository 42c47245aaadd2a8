import type { Values } from '../../../algebra/group/maps';
import { checkElementLimit } from '../../../algebra/limits';
import { subscript } from '../../../algebra/sub-and-superscripts';
import {
  brandtSemigroup,
  leftZeroSemigroup,
  monogenicSemigroup,
  nullSemigroup,
  rectangularBand,
  rightZeroSemigroup,
  type Semigroup,
} from '../../../algebra/semigroup/families';
import { dual } from '../../../algebra/semigroup/green';
import { translationalHull } from '../../../algebra/semigroup/hull';
import { fullTransformationMonoid, transformationSemigroup } from '../../../algebra/semigroup/transformations';
import { readAs, type Form } from '../form';
import { readInteger, readList } from '../../text/literals';
import { counted } from '../../prose/prose';
import { asSemigroup, semigroupContent } from '../semigroup';
import type { Source } from '../../text/source';
import { asNearRing } from '../structure';

function family(
  example: string,
  takes: string,
  summary: string,
  build: (...numbers: number[]) => Semigroup,
  title: (...numbers: number[]) => string,
): Form {
  return {
    name: example.slice(0, example.indexOf('(')),
    takes,
    summary,
    example,
    build(args) {
      const numbers = args.map((arg) => readInteger(arg, 1));
      return semigroupContent(build(...numbers), title(...numbers));
    },
  };
}

function readTransformations(sources: readonly Source[]): Values[] {
  const lists = sources.map((source) => readList(source, 'the values of a map'));
  const degree = lists[0].length;
  if (degree === 0) sources[0].refuse('A map needs at least one point.');
  checkElementLimit(degree, 'The set that these maps act on');
  return lists.map((values, i) => {
    if (values.length !== degree)
      sources[i].refuse(`The first map has ${counted(degree, 'value')} but this one has ${values.length}.`);
    return Uint16Array.from(values, (value) => {
      const point = readInteger(value);
      return point < degree
        ? point
        : value.refuse(`There is no point ${value.text}: the points are numbered from 0 to ${degree - 1}.`);
    });
  });
}

/** A title as it stands inside another. */
const inner = (title: string): string => (/^(This|The|A) /.test(title) ? 'S' : title);

export const semigroupForms: Form[] = [
  {
    name: 'transformations',
    takes: 'VALUES, …',
    summary: 'The semigroup that some maps of 0 … n − 1 generate. The product f·g is f after g',
    example: 'transformations([1,2,0], [0,0,2])',
    build(args) {
      const maps = readTransformations(args);
      return semigroupContent(transformationSemigroup(maps), `A semigroup on ${counted(maps[0].length, 'point')}`);
    },
  },
  family(
    'fulltransformations(3)',
    'n',
    'The monoid of all maps of n points',
    fullTransformationMonoid,
    (n) => `T${subscript(n)}`,
  ),
  family(
    'nullsemigroup(4)',
    'n',
    'The semigroup of n elements in which every product is 0',
    nullSemigroup,
    (n) => `The null semigroup of order ${n}`,
  ),
  family(
    'leftzero(3)',
    'n',
    'The semigroup of n elements with a·b = a',
    leftZeroSemigroup,
    (n) => `The left zero semigroup of order ${n}`,
  ),
  family(
    'rightzero(3)',
    'n',
    'The semigroup of n elements with a·b = b',
    rightZeroSemigroup,
    (n) => `The right zero semigroup of order ${n}`,
  ),
  family(
    'rectangularband(2, 3)',
    'ROWS, COLUMNS',
    'The pairs (i, j) with (i, j)·(k, l) = (i, l)',
    rectangularBand,
    (rows, columns) => `The ${rows} × ${columns} rectangular band`,
  ),
  family(
    'monogenic(3, 4)',
    'INDEX, PERIOD',
    'The powers of one element a, where the power INDEX + PERIOD is the power INDEX again',
    monogenicSemigroup,
    (index, period) => `The monogenic semigroup M(${index}, ${period})`,
  ),
  family(
    'brandt(2)',
    'n',
    'The Brandt semigroup: zero and the n × n matrix units',
    brandtSemigroup,
    (n) => `The Brandt semigroup B${subscript(n)}`,
  ),
  {
    name: 'multiplicative',
    takes: 'N',
    summary:
      'The semigroup (N, ·) of a near-ring, or the second of two tables. For a left near-ring it is the transposed table, which `dual` turns back',
    example: 'multiplicative(I(S3))',
    build([source], read) {
      const structure = read(source);
      if (structure.kind === 'tables')
        return { kind: 'table', table: structure.times, names: structure.names, title: '(N, ·)' };
      const [{ times, group }, title] = readAs(asNearRing, source, read);
      const name = /^A |≤/.test(title) ? 'N' : title;
      return semigroupContent({ table: times, names: group.names }, `(${name}, ·)`);
    },
  },
  {
    name: 'dual',
    takes: 'S',
    summary: 'A semigroup with its products reversed, so that its table is transposed',
    example: 'dual(leftzero(3))',
    build([source], read) {
      const [{ table, names }, title] = readAs(asSemigroup, source, read);
      return semigroupContent({ table: dual(table), names }, `The dual of ${inner(title)}`);
    },
  },
  {
    name: 'hull',
    takes: 'S',
    summary: 'The translational hull of a semigroup: its linked pairs of translations, the inner ones first',
    example: 'hull(brandt(2))',
    build([source], read) {
      const [semigroup, title] = readAs(asSemigroup, source, read);
      return semigroupContent(translationalHull(semigroup), `Ω(${inner(title)})`);
    },
  },
];
