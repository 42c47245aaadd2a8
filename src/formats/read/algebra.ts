import { checkElementLimit } from '../../algebra/limits';
import { range } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import { listed } from '../../language/prose/prose';
import type { Decisions } from './decisions';
import { roleOf, type Contents } from './operation';
import { checkCellLimit, occurrences, quoted } from './rows';

/** An operation of a universal algebra, with its values in dictionary order of the arguments, between commas. */
export interface AlgebraOperation {
  name: string;
  arity: number;
  place: string;
  values: string;
  /** A relation's values are truth values, and no elements. */
  isRelation?: boolean;
}

const UNARY = [
  ['ignore', 'are left out'],
  ['generators', 'generate a near-ring of maps'],
] as const;

const namesOf = (operations: readonly AlgebraOperation[]): string =>
  listed(operations.slice(0, 8).map(({ name }) => quoted(name)));

function valuesOf({ name, arity, place, values }: AlgebraOperation, size: number): string[] {
  const wanted = size ** arity;
  const cells = occurrences(values, ',') > 2 * wanted ? null : values.split(',').map((cell) => cell.trim());
  if (cells?.at(-1) === '') cells.pop();
  if (cells?.length !== wanted)
    throw new Refusal(
      `The operation ${quoted(name)} (${place}) needs ${wanted} values for ${size} elements, but has ${cells?.length ?? 'many more'}.`,
    );
  // Mace4 writes a dash for a value that it has not chosen.
  return cells.map((cell) => (cell === '-' ? '' : cell));
}

/** The binary operations as tables, and the unary ones as maps if they are meant as generators. */
export function algebraContents(
  size: number,
  symbols: readonly AlgebraOperation[],
  marked: boolean,
  decisions: Decisions,
): Contents {
  checkElementLimit(size, 'This algebra');
  if (!(Number.isInteger(size) && size > 0)) throw new Refusal('This algebra does not say how many elements it has.');
  const operations = symbols.filter(({ isRelation }) => !isRelation);
  const relations = symbols.filter(({ isRelation }) => isRelation);
  if (relations.length > 0) decisions.note(`Left out, since a relation is no operation: ${namesOf(relations)}.`);
  const [unary, binary] = [1, 2].map((arity) => operations.filter((operation) => operation.arity === arity));
  if (binary.length === 0) throw new Refusal('This algebra has no binary operation, so it has no table to read.');
  checkCellLimit((binary.length * size ** 2) / 4);
  const generate =
    binary.length === 1 &&
    unary.length > 0 &&
    decisions.decide('unary', 'Unary operations', UNARY, marked ? 'generators' : 'ignore') === 'generators';
  const unused = operations.filter(({ arity }) => arity !== 2 && !(generate && arity === 1));
  if (unused.length > 0) decisions.note(`Left out, since they are not binary: ${namesOf(unused)}.`);
  return {
    first: 0,
    squares: binary.map((operation) => {
      const [{ name, place }, cells] = [operation, valuesOf(operation, size)];
      return {
        sign: name,
        role: roleOf(name),
        place,
        rows: range(size).map((a) => ({ cells: cells.slice(a * size, (a + 1) * size), place })),
      };
    }),
    maps: generate
      ? unary.map((operation) => ({ values: { cells: valuesOf(operation, size), place: operation.place } }))
      : [],
  };
}
