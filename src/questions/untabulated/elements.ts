import { constantMap, keyOf, type Values } from '../../algebra/group/maps';
import { Refusal } from '../../algebra/refusal';
import { constantMembers, zeroSymmetricMembers } from '../../algebra/structure/ideals';
import { allMembers, guesses, identityMember, MEMBER_TESTS, WALK_LIMIT } from '../../algebra/structure/members';
import { wholeOf, type Whole } from '../../algebra/structure/whole';
import type { Prose } from '../../language/prose/prose';
import { readChoice } from '../../language/text/literals';
import { ELEMENT_KINDS, type ElementKind } from '../near-ring/element-kinds';
import { elementQuestions } from '../near-ring/elements';
import { collect, question, type Context } from '../question';
import { aMapNearRing, nothing } from '../subjects';
import { atAnySize, memberSet, sizeOf, subgroupAnswer, type Size } from './any-size';

type WalkedKind = keyof typeof MEMBER_TESTS;

function* membersOfKind(whole: Whole, kind: WalkedKind, { progress }: Context): Generator<Values> {
  if (kind === 'unit' && !identityMember(whole)) return;
  if (whole.order > WALK_LIMIT)
    throw new Refusal('Undecided: N has more members than the limit of 2²⁰ for walking through them.');
  for (const member of allMembers(whole, progress)) if (MEMBER_TESTS[kind](whole, member)) yield member;
}

/** The members of a kind, as maps. */
function walked<Kind extends WalkedKind>(kind: Kind) {
  const reason = ({ say }: Context): Prose => `Each member $a$ was tested for ${ELEMENT_KINDS[kind].definition(say)}.`;
  return atAnySize(elementQuestions[ELEMENT_KINDS[kind].question], {
    answer(whole, context) {
      function* maps(): Generator<number[]> {
        for (const member of membersOfKind(whole, kind, context)) yield Array.from(member);
      }
      return { value: collect(maps(), ({ length }) => length), certainty: whole.certainty, reason: reason(context) };
    },
    count(whole, context) {
      let value = 0;
      for (const members = membersOfKind(whole, kind, context); !members.next().done;) value++;
      return { value, certainty: whole.certainty, reason: reason(context) };
    },
  });
}

const EXAMPLES = 6;

/** How many members are of a kind, with a few of them. Past the limit for walking there are only the examples. */
function sampleOfKind(whole: Whole, kind: ElementKind, context: Context): { count: Size | null; examples: number[][] } {
  if (kind === 'zero-symmetric' || kind === 'constant') {
    const { generators, ...count } = memberSet(
      (kind === 'constant' ? constantMembers : zeroSymmetricMembers)(whole).chain,
    );
    return { count, examples: generators.slice(0, EXAMPLES) };
  }
  if (!(kind in MEMBER_TESTS)) return { count: null, examples: [] };
  const isKnown = whole.order <= WALK_LIMIT || (kind === 'unit' && !identityMember(whole));
  const guessed = (): Values[] =>
    [constantMap(whole.group.order, whole.group.zero), ...guesses(whole)].filter((a) => MEMBER_TESTS[kind](whole, a));
  const examples = new Map<string, number[]>();
  let count = 0n;
  for (const member of isKnown ? membersOfKind(whole, kind, context) : guessed()) {
    count++;
    if (examples.size < EXAMPLES) examples.set(keyOf(member), Array.from(member));
  }
  return { count: isKnown ? sizeOf(count) : null, examples: [...examples.values()] };
}

export const elementsAtAnySize = {
  'members-of-kind': question({
    of: aMapNearRing,
    takes: 'KIND',
    internal: true,
    summary: 'How many members are of a special kind, and a few of them',
    answer(nearRing, context) {
      const kind = readChoice(context.args[0], Object.keys(ELEMENT_KINDS) as ElementKind[]);
      const whole = wholeOf(nearRing, context.progress);
      return { value: sampleOfKind(whole, kind, context), certainty: whole.certainty };
    },
  }),
  'definitions-of-elements': question({
    of: nothing,
    internal: true,
    summary: 'The label and definition of every kind of special element',
    answer: (_, { say }) => ({
      value: Object.entries(ELEMENT_KINDS).map(([kind, { labels, definition }]) => ({
        kind,
        label: labels[0],
        definition: definition(say),
      })),
    }),
  }),
  idempotents: walked('idempotent'),
  'nilpotent-elements': walked('nilpotent'),
  'distributive-elements': walked('distributive'),
  'regular-elements': walked('regular'),
  units: walked('unit'),
  centre: walked('central'),
  'zero-symmetric-part': atAnySize(
    elementQuestions['zero-symmetric-part'],
    subgroupAnswer((whole) => [zeroSymmetricMembers(whole), 'These are the members that fix zero.']),
  ),
  'constant-part': atAnySize(
    elementQuestions['constant-part'],
    subgroupAnswer((whole) => [
      constantMembers(whole),
      'These are the constant maps, one for each value that a member takes at zero.',
    ]),
  ),
};
