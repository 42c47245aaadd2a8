import type { Subgroup } from '../../algebra/group/closure';
import { quotientSection } from '../../algebra/group/subgroups';
import { typeName } from '../../algebra/group/recognise';
import { sortMembers } from '../../algebra/lattice/lattice';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import {
  primitiveGroups,
  radical,
  RADICALS,
  type PrimitiveGroup,
  type RadicalName,
} from '../../algebra/near-ring/radicals';
import { readChoice } from '../../language/text/literals';
import { type Prose } from '../../language/prose/prose';
import { readRadical } from '../../language/expression/ideal-argument';
import type { Wording } from '../../language/prose/wording';
import { subgroupData } from '../group/subgroups';
import { question } from '../question';
import { aNearRing } from '../subjects';

const ofType = (nearRing: NearRing, type: number): PrimitiveGroup[] =>
  primitiveGroups(nearRing).filter((primitive) => primitive.type >= type);

const modularIdeals = (nearRing: NearRing, type: number): Subgroup[] =>
  ofType(nearRing, type).flatMap(({ kernels }) => kernels);

function radicalReason(nearRing: NearRing, name: RadicalName, say: Wording): Prose {
  if (name === '1/2') {
    const [count, noun] = [modularIdeals(nearRing, 0).length, `0-modular ${say.side('left')} ideal`];
    if (count === 0) return `There is no ${noun}, so it is all of $N$.`;
    return count === 1
      ? `It is the only ${noun}.`
      : `It is the intersection of the ${noun}s, of which there are ${count}.`;
  }
  const count = ofType(nearRing, Number(name)).length;
  if (count === 0) return `There is no $N$-group of type ${name}, so it is all of $N$.`;
  return count === 1
    ? `It is the annihilator of the only $N$-group of type ${name}.`
    : `It is what acts as zero on ${count === 2 ? 'both' : `all ${count}`} $N$-groups of type ${name}.`;
}

function typeReason(primitive: PrimitiveGroup, say: Wording): Prose {
  if (primitive.type === 2) return 'It is monogenic, and each non-zero element generates all of it as an $N_0$-group.';
  const gamma = `[${say.element(primitive.gamma)}]`;
  const order = primitive.between.order / primitive.kernels[0].order;
  return primitive.type === 1
    ? `It is simple and strongly monogenic. It is not of type 2, since $${gamma}$ generates an $N_0$-subgroup of order ${order}.`
    : `It is simple and monogenic. It is not of type 1, since $${say.acting('N', gamma)}$ has order ${order}.`;
}

export const radicalQuestions = {
  radical: question({
    of: aNearRing,
    takes: 'ν',
    summary: 'The Jacobson radical J₀, J½, J₁ or J₂, for ν = 0, 1/2, 1 or 2',
    answer(nearRing, { args, say }) {
      const name = readRadical(args[0]);
      const value = radical(nearRing, name).sorted();
      return { value, lit: value, reason: radicalReason(nearRing, name, say) };
    },
  }),
  'modular-left-ideals': question({
    of: aNearRing,
    takes: 'ν',
    summary: 'The ν-modular left ideals for ν = 0, 1 or 2: those modular L for which N/L is an N-group of type ν',
    answer: (nearRing, { args, say }) => ({
      value: sortMembers(modularIdeals(nearRing, Number(readChoice(args[0], ['0', '1', '2'])))).map((ideal) =>
        ideal.sorted(),
      ),
      reason: `They are among the maximal ${say.side('left')} ideals, which were found as complements of the factors in a chief series of the $N$-group $N$.`,
    }),
  }),
  radicals: question({
    of: aNearRing,
    internal: true,
    summary: 'The four radicals, and the N-groups of type 0 with their modular left ideals',
    answer(nearRing, { say }) {
      const { group } = nearRing;
      const radicals = RADICALS.map((name) => ({
        name,
        ...subgroupData(group, radical(nearRing, name)),
        reason: radicalReason(nearRing, name, say),
      }));
      const groups = primitiveGroups(nearRing).map((primitive) => ({
        type: primitive.type,
        reason: typeReason(primitive, say),
        order: nearRing.size / primitive.kernels[0].order,
        name: typeName(quotientSection(group, primitive.kernels[0]).group),
        annihilator: subgroupData(group, primitive.annihilator),
        kernels: primitive.kernels.map((kernel) => subgroupData(group, kernel)),
      }));
      return { value: { radicals, groups } };
    },
  }),
};
