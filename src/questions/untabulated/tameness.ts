import { isCompatibleByGenerators } from '../../algebra/near-ring/n-group-kinds';
import { kTamenessFailure, scottLength } from '../../algebra/structure/tame';
import { wholeOf } from '../../algebra/structure/whole';
import { counted } from '../../language/prose/prose';
import { readInteger } from '../../language/text/literals';
import { compatibleByGenerators } from '../near-ring/n-group-kinds';
import { valueList } from '../near-ring/verdicts';
import { question } from '../question';
import { aGroup, anNGroup } from '../subjects';
import type { SureAnswer } from './any-size';

export const tamenessQuestions = {
  'is-k-tame': question({
    of: anNGroup,
    takes: 'k',
    summary:
      'Whether for each n in N₀, each γ and any k points δ, one member of N₀ acts on them as δ ↦ n(γ + δ) − n(γ)',
    answer(nGroup, { args, say, progress }): SureAnswer<boolean> {
      const k = readInteger(args[0], 1);
      if (isCompatibleByGenerators(nGroup, progress)) {
        const reason = `It is compatible, so it is $k$-tame for every $k$. ${compatibleByGenerators(nGroup.group)}`;
        return { value: true, certainty: 'proved', reason };
      }
      const whole = wholeOf(nGroup, progress);
      const [failure, { certainty }] = [kTamenessFailure(whole, k, progress), whole];
      if (!failure) {
        const reason = `On any ${counted(k, 'point')}, some member of $N_0$ agrees with each map $δ ↦ n(γ + δ) − n(γ)$. It was enough to test generators of the group that those maps generate.`;
        return { value: true, certainty, reason };
      }
      const { member, gamma, points } = failure;
      const reason = `For the member $n = ${valueList(say, member)}$, no member of $N_0$ agrees with $δ ↦ n(${say.operand(gamma)} + δ) − ${say.at('n', gamma)}$ on $${say.set(points)}$.`;
      return { value: false, certainty, reason, lit: points, witness: { member: [...member], gamma, points } };
    },
  }),
  'scott-length': question({
    of: aGroup,
    summary: 'The least k > 0 that is the exponent sum of x in a polynomial that vanishes on the group',
    answer: (group, { progress }) => ({
      value: scottLength(group, progress),
      reason:
        'It is the least $k > 0$ such that some polynomial in which $x$ occurs $k$ times, counted with signs, vanishes on the group. Modulo the conjugates of the constants a polynomial is $kx$, so this is the index in $P(G)$ of the subgroup that they generate.',
    }),
  }),
};
