import { identityCandidates } from '../../algebra/table/unchecked';
import { isGivenLeft, isTransposedSemigroup } from '../../language/expression/given-side';
import type { Side } from '../../language/prose/wording';
import { question, type Subject } from '../question';
import { anything } from '../subjects';
import { allOf, decided, type Finding } from './finding';
import * as one from './one-table';
import {
  mirrored,
  oneTable,
  oneTableOrMultiplication,
  twoTables,
  twoTablesOrNearRing,
  type Operations,
} from './operation';
import * as two from './two-tables';

const test = <Thing>(of: Subject<Thing>, summary: string, check: (thing: Thing) => Finding) =>
  question({ of, summary, answer: (thing) => decided(check(thing)) });

/** A pair of tables or a left near-ring is tested as it was written. Any other near-ring is explained as its reader sees it. */
const pairTest = (summary: string, side: Side, check: (operations: Operations, side: Side) => Finding) =>
  question({
    of: twoTablesOrNearRing,
    summary,
    answer(operations, { structure, say }) {
      if (structure.kind !== 'tables' && isGivenLeft(structure)) return decided(check(mirrored(operations), side));
      const answer = decided(check(operations, side));
      if (structure.kind === 'tables' || say.convention === 'right') return answer;
      return { ...answer, reason: check(mirrored(operations), say.side(side)).reason };
    },
  });

const distributivity = (operations: Operations, side: Side): Finding => two.distributiveLaw[side](operations);

export const oneTableQuestions = {
  'is-closed': test(oneTable, 'Whether every cell holds an element of the set', one.closure),
  'is-associative': test(oneTableOrMultiplication, 'Whether (a·b)·c = a·(b·c) for all a, b and c', one.associativity),
  'is-commutative': test(oneTableOrMultiplication, 'Whether a·b = b·a for all a and b', one.commutativity),
  identity: question({
    of: oneTableOrMultiplication,
    summary: 'The two-sided identity, or null',
    answer(operation) {
      const { candidates } = identityCandidates(operation.table);
      return { value: candidates.at(0) ?? null, lit: candidates, reason: one.identity(operation).reason };
    },
  }),
  'has-inverses': test(oneTable, 'Whether there is an identity and every element has an inverse', one.invertibility),
  'is-latin-square': test(oneTable, 'Whether each row and each column holds every element once', one.latinSquare),
  'is-semigroup': test(oneTable, 'Whether it is closed and associative', one.semigroup),
  'is-monoid': test(oneTable, 'Whether it is a semigroup with an identity', one.monoid),
  'is-group': test(oneTable, 'Whether it is a monoid in which every element has an inverse', one.group),
};

export const twoTableQuestions = {
  'is-closed': test(twoTablesOrNearRing, 'Whether every cell of both tables holds an element', ({ plus, times }) =>
    allOf([[one.closure(plus)], [one.closure(times)]], 'Every cell of both tables holds an element of the set.'),
  ),
  'is-right-distributive': pairTest('Whether (a + b)·c = a·c + b·c always', 'right', distributivity),
  'is-left-distributive': pairTest('Whether a·(b + c) = a·b + a·c always', 'left', distributivity),
  'is-near-ring': pairTest(
    'Whether + is a group, · is a semigroup and the right distributive law holds',
    'right',
    two.nearRing,
  ),
  'is-left-near-ring': pairTest(
    'Whether + is a group, · is a semigroup and the left distributive law holds',
    'left',
    two.nearRing,
  ),
  'is-given-left': question({
    of: anything,
    internal: true,
    summary: 'Whether it was given as a left near-ring, so that the right convention transposes its table',
    answer: (structure) => ({ value: isGivenLeft(structure) || isTransposedSemigroup(structure) }),
  }),
  'is-ring': test(
    twoTables,
    'Whether + is an abelian group, · is a semigroup and both distributive laws hold',
    two.ring,
  ),
  'is-near-field': test(
    twoTables,
    'Whether it is a near-ring, on either side, with an identity and inverses for the non-zero elements',
    two.nearField,
  ),
  'is-field': pairTest('Whether it is a commutative ring and a near-field', 'right', two.field),
};
