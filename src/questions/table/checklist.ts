import { isGivenLeft } from '../../language/expression/given-side';
import { question } from '../question';
import { anything } from '../subjects';
import type { Finding } from './finding';
import { identifyTable, identifyTables } from './identify';
import * as one from './one-table';
import { mirrored, operationOf, operationsOf, type Operation, type Operations } from './operation';
import * as two from './two-tables';

export interface Check extends Finding {
  /** Such as "associative", or "plus-associative" for a pair of tables. */
  check: string;
  section: string;
  title: string;
}

const section = (name: string, prefix: string, findings: Record<string, Finding>): Check[] =>
  Object.entries(findings).map(([title, finding]) => ({
    check: prefix + title.toLowerCase().replaceAll(' ', '-'),
    section: name,
    title,
    ...finding,
  }));

const tableChecks = (op: Operation): Check[] => [
  ...section('Laws', '', {
    Closed: one.closure(op),
    Associative: one.associativity(op),
    Identity: one.identity(op),
    Inverses: one.invertibility(op),
    Commutative: one.commutativity(op),
    'Latin square': one.latinSquare(op),
  }),
  ...section('Structures', '', { Semigroup: one.semigroup(op), Monoid: one.monoid(op), Group: one.group(op) }),
];

function pairChecks(operations: Operations): Check[] {
  const { plus, times } = operations;
  return [
    ...section('Addition', 'plus-', {
      Closed: one.closure(plus),
      Associative: one.associativity(plus),
      Zero: one.identity(plus),
      Negatives: one.invertibility(plus),
      Commutative: one.commutativity(plus),
      'Latin square': one.latinSquare(plus),
      Group: one.group(plus),
    }),
    ...section('Multiplication', 'times-', {
      Closed: one.closure(times),
      Associative: one.associativity(times),
      Identity: one.identity(times),
      'Non-zero inverses': two.nonZeroInverses(operations),
      Commutative: one.commutativity(times),
      Semigroup: one.semigroup(times),
      Monoid: one.monoid(times),
    }),
    ...section('Together', '', {
      'Right distributive': two.distributiveLaw.right(operations),
      'Left distributive': two.distributiveLaw.left(operations),
      'Right near-ring': two.nearRing(operations, 'right'),
      'Left near-ring': two.nearRing(operations, 'left'),
      Ring: two.ring(operations),
      'Near-field': two.nearField(operations),
      Field: two.field(operations),
    }),
  ];
}

export const checklistQuestions = {
  checklist: question({
    of: { ...anything, name: 'one table or a pair, which may have empty cells' },
    summary:
      'Every law and axiom, each with a `verdict` of `holds`, `fails` or `open` and its reason. The field `is` says what the table turns out to be',
    answer(structure, { convention }) {
      if (structure.kind === 'group' || structure.kind === 'table') {
        const op = operationOf(structure);
        const is = identifyTable(op);
        return { value: tableChecks(op), is, reason: `${is.headline}.` };
      }
      let operations = operationsOf(structure);
      // A near-ring is checked as its reader sees it. A pair of tables or a left near-ring is checked as it was written.
      if (structure.kind !== 'tables' && (convention === 'left' || isGivenLeft(structure)))
        operations = mirrored(operations);
      const is = identifyTables(operations);
      return { value: pairChecks(operations), is, reason: `${is.headline}.` };
    },
  }),
};
