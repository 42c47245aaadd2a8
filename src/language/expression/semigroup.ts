import { tupleNames } from '../../algebra/labels';
import { associativityMessage } from '../../algebra/group/group';
import { checkElementLimit } from '../../algebra/limits';
import { product } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import type { Semigroup } from '../../algebra/semigroup/families';
import { productTable } from '../../algebra/table/table';
import { nonAssociativeTriple } from '../../algebra/table/unchecked';
import { closedTable, KIND_NAMES, type Content, type UncheckedTable } from './structure';

/** Tables that are associative by the way they were made. Light's test takes n³ steps on a null semigroup. */
const trusted = new WeakSet<UncheckedTable>();

export function semigroupContent({ table, names }: Semigroup, title: string): Content {
  const unchecked = { ...table, strangers: [] };
  trusted.add(unchecked);
  return { kind: 'table', table: unchecked, names, title };
}

/** A group or a table as a semigroup, or a refusal with the cell or the triple that keeps it from being one. */
export function asSemigroup(content: Content): Semigroup {
  if (content.kind === 'group') return content.group;
  if (content.kind !== 'table')
    throw new Refusal(
      `Expected a semigroup, but ${content.title} is ${KIND_NAMES[content.kind]}. Its semigroup (N, ·) is multiplicative(N).`,
    );
  if (trusted.has(content.table)) return content;
  const triple = nonAssociativeTriple(closedTable(content.table, content.names));
  if (!triple) return content;
  const cause = associativityMessage(content.table, content.names, triple);
  throw new Refusal(`This is not a semigroup: ${cause}`, { witness: triple });
}

/** The direct product, on tuples in dictionary order. */
export function semigroupProduct(factors: readonly Content[], title: string): Content {
  const semigroups = factors.map(asSemigroup);
  checkElementLimit(product(semigroups.map(({ table }) => table.size)), title);
  const table = productTable(semigroups.map((factor) => factor.table));
  return semigroupContent({ table, names: tupleNames(semigroups.map((factor) => factor.names)) }, title);
}
