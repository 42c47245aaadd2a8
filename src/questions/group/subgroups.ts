import { span, type Subgroup } from '../../algebra/group/closure';
import type { Group } from '../../algebra/group/group';
import { subgroupTypeName } from '../../algebra/group/recognise';
import { checkedSubgroup, cosets, normalityFailure } from '../../algebra/group/subgroups';
import { labelsOf } from '../../algebra/labels';
import { readSubset } from '../../language/text/elements';
import type { Source } from '../../language/text/source';
import { question, type Answer, type Context } from '../question';
import { aGroup, anyGroup } from '../subjects';
import { groupSign } from './notation';

/** A subset that has to be a subgroup. */
export const readSubgroup = (source: Source, group: Group): Subgroup =>
  source.blame(() => checkedSubgroup(group, readSubset(source, group.names)));

/** A subgroup as the views show it. */
export interface SubgroupData {
  elements: number[];
  generators: number[];
  /** Its isomorphism type, where that has a familiar name. */
  type: string | null;
}

export function subgroupData(group: Group, subgroup: Subgroup): SubgroupData {
  const elements = subgroup.sorted();
  const labels = labelsOf(group.names);
  const generators = group.generatorsOf(elements, labels === group.names ? undefined : (x) => labels[x].length);
  return { elements, generators, type: subgroupTypeName(group, subgroup) };
}

function normality(group: Group, subgroup: Subgroup, context: Context): Answer<boolean> {
  const { say } = context;
  const failure = normalityFailure(group, subgroup);
  if (!failure)
    return { value: true, reason: 'Conjugating its generators by the generators of the group stays inside it.' };
  const { g, h } = failure;
  const value = group.conjugate(h, g);
  const [by, of] = [g, h].map(say.operand);
  const inverse = /^(.|\([^()]*\))$/u.test(by) ? `${by}^{−1}` : `(${by})^{−1}`;
  const conjugate = groupSign(context) === '+' ? `−${by} + ${of} + ${by}` : `${inverse}·${of}·${by}`;
  return {
    value: false,
    witness: failure,
    lit: [g, h, value],
    reason: `It holds $${say.element(h)}$ but not $${conjugate} = ${say.element(value)}$.`,
  };
}

const cosetQuestion = (side: 'left' | 'right', written: string) =>
  question({
    of: aGroup,
    takes: 'H',
    summary: `The cosets ${written} of a subgroup`,
    answer: (group, { args }) => ({ value: cosets(group, readSubgroup(args[0], group), side) }),
  });

export const subgroupQuestions = {
  'is-normal': question({
    of: aGroup,
    takes: 'H',
    summary: 'Whether a subgroup is normal',
    answer: (group, context) => normality(group, readSubgroup(context.args[0], group), context),
  }),
  'left-cosets': cosetQuestion('left', 'g + H'),
  'right-cosets': cosetQuestion('right', 'H + g'),
  span: question({
    of: anyGroup,
    takes: 'SUBSET',
    summary: 'The subgroup that a subset generates',
    answer: (group, { args }) => ({ value: span(group, readSubset(args[0], group.names)).sorted() }),
  }),
  'about-subgroup': question({
    of: anyGroup,
    takes: 'SUBSET',
    internal: true,
    summary: 'The subgroup that a subset generates, with its type, its cosets and whether it is normal',
    answer(group, context) {
      const subgroup = span(group, readSubset(context.args[0], group.names));
      const [left, right] = [cosets(group, subgroup, 'left'), cosets(group, subgroup, 'right')];
      return { value: { ...subgroupData(group, subgroup), left, right, normal: normality(group, subgroup, context) } };
    },
  }),
};
