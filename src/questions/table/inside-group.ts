import { span, type Subgroup } from '../../algebra/group/closure';
import type { Group } from '../../algebra/group/group';
import { typeName } from '../../algebra/group/recognise';
import { cosets, normalityFailure, quotientSection } from '../../algebra/group/subgroups';
import { commonTransversal } from '../../algebra/table/transversal';
import { readSubset } from '../../language/text/elements';
import type { Prose } from '../../language/prose/prose';
import { groupSign } from '../group/notation';
import { subgroupData } from '../group/subgroups';
import { question, type Context } from '../question';
import { aGroup } from '../subjects';
import { decided, fails, holds, type Finding } from './finding';
import { Operation } from './operation';

// Das, Algorithms 10 to 14.

const operationOf = (group: Group, context: Context): Operation =>
  new Operation(group.table, group.names, groupSign(context));

function subgroupTest(group: Group, op: Operation, subset: readonly number[]): Finding {
  if (subset.length === 0) return fails('A subgroup is never empty.');
  const inside = new Set(subset);
  for (const a of subset)
    for (const b of subset) {
      if (inside.has(group.add(a, b))) continue;
      const lagrange = group.order % subset.length ? ` Nor does ${subset.length} divide ${group.order}.` : '';
      return fails(`$${op.equation(a, b)}$ lies outside it.${lagrange}`, [a, b], op.cells(0, [a, b]));
    }
  return holds('It is closed, and in a finite group that brings the identity and the inverses with it.');
}

/** The normality test, and whether the left cosets can be multiplied through their representatives. */
function normality(group: Group, op: Operation, subgroup: Subgroup): { normal: Finding; folds: Finding } {
  const coset = (g: number | Prose): Prose => op.term(g, 'H');
  const failure = normalityFailure(group, subgroup);
  if (!failure) {
    const conjugate = op.sign === '+' ? '−g + h + g' : 'g^{−1}·h·g';
    return {
      normal: holds(`$${conjugate}$ lies in $H$ for all generators $g$ of the group and $h$ of $H$, and so always.`),
      folds: holds(
        `Each block of the table lies in one coset, so $${op.term(`(${coset('a')})`, `(${coset('b')})`)} = ${op.term('a', 'b', 'H')}$ is well defined.`,
      ),
    };
  }
  const { g, h } = failure;
  const { element, operand } = op.say;
  const [inverse, e] = [group.negate(g), group.zero];
  const conjugate = op.term(op.sign === '+' ? `−${operand(g)}` : `${operand(g)}^{−1}`, h, g);
  return {
    normal: fails(
      `$H$ holds $${element(h)}$ but not $${conjugate} = ${element(group.conjugate(h, g))}$.`,
      [g, h],
      op.cells(0, [inverse, h], [group.add(inverse, h), g]),
    ),
    folds: fails(
      `$${element(e)}$ and $${element(h)}$ stand for the same coset, but $${op.equation(e, g)}$ and $${op.equation(h, g)}$ lie in different ones. So $H$ ${op.sign === '+' ? 'plus' : 'times'} $${coset(g)}$ has no single value.`,
      [h, g],
      [...op.cells(0, [e, g]), ...op.cells(1, [h, g])],
    ),
  };
}

export const insideGroupQuestions = {
  'is-subgroup': question({
    of: aGroup,
    takes: 'SUBSET',
    summary: 'Whether a subset is a subgroup',
    answer: (group, context) =>
      decided(subgroupTest(group, operationOf(group, context), readSubset(context.args[0], group.names))),
  }),
  'about-subset': question({
    of: aGroup,
    takes: 'SUBSET',
    internal: true,
    summary: 'The subgroup test of a subset, and the cosets and quotient of the subgroup that it generates',
    answer(group, context) {
      const op = operationOf(group, context);
      const subset = readSubset(context.args[0], group.names);
      const subgroup = span(group, subset);
      const tests = normality(group, op, subgroup);
      const quotient = tests.normal.verdict === 'holds' ? quotientSection(group, subgroup).group : null;
      // The subgroup itself comes first, wherever the identity stands in the table.
      const left = cosets(group, subgroup).sort((a, b) => Number(subgroup.has(b[0])) - Number(subgroup.has(a[0])));
      const partners = commonTransversal(left, cosets(group, subgroup, 'right'));
      return {
        value: {
          sign: op.sign,
          subset,
          isSubgroup: subgroupTest(group, op, subset),
          ...subgroupData(group, subgroup),
          left,
          right: partners.map(({ right }) => right),
          transversal: partners.map(({ element }) => element),
          ...tests,
          quotientType: quotient && typeName(quotient),
        },
      };
    },
  }),
};
