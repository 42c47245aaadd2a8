import { associativityMessage, checkedGroup, type Group } from '../../algebra/group/group';
import { perObject } from '../../algebra/lazy';
import type { NGroup } from '../../algebra/n-group/n-group';
import type { MapNearRing } from '../../algebra/maps/map-near-ring';
import { NearRing, nearRingFailure, tabulateMaps } from '../../algebra/near-ring/near-ring';
import { Refusal, type RefusalDetails } from '../../algebra/refusal';
import { opposite, type Table } from '../../algebra/table/table';
import { BLANK } from '../../algebra/table/unchecked';
import type { Names } from '../text/elements';

export { BLANK };

/**
 * A table that nobody has checked. An entry from `size` up is BLANK or lies outside the set; `strangers[entry − size]`
 * is then what was written there.
 */
export interface UncheckedTable extends Table {
  readonly strangers: Names;
}

/** What an expression builds. The title is plain text, as a book would print it. */
export type Content = { readonly title: string } & (
  | { readonly kind: 'group'; readonly group: Group; readonly givenGenerators?: readonly number[] }
  | { readonly kind: 'maps'; readonly nearRing: MapNearRing; readonly groupTitle: string }
  | { readonly kind: 'near-ring'; readonly nearRing: NearRing }
  | { readonly kind: 'table'; readonly table: UncheckedTable; readonly names: Names }
  | { readonly kind: 'tables'; readonly plus: UncheckedTable; readonly times: UncheckedTable; readonly names: Names }
);

export type Structure = Content & {
  readonly expression: string;
  /** The outermost form and the text of its arguments, from which a builder makes a changed expression. */
  readonly form: string;
  readonly args: readonly string[];
  /** Whether the first of those is its group. */
  readonly namesGroup?: boolean;
};

export const KIND_NAMES: Record<Content['kind'], string> = {
  group: 'a group',
  maps: 'a near-ring of maps',
  'near-ring': 'a near-ring given by its tables',
  table: 'a single table',
  tables: 'a pair of tables',
};

/** The table itself, or a refusal that names its first blank cell or entry outside the set. */
export function closedTable(table: UncheckedTable, names: Names): Table {
  const { size, entries, strangers } = table;
  const cell = entries.findIndex((entry) => entry >= size);
  if (cell < 0) return table;
  const [a, b] = [Math.floor(cell / size), cell % size];
  const where = `row ${names[a]}, column ${names[b]}`;
  if (entries[cell] === BLANK) throw new Refusal(`The cell in ${where} is empty.`, { witness: [a, b] });
  throw new Refusal(`The table is not closed: ${strangers[entries[cell] - size]} in ${where} is not an element.`, {
    witness: [a, b],
  });
}

/**
 * The right near-ring with these tables, or a refusal with the failing triple. The refusal is worded for the side on
 * which the user wrote the table, and carries the offer if the other side would work.
 */
export function checkedNearRing(
  group: Group,
  times: Table,
  otherSide?: RefusalDetails['offer'],
  side: 'left' | 'right' = 'right',
): NearRing {
  const failure = nearRingFailure(group, times);
  if (!failure) return new NearRing(group, times);
  const { names } = group;
  const [a, b, c] = failure.triple;
  const value = (x: number): number => times.entries[x * times.size + c];
  const written = (x: string): string => (side === 'right' ? `${x}·${names[c]}` : `${names[c]}·${x}`);
  const witness = side === 'right' ? [a, b, c] : failure.law === 'associative' ? [c, b, a] : [c, a, b];
  const cause =
    failure.law === 'associative'
      ? associativityMessage(side === 'right' ? times : opposite(times), names, witness)
      : `${written(`(${names[a]} + ${names[b]})`)} = ${names[value(group.add(a, b))]} but ` +
        `${written(names[a])} + ${written(names[b])} = ${names[group.add(value(a), value(b))]}.`;
  const offer = otherSide && !nearRingFailure(group, opposite(times)) ? otherSide : undefined;
  const other = offer ? ` It is a ${side === 'right' ? 'left' : 'right'} near-ring.` : '';
  throw new Refusal(`This is not a ${offer ? `${side} ` : ''}near-ring: ${cause}${other}`, { witness, offer });
}

function expected(what: string, content: Content): never {
  const hint =
    what === 'a group'
      ? ' The group that a near-ring N acts on is gamma(N).'
      : content.kind === 'group' && /^Z[₀-₉]+$/.test(content.title)
        ? ` The ring of residues is Zmod(${content.group.order}).`
        : '';
  throw new Refusal(`Expected ${what}, but ${content.title} is ${KIND_NAMES[content.kind]}.${hint}`);
}

// Each of these views a structure as one kind of thing, or refuses with the reason that it is not one.

export const asGroup = perObject((content: Content): Group => {
  if (content.kind === 'group') return content.group;
  if (content.kind === 'table') return checkedGroup(closedTable(content.table, content.names), content.names);
  return expected('a group', content);
});

export const asMapNearRing = (content: Content): MapNearRing =>
  content.kind === 'maps' ? content.nearRing : expected('a near-ring of maps', content);

/** A near-ring of maps is tabulated, and a pair of tables that obeys only the left law is read as a left near-ring. */
export const asNearRing = perObject((content: Content): NearRing => {
  if (content.kind === 'near-ring') return content.nearRing;
  if (content.kind === 'maps') return tabulateMaps(content.nearRing);
  if (content.kind !== 'tables') return expected('a near-ring', content);
  const group = checkedGroup(closedTable(content.plus, content.names), content.names);
  const times = closedTable(content.times, content.names);
  const onlyLeft = nearRingFailure(group, times) && !nearRingFailure(group, opposite(times));
  return checkedNearRing(group, onlyLeft ? opposite(times) : times);
});

/** Whether `asNearRing` transposes the multiplication that the user wrote. */
export const isReadAsLeft = (content: Content): boolean =>
  content.kind === 'tables' && asNearRing(content).times !== content.times;

/** Γ for a near-ring of maps, and (N, +) for any other. */
export const asNGroup = (content: Content): NGroup =>
  content.kind === 'maps' ? content.nearRing : asNearRing(content).actingOnItself();
