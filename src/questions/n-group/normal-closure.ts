import { close, type ClosureRules, type Subgroup } from '../../algebra/group/closure';
import type { Values } from '../../algebra/group/maps';
import { normalityFailure } from '../../algebra/group/subgroups';
import { leftIdealOrbit, zeroPartGenerators, zeroSymmetricOrbit } from '../../algebra/n-group/left-ideal';
import { orbit, type NGroup } from '../../algebra/n-group/n-group';
import { nNormalityFailure, nNormalRules } from '../../algebra/n-group/n-normal';
import { readElement, readSubset } from '../../language/text/elements';
import { demandFormula } from '../../language/expression/forms/n-groups';
import { counted, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { readSubgroup } from '../group/subgroups';
import { question, type Context } from '../question';
import { anNGroup } from '../subjects';
import { record, type Trace } from '../trace';
import { readMember } from './arguments';
import type { Growth } from './orbits';

/** Records an N-normal closure. `compute` gets rules that report, for the N-subgroup that `ambient` names. */
function closureTrace(
  nGroup: NGroup,
  say: Wording,
  [start, ambient]: [Prose, Prose],
  seeds: readonly number[],
  compute: (rulesWithin: (within?: Subgroup) => ClosureRules) => Subgroup,
): Trace<Growth> {
  const code = [
    `$H := ${start}$`,
    'for each generator $η$ of $H$, old or new',
    `  add $−g + η + g$ for $g$ generating $${ambient}$`,
    `  add $Δe(x)(η)$ for $e ∈ E$ and $x ∈ ${ambient}$`,
    'return $H$',
  ];
  return record<Growth>(code, (step) => {
    const show = (line: number, says: Prose, lit: readonly number[], { elements }: Subgroup): void =>
      step({ line, says, lit: [...lit], state: { members: elements.slice() } });
    const first = close(nGroup.group, {}, seeds);
    show(0, `$H$ starts as $${say.span(first.generators)}$, with ${counted(first.order, 'element')}.`, seeds, first);
    const result = compute((within) => ({
      forGenerator(eta, subgroup) {
        show(
          1,
          `Take $η = ${say.element(eta)}$. By quasi-linearity, sums of the generators need no test of their own.`,
          [eta],
          subgroup,
        );
        nNormalRules(nGroup, within, (demand) => {
          const says = `$${demandFormula(demand, say)}$ was missing. Now $H$ has ${counted(subgroup.order, 'element')}.`;
          if (demand.kind === 'conjugate') show(2, says, [eta, demand.g, demand.value], subgroup);
          else show(3, says, [eta, demand.gamma, demand.value], subgroup);
        }).forGenerator!(eta, subgroup);
      },
    }));
    show(4, `Nothing more is missing: $H = ${say.set(result.sorted())}$.`, [], result);
  });
}

const readGenerators = (nGroup: NGroup, context: Context): Values[] =>
  context.args.slice(1).map((arg) => readMember(arg, nGroup, context));

/** The step from Proposition 7.1, and a remark where the result is not normal in Γ. */
function leftIdealReason({ group }: NGroup, result: Subgroup, seeds: Prose, { say }: Context): Prose {
  const caution = normalityFailure(group, result) ? ' Here it is not normal in $Γ$ itself.' : '';
  return `It is the $N$-normal closure, inside $${say.acting('N', 'γ')}$, of ${seeds}.${caution}`;
}

export const normalClosureQuestions = {
  'n-normal-closure': question({
    of: anNGroup,
    takes: 'SUBSET',
    summary: 'The N-normal subgroup that a subset generates',
    answer: (nGroup, { args }) => ({
      value: close(nGroup.group, nNormalRules(nGroup), readSubset(args[0], nGroup.group.names)).sorted(),
      reason:
        'Conjugates and differences $−e(γ) + e(γ + η)$ were added for its generators $η$ until none was missing (Binder–Mayr, Corollary 5.3).',
    }),
  }),
  'is-n-normal': question({
    of: anNGroup,
    takes: 'H',
    summary: 'Whether a subgroup is N-normal, that is, the kernel of an N-homomorphism',
    answer(nGroup, context) {
      const { args, say } = context;
      const witness = nNormalityFailure(nGroup, readSubgroup(args[0], nGroup.group));
      if (!witness)
        return {
          value: true,
          reason:
            'It is normal, and holds $−e(γ) + e(γ + η)$ for each generator $e$, each $γ$ and each of its own generators $η$ (Binder–Mayr, Proposition 5.2).',
        };
      const { eta, value } = witness;
      const lacking = demandFormula(witness, say);
      if (witness.kind === 'conjugate') {
        const reason = `It is not even normal: it holds $${say.element(eta)}$ but not $${lacking}$.`;
        return { value: false, witness, lit: [eta, witness.g, value], reason };
      }
      const { gamma, map } = witness;
      const pair = [gamma, nGroup.group.add(gamma, eta)];
      const [points, images] = [pair, pair.map((x) => nGroup.maps[map][x])].map((both) =>
        both.map((x) => `$${say.element(x)}$`).join(' and '),
      );
      return {
        value: false,
        witness,
        lit: [eta, gamma, value],
        reason: `The elements ${points} share a coset, but $${say.map(map)}$ sends them to ${images}, which do not: the subgroup lacks $${lacking}$.`,
      };
    },
  }),
  'zero-symmetric-orbit': question({
    of: anNGroup,
    takes: 'g',
    summary: 'N₀γ: the values at an element of the members of N that fix zero',
    answer(nGroup, context) {
      const result = zeroSymmetricOrbit(nGroup, readElement(context.args[0], nGroup.group.names));
      const seeds = 'the $−e(0) + e(γ)$ for the generators $e$ (Binder–Mayr, Corollary 7.2)';
      return { value: result.sorted(), reason: leftIdealReason(nGroup, result, seeds, context) };
    },
  }),
  'left-ideal-orbit': question({
    of: anNGroup,
    takes: 'g, MAP, …',
    summary: 'Lγ for the left ideal L that some members of N generate. For tables the members are elements',
    answer(nGroup, context) {
      const result = leftIdealOrbit(
        nGroup,
        readGenerators(nGroup, context),
        readElement(context.args[0], nGroup.group.names),
      );
      const seeds = 'the values of the generators of $L$ (Binder–Mayr, Proposition 7.1)';
      return { value: result.sorted(), reason: leftIdealReason(nGroup, result, seeds, context) };
    },
  }),
  'n-normal-run': question({
    of: anNGroup,
    takes: 'SUBSET',
    internal: true,
    summary: 'The steps of an N-normal closure',
    answer(nGroup, { args, say }) {
      const seeds = readSubset(args[0], nGroup.group.names);
      return { value: closureTrace(nGroup, say, ['⟨F⟩', 'Γ'], seeds, (rules) => close(nGroup.group, rules(), seeds)) };
    },
  }),
  'left-ideal-run': question({
    of: anNGroup,
    takes: 'g, [MAP], …',
    internal: true,
    summary: 'The steps that find Lγ, or N₀γ if no generators are given',
    answer(nGroup, context) {
      const { args, say } = context;
      const gamma = readElement(args[0], nGroup.group.names);
      const generators = args.length > 1 ? readGenerators(nGroup, context) : zeroPartGenerators(nGroup);
      const start = args.length > 1 ? '⟨l(γ) : l generates L⟩' : '⟨−e(0) + e(γ) : e ∈ E⟩';
      const seeds = generators.map((f) => f[gamma]);
      const trace = closureTrace(nGroup, say, [start, say.acting('N', 'γ')], seeds, (rules) =>
        leftIdealOrbit(nGroup, generators, gamma, rules),
      );
      return { value: { trace, within: orbit(nGroup, gamma).sorted() } };
    },
  }),
};
