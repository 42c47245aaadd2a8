import { Group } from '../../algebra/group/group';
import { isomorphism } from '../../algebra/group/homomorphisms';
import { LIBRARY_LIMIT, libraryEntry, libraryGroup, libraryName } from '../../algebra/group/library';
import { subscript } from '../../algebra/sub-and-superscripts';
import { semigroupType } from '../../algebra/semigroup/recognise';
import { blankCell, cellOutsideSet, identityCandidates } from '../../algebra/table/unchecked';
import { literal, type Prose } from '../../language/prose/prose';
import type { Finding } from './finding';
import * as one from './one-table';
import type { Operation, Operations } from './operation';
import * as two from './two-tables';

/** What a table turns out to be. */
export interface Identification {
  /** Such as "This is $Q₈$". */
  headline: Prose;
  detail?: Prose;
  opensAs?: 'group' | 'semigroup' | 'near-ring' | 'left-near-ring';
}

const is = ({ verdict }: Finding): boolean => verdict === 'holds';

const groupName = (group: Group): Prose =>
  libraryName(group) ? `$${libraryName(group)}$` : `a non-abelian group of order ${group.order}`;

function identifyGroup({ table, say }: Operation): Identification {
  const group = new Group(table, say.names);
  const headline = `This is ${groupName(group)}`;
  const entry = group.order <= LIBRARY_LIMIT && libraryEntry(group);
  if (!entry) return { headline, detail: `A group of order ${group.order.toLocaleString('en')}.`, opensAs: 'group' };
  const standard = libraryGroup(...entry.id);
  const map = isomorphism(group, standard)!;
  const images = group.generators().map((g) => `${say.element(g)} ↦ ${literal(standard.names[map[g]])}`);
  const proof = images.length > 0 ? ` An isomorphism onto it is given by $${images.join(', ')}$.` : '';
  return { headline, detail: `Group number ${entry.id[1]} of order ${group.order}.${proof}`, opensAs: 'group' };
}

/** For tables that are not all operations. `aim` is the richest structure that is not ruled out. */
function unfinished(operations: Operation[], aim: string | undefined): Identification | undefined {
  if (operations.some(({ table }) => cellOutsideSet(table)))
    return { headline: 'This is not closed', detail: 'A value lies outside the set, so this is no operation on it.' };
  if (!operations.some(({ table }) => blankCell(table))) return undefined;
  const detail = aim
    ? `None of the checks rules out ${aim} so far.`
    : `However the rest is filled, it is no ${operations.length === 1 ? 'semigroup' : 'near-ring'}.`;
  return { headline: 'This is not finished yet', detail };
}

const firstPossible = (kinds: [string, Finding][]): string | undefined =>
  kinds.find(([, { verdict }]) => verdict !== 'fails')?.[0];

export function identifyTable(op: Operation): Identification {
  const aim = firstPossible([
    ['a group', one.group(op)],
    ['a monoid', one.monoid(op)],
    ['a semigroup', one.semigroup(op)],
  ]);
  const early = unfinished([op], aim);
  if (early) return early;
  if (aim === 'a group') return identifyGroup(op);
  if (aim)
    return {
      headline: `This is ${semigroupType(op.table)}`,
      detail: 'It is associative, but not a group.',
      opensAs: 'semigroup',
    };
  if (!is(one.latinSquare(op)))
    return { headline: 'This is only a magma', detail: 'It is closed, but not associative.' };
  return is(one.identity(op))
    ? { headline: 'This is a loop', detail: 'It is a Latin square with an identity, but not associative.' }
    : { headline: 'This is a quasigroup', detail: 'It is a Latin square, but not associative.' };
}

export function identifyTables(operations: Operations): Identification {
  const { plus, times } = operations;
  const [right, left] = [two.nearRing(operations, 'right'), two.nearRing(operations, 'left')];
  const aim = firstPossible([
    ['a field', two.field(operations)],
    ['a ring', two.ring(operations)],
    ['a near-field', two.nearField(operations)],
    ['a right near-ring', right],
    ['a left near-ring', left],
  ]);
  const early = unfinished([plus, times], aim);
  if (early) return early;
  if (!aim) return { headline: 'This is no near-ring', detail: right.reason };

  const group = new Group(plus.table);
  const opensAs = is(right) ? 'near-ring' : 'left-near-ring';
  const unity = identityCandidates(times.table).candidates.at(0);
  const detail = `Its additive group is ${groupName(group)}.`;
  if (aim === 'a field')
    return {
      headline: `This is the field $GF(${group.order})$`,
      detail: `${detail} No other field has this order.`,
      opensAs,
    };
  if (aim === 'a ring' && unity !== undefined && group.elementOrders()[unity] === group.order) {
    const why = `Its identity $${plus.say.element(unity)}$ generates the additive group.`;
    return { headline: `This is the ring $ℤ${subscript(group.order)}$`, detail: why, opensAs };
  }
  const side = is(right) ? 'right' : 'left';
  let kind = is(right) && is(left) ? 'a distributive near-ring' : aim;
  if (aim === 'a ring' && is(one.commutativity(times))) kind = 'a commutative ring';
  if (aim === 'a near-field') return { headline: `This is a ${side} near-field`, detail, opensAs };
  return { headline: `This is ${kind}${unity === undefined ? '' : ' with identity'}`, detail, opensAs };
}
