import { LABEL_FORMS, labelText, LAST_LABELLED, type LabelScope, type NearRingId } from '../../algebra/census/label';
import { labelAmong, labelOf, numberingOf, type Labelled, type Numbering } from '../../algebra/census/numbering';
import { catalogue } from '../../algebra/group/catalogue';
import type { Group } from '../../algebra/group/group';
import { identify } from '../../algebra/group/recognise';
import { limitText } from '../../algebra/limits';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { Refusal } from '../../algebra/refusal';
import { rows } from '../../algebra/table/table';
import { counted, literal, type Prose } from '../../language/prose/prose';
import { collect, question, type Answer, type Context, type Question } from '../question';
import { aGroup, aNearRing, nothing } from '../subjects';

const { all: LAST, unital: LAST_UNITAL } = LAST_LABELLED;

function whyLabelled({ scope, id, among }: Labelled, { group }: NearRing, { say }: Context): Prose {
  const classes = `${counted(among, 'class', 'classes')}${scope === 'unital' ? ' with identity' : ''}`;
  const lines = say.convention === 'left' ? 'column by column' : 'row by row';
  const on = `$${literal(identify(group)!.name)}$, which is SmallGroup(${id[0]},${id[1]})`;
  return among === 1
    ? `There is ${classes} on ${on}.`
    : `There are ${classes} on ${on}. Each has a least multiplication table, read ${lines}, and in the order of those ` +
        `tables this class is number ${id[2].toLocaleString('en')}.`;
}

function whyUnlabelled({ size }: NearRing): string {
  return size > LAST_UNITAL
    ? `Order ${size} is past the limit of ${limitText(LAST_UNITAL)} for labels.`
    : `It has no identity, and order ${size} is past the limit of ${limitText(LAST)} for the labels of such near-rings.`;
}

export interface IdAnswer extends Answer<NearRingId> {
  /** The label as an expression. */
  name: string;
  /** An isomorphism onto the near-ring of that expression. */
  witness: number[];
  reason: Prose;
}

const idAnswer = (label: Labelled, nearRing: NearRing, context: Context): IdAnswer => ({
  value: label.id,
  name: labelText(label),
  witness: Array.from(label.isomorphism),
  reason: whyLabelled(label, nearRing, context),
});

function labelledTables(scope: LabelScope): Question<Group, Answer<number[][][]>> {
  const last = LAST_LABELLED[scope];
  function numberingOn(group: Group): Numbering {
    if (group.order > last)
      throw new Refusal(`Order ${group.order} is past the limit of ${limitText(last)} for ${LABEL_FORMS[scope]}.`);
    return numberingOf(identify(group)!.id, scope);
  }
  function* items(group: Group): Generator<number[][]> {
    const numbering = numberingOn(group);
    for (let place = 1; place <= numbering.count; place++) yield rows(numbering.nearRingAt(place).times);
  }
  return {
    of: aGroup,
    summary: `The tables of ${LABEL_FORMS[scope]}(ORDER, GROUP, K) for K = 1, 2, …, on the elements of SmallGroup(ORDER, GROUP)`,
    items,
    count: (group) => ({ value: numberingOn(group).count }),
    answer: (group) => ({ value: collect(items(group), () => group.order ** 2) }),
  };
}

export const labelQuestions = {
  'labelled-near-rings': labelledTables('all'),
  'labelled-unital-near-rings': labelledTables('unital'),
  'labelled-groups': question({
    of: nothing,
    internal: true,
    summary: 'The groups on which some near-rings may have labels',
    answer: () => ({ value: catalogue().filter(({ id }) => id[0] <= LAST_UNITAL) }),
  }),
  id: question({
    of: aNearRing,
    summary: `The three numbers of its permanent label SmallNearRing(ORDER, GROUP, K), up to order ${LAST}`,
    answer(nearRing, context) {
      const label = labelOf(nearRing);
      if (!label) throw new Refusal(whyUnlabelled(nearRing));
      // Three numbers here would have to change once all near-rings of this order are numbered.
      if (label.scope === 'unital')
        throw new Refusal(
          `Order ${nearRing.size} is past the limit of ${limitText(LAST)} for id. Among the near-rings with identity ` +
            `this is ${labelText(label)}: ask for label or unital-id.`,
        );
      return idAnswer(label, nearRing, context);
    },
  }),
  'unital-id': question({
    of: aNearRing,
    summary: `With an identity: the three numbers of SmallUnitalNearRing(ORDER, GROUP, K), up to order ${LAST_UNITAL}`,
    answer(nearRing, context) {
      const label = labelAmong('unital', nearRing);
      if (label) return idAnswer(label, nearRing, context);
      throw new Refusal(nearRing.size > LAST_UNITAL ? whyUnlabelled(nearRing) : 'This near-ring has no identity.');
    },
  }),
  label: question({
    of: aNearRing,
    summary: 'Its permanent label as an expression, or null. The witness is an isomorphism onto that near-ring',
    answer(nearRing, context): Answer<string | null> & { witness?: number[] } {
      const label = labelOf(nearRing);
      if (!label) return { value: null, reason: whyUnlabelled(nearRing) };
      const { name, witness, reason } = idAnswer(label, nearRing, context);
      return { value: name, witness, reason };
    },
  }),
};
