import { perObject } from '../../algebra/lazy';
import { range } from '../../algebra/numbers';
import { tableGenerators } from '../../algebra/table/laws';
import type { Pair } from '../../algebra/table/table';
import {
  BLANK,
  blankCell,
  cellAgainstIdentity,
  cellOutsideSet,
  identityCandidates,
  inverses,
  isOperation,
  NO_INVERSE,
  nonAssociativeTriple,
  nonCommutingPair,
  repeatedCells,
} from '../../algebra/table/unchecked';
import { counted, type Prose } from '../../language/prose/prose';
import { allOf, fails, firstFew, holds, open, untested, type Finding } from './finding';
import type { Operation } from './operation';

// Das, Algorithms 1 to 5 and 9, each with the witness that the paper leaves out.

export const closure = perObject((op: Operation): Finding => {
  const { table } = op;
  const outside = cellOutsideSet(table);
  if (outside) return fails(`$${op.equation(...outside)}$, which is not in the set.`, outside, op.cells(0, outside));
  if (!blankCell(table)) return holds('Every cell holds an element of the set.');
  const blanks = table.entries.reduce((count, entry) => count + Number(entry === BLANK), 0);
  return open(`${counted(blanks, 'cell is', 'cells are')} still empty.`);
});

export const associativity = perObject((op: Operation): Finding => {
  const triple = nonAssociativeTriple(op.table);
  if (triple) {
    const [a, b, c] = triple;
    const [ab, bc] = [op.at(a, b), op.at(b, c)];
    return fails(
      `$${op.term(`(${op.term(a, b)})`, c)} = ${op.equation(ab, c)}$ but $${op.term(a, `(${op.term(b, c)})`)} = ${op.equation(a, bc)}$.`,
      triple,
      [...op.cells(0, [a, b], [ab, c]), ...op.cells(1, [b, c], [a, bc])],
    );
  }
  if (!isOperation(op.table)) return untested(op);
  const law = `$${op.term(`(${op.term('x', 'y')})`, 'z')} = ${op.term('x', `(${op.term('y', 'z')})`)}$`;
  const generators = tableGenerators(op.table);
  return holds(
    generators.length === op.table.size
      ? `${law} for all $x$, $y$ and $z$.`
      : `${law} for all $x$ and $z$, and each $y$ in $${op.say.set(generators)}$. That set generates the table, so it is enough (Light’s test).`,
  );
});

export const commutativity = perObject((op: Operation): Finding => {
  const pair = nonCommutingPair(op.table);
  if (!pair) return blankCell(op.table) ? untested(op) : holds('The table is symmetric about its diagonal.');
  const [a, b] = pair;
  return fails(`$${op.equation(a, b)}$ but $${op.equation(b, a)}$.`, pair, [
    ...op.cells(0, [a, b]),
    ...op.cells(1, [b, a]),
  ]);
});

export const identity = perObject((op: Operation): Finding => {
  const { table, say } = op;
  const { candidates, certain } = identityCandidates(table);
  const elements = range(table.size);
  if (certain) {
    const [u] = candidates;
    const cells = [
      ...op.cells(0, ...elements.map((x): Pair => [u, x])),
      ...op.cells(0, ...elements.map((x): Pair => [x, u])),
    ];
    return holds(`It is $${say.element(u)}$, since $${op.term(u, 'x')} = x = ${op.term('x', u)}$ for all $x$.`, cells);
  }
  if (candidates.length > 0)
    return open(
      `${candidates.length === table.size ? 'Any element' : `Only ${someOf(op, candidates)}`} can still be one.`,
    );
  const against = elements.map((u) => cellAgainstIdentity(table, u)!);
  const cases = against.slice(0, 4).map((cell, u) => `$${op.equation(...cell)}$ rules out $${say.element(u)}$`);
  return fails(`${firstFew(cases, table.size)}.`, undefined, op.cells(0, ...against));
});

const someOf = ({ say }: Operation, elements: readonly number[]): Prose =>
  elements.length === 1 ? `$${say.element(elements[0])}$` : `an element of $${say.set(elements)}$`;

/** Whether every element has a two-sided inverse, leaving out those that are `exempt`. */
export function inversesExcept(op: Operation, exempt: readonly number[]): Finding {
  const { table, say } = op;
  const { candidates, certain } = identityCandidates(table);
  if (candidates.length === 0) return fails('Inverses need an identity, and there is none.');
  const elements = range(table.size).filter((x) => !exempt.includes(x));
  if (candidates.length > 1) return untested(op);
  const [u] = candidates;
  const inverse = inverses(table, u);
  const lonely = elements.find((x) => inverse[x] === NO_INVERSE);
  if (lonely !== undefined) {
    const half = range(table.size).find((x) => op.at(lonely, x) === u);
    const opening = `$${say.element(lonely)}$ has no inverse`;
    if (half === undefined)
      return fails(
        `${opening}: no $x$ has $${op.term(lonely, 'x')} = ${say.element(u)} = ${op.term('x', lonely)}$.`,
        [lonely],
        op.cells(0, ...range(table.size).map((x): Pair => [lonely, x])),
      );
    return fails(
      `${opening}: $${op.equation(lonely, half)}$ but $${op.equation(half, lonely)}$, and no other element works on both sides.`,
      [lonely],
      [...op.cells(0, [lonely, half]), ...op.cells(1, [half, lonely])],
    );
  }
  if (!certain || elements.some((x) => inverse[x] === BLANK)) return untested(op);
  const pairs = elements.map((x): Pair => [x, inverse[x]]);
  const shown = pairs.filter(([x, y]) => x <= y && (x !== u || pairs.length === 1));
  const equations = shown.slice(0, 4).map((pair) => `$${op.equation(...pair)}$`);
  return holds(
    shown.length === 0 ? 'No element needs one.' : `Each has one on both sides: ${firstFew(equations, shown.length)}.`,
    op.cells(0, ...pairs),
  );
}

export const invertibility = perObject((op: Operation): Finding => inversesExcept(op, []));

export const latinSquare = perObject((op: Operation): Finding => {
  const repeat = repeatedCells(op.table);
  if (!repeat) return allOf([[closure(op), 'It is not closed']], 'Each row and each column holds every element once.');
  const [first, second] = repeat;
  const line = first[0] === second[0] ? `Row $${op.say.element(first[0])}$` : `Column $${op.say.element(first[1])}$`;
  return fails(
    `${line} repeats an element: $${op.term(...first)} = ${op.equation(...second)}$.`,
    [...first, ...second],
    [...op.cells(0, first), ...op.cells(1, second)],
  );
});

export const semigroup = (op: Operation): Finding =>
  allOf(
    [
      [closure(op), 'It is not closed'],
      [associativity(op), 'It is not associative'],
    ],
    'It is closed and associative.',
  );

export const monoid = (op: Operation): Finding =>
  allOf([[semigroup(op)], [identity(op), 'It has no identity']], 'It is closed and associative, and has an identity.');

export const group = (op: Operation): Finding =>
  allOf(
    // A half-filled table can show a repeat long before it shows which axiom the repeat breaks.
    [[monoid(op)], [invertibility(op)], [latinSquare(op), 'A group’s table is a Latin square']],
    'It is closed and associative, and has an identity and inverses.',
  );
