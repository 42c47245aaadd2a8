import type { Group } from '../../algebra/group/group';
import { zeroSymmetricSubgroups } from '../../algebra/n-group/left-ideal';
import { orbit, type NGroup } from '../../algebra/n-group/n-group';
import { nNormalSubgroups } from '../../algebra/n-group/n-normal';
import {
  actionOfMaps,
  actionOfTable,
  compatibilityFailure,
  isCompatibleByGenerators,
  monogenicGenerator,
  partialGenerator,
  tamenessFailure,
} from '../../algebra/near-ring/n-group-kinds';
import { properMember } from '../../algebra/near-ring/prime';
import { demandFormula } from '../../language/expression/forms/n-groups';
import type { Prose } from '../../language/prose/prose';
import { asNearRing } from '../../language/expression/structure';
import type { Wording } from '../../language/prose/wording';
import { growing } from '../../algebra/maps/size';
import { SAMPLED } from '../caveats';
import { question, type Answer } from '../question';
import { anNGroup } from '../subjects';
import { no, prefaced, valueList, yes, type YesNoAnswer } from './verdicts';

const orbitName = (say: Wording, gamma: number): Prose =>
  say.acting('N', say.convention === 'right' ? `·${say.operand(gamma)}` : `${say.operand(gamma)}·`);

function monogenic(nGroup: NGroup, say: Wording): YesNoAnswer {
  const { group } = nGroup;
  const gamma = monogenicGenerator(nGroup);
  if (gamma !== null) return yes(`$${orbitName(say, gamma)} = Γ$.`, [gamma]);
  const largest = Math.max(...group.elements().map((x) => orbit(nGroup, x).order));
  return no(`The largest orbit $${say.acting('N', 'γ')}$ has ${largest} of the ${group.order} elements.`);
}

function stronglyMonogenic(nGroup: NGroup, say: Wording): YesNoAnswer {
  const generated = monogenic(nGroup, say);
  if (!generated.value) return prefaced('It is not monogenic.', generated);
  const gamma = partialGenerator(nGroup);
  if (gamma === null) return yes(`It is monogenic, and every orbit $${say.acting('N', 'γ')}$ is $0$ or $Γ$.`);
  return no(`$${orbitName(say, gamma)} = ${say.set(orbit(nGroup, gamma).sorted())}$ is neither $0$ nor $Γ$.`, [gamma]);
}

function highestType(nGroup: NGroup, say: Wording): Answer<number | null> {
  const none = (verdict: YesNoAnswer): Answer<null> => ({ ...verdict, value: null });
  if (nGroup.group.order === 1) return none(no('An $N$-group of any type has more than one element.'));
  const generated = monogenic(nGroup, say);
  if (!generated.value) return none(prefaced('It is not monogenic.', generated));
  const normal = properMember(nNormalSubgroups(nGroup))?.sorted();
  if (normal) return none(no(`It is not simple: $${say.set(normal)}$ is $N$-normal.`, normal));
  const strongly = stronglyMonogenic(nGroup, say);
  if (!strongly.value) return { ...prefaced('It is simple and monogenic, but', strongly), value: 0 };
  const kept = properMember(zeroSymmetricSubgroups(nGroup))?.sorted();
  if (!kept) return { value: 2, reason: 'It is monogenic, and its only $N_0$-subgroups are $0$ and $Γ$.' };
  const reason = `It is simple and strongly monogenic, but $${say.set(kept)}$ is an $N_0$-subgroup.`;
  return { ...no(reason, kept), value: 1 };
}

export const compatibleByGenerators = (group: Group): Prose =>
  `For each generator $n$, every map $δ ↦ n(γ + δ) − n(γ)$ is a member. Since ${group.isAbelian() ? '$Γ$ is abelian' : '$N$ holds the conjugations of $Γ$'}, that carries over to sums and composites.`;

export const nGroupKindQuestions = {
  'is-monogenic': question({
    of: anNGroup,
    summary: 'Whether Nγ = Γ for some γ',
    answer: (nGroup, { say }) => monogenic(nGroup, say),
  }),
  'is-strongly-monogenic': question({
    of: anNGroup,
    summary: 'Whether Γ is monogenic and every Nγ is 0 or Γ',
    answer: (nGroup, { say }) => stronglyMonogenic(nGroup, say),
  }),
  'n-group-type': question({
    of: anNGroup,
    summary:
      'The highest type of a monogenic Γ ≠ 0: 0 if it is simple, 1 if also strongly monogenic, 2 if it has no proper N₀-subgroup; otherwise null',
    answer: (nGroup, { say }) => highestType(nGroup, say),
  }),
  'is-tame': question({
    of: anNGroup,
    summary: 'Whether every N₀-subgroup of Γ is N-normal',
    answer(nGroup, { say }): YesNoAnswer {
      const failure = tamenessFailure(nGroup);
      if (!failure) return yes('Each $N_0$-subgroup that one element generates is $N$-normal, and so are their sums.');
      const { subgroup, demand } = failure;
      return no(
        `The $N_0$-subgroup $${say.set(subgroup.sorted())}$ holds $${say.element(demand.eta)}$ but not $${demandFormula(demand, say)}$.`,
        subgroup.sorted(),
      );
    },
  }),
  'is-compatible': question({
    of: anNGroup,
    summary: 'Whether for each n and γ some member of N acts as δ ↦ n(γ + δ) − n(γ)',
    answer(nGroup, { say, progress, structure }): YesNoAnswer {
      const { group } = nGroup;
      const maps = structure.kind === 'maps' ? structure.nearRing : undefined;
      if (maps?.centralizes?.endomorphisms.every((s) => s.every((x) => x === group.zero)))
        return yes('Each such map fixes zero, and $N$ holds every map that does.');
      if (maps && isCompatibleByGenerators(maps, progress)) return yes(compatibleByGenerators(group));
      const action = maps ? actionOfMaps(maps, progress) : actionOfTable(asNearRing(structure));
      const failure = compatibilityFailure(group, action);
      // Either answer may rest on the chain being all of N.
      const sampled = maps && growing(maps).standing.certainty === 'bounded-error';
      const qualified = (answer: YesNoAnswer): YesNoAnswer & { certainty?: string } =>
        sampled ? { ...answer, certainty: 'bounded-error', reason: `${answer.reason} ${SAMPLED}` } : answer;
      if (!failure)
        return qualified(
          yes(
            'Each map $δ ↦ n(γ + δ) − n(γ)$ is a member. It was enough to test generators $γ$ of $Γ$, and for $n$ the additive generators of $N$ and a few of their sums.',
          ),
        );
      const { gamma, member, shifted } = failure;
      const at = say.operand(gamma);
      const reason = `For the member $n = ${valueList(say, member)}$, no member acts as $δ ↦ n(${at} + δ) − ${say.at('n', gamma)}$, which is $${valueList(say, shifted)}$.`;
      return qualified({ ...no(reason, [gamma]), witness: { gamma, member: [...member] } });
    },
  }),
};
