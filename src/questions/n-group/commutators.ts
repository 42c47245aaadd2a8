import type { Subgroup } from '../../algebra/group/closure';
import { groupCommutator, seriesLength, wholeGroup } from '../../algebra/group/subgroups';
import { members } from '../../algebra/lattice/enumerate';
import { sortMembers } from '../../algebra/lattice/lattice';
import { limitText } from '../../algebra/limits';
import {
  commutatorTable,
  nCentre,
  nCommutator,
  nDerivedSeries,
  nLowerCentralSeries,
  type CommutatorSeed,
} from '../../algebra/n-group/commutator';
import type { NGroup } from '../../algebra/n-group/n-group';
import { nNormalSubgroups } from '../../algebra/n-group/n-normal';
import { Refusal } from '../../algebra/refusal';
import { readNNormal } from '../../language/expression/forms/n-groups';
import { counted, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { question, type Answer, type Context } from '../question';
import { anNGroup } from '../subjects';
import { record, type Trace } from '../trace';
import type { Growth } from './orbits';

const TABLE_LIMIT = 400;

function seedFormula(seed: CommutatorSeed, say: Wording): Prose {
  const [x, y] = [say.operand(seed.x), say.operand(seed.y)];
  const left =
    seed.kind === 'group'
      ? `−${x} − ${y} + ${x} + ${y}`
      : [seed.gamma, seed.x, seed.y].reduce((text, point) => say.at(text, point), `Δ²${say.map(seed.map)}`);
  return `${left} = ${say.element(seed.value)}`;
}

const seedPoints = (seed: CommutatorSeed): number[] => [seed.x, seed.y, seed.value];

function commutatorTrace(nGroup: NGroup, x: Subgroup, y: Subgroup, say: Wording): Trace<Growth> {
  const code = [
    '$Z := 0$',
    'for generators $x$ of $X$ and $y$ of $Y$',
    '  add $−x − y + x + y$',
    '  add $Δ²e(γ)(x)(y)$ for $e ∈ E$, $γ ∈ Γ$',
    '  keep $Z$ $N$-normal',
    'return $Z$',
  ];
  return record<Growth>(code, (step) => {
    let state = { members: [nGroup.group.zero] };
    step({
      line: 0,
      says: `$X = ${say.span(x.generators)}$ and $Y = ${say.span(y.generators)}$. Start from zero.`,
      state,
    });
    const result = nCommutator(nGroup, x, y, (seed, closure) => {
      const says = `$${seedFormula(seed, say)}$ is new.`;
      step({
        line: seed.kind === 'group' ? 2 : 3,
        says,
        lit: seedPoints(seed),
        state: { members: [...state.members, seed.value] },
      });
      const lit = closure.elements.slice(state.members.length);
      state = { members: closure.elements.slice() };
      step({ line: 4, says: `The $N$-normal closure has ${counted(closure.order, 'element')}.`, lit, state });
    });
    step({ line: 5, says: `Nothing else is new: $[X, Y]_N = ${say.set(result.sorted())}$.`, state });
  });
}

function abelian(nGroup: NGroup, context: Context): Answer<boolean> {
  const whole = wholeGroup(nGroup.group);
  const seeds: CommutatorSeed[] = [];
  nCommutator(nGroup, whole, whole, (seed) => seeds.push(seed));
  const [witness] = seeds;
  if (seeds.length === 0)
    return {
      value: true,
      reason:
        'The group is abelian and $Δ²e$ vanishes for each generator $e$, so $[Γ, Γ]_N = 0$ (Binder–Mayr, Theorem 6.1).',
    };
  return {
    value: false,
    witness,
    lit: seedPoints(witness),
    reason: `$[Γ, Γ]_N$ holds $${seedFormula(witness, context.say)}$.`,
  };
}

function reachesZero(series: Subgroup[], name: string, next: Prose, say: Wording): Answer<boolean> {
  const length = seriesLength(series);
  if (length !== null) return { value: true, reason: `The ${name} series reaches zero in ${counted(length, 'step')}.` };
  const last = series[series.length - 1];
  const reason = `The ${name} series stops at $X = ${series.length === 1 ? 'Γ' : say.span(last.generators)}$, which has $${next} = X$.`;
  return { value: false, witness: last.sorted(), lit: last.sorted(), reason };
}

const nilpotent = (series: Subgroup[], say: Wording): Answer<boolean> =>
  reachesZero(series, 'lower central', '[X, Γ]_N', say);

const seriesQuestion = (summary: string, series: (nGroup: NGroup) => Subgroup[]) =>
  question({ of: anNGroup, summary, answer: (nGroup) => ({ value: series(nGroup).map((term) => term.sorted()) }) });

export const commutatorQuestions = {
  commutator: question({
    of: anNGroup,
    takes: 'X, Y',
    summary: "The commutator [X, Y]_N of two N-normal subgroups, with the group's own [X, Y] as `inGroup`",
    answer(nGroup, { args }) {
      const [x, y] = args.map((arg) => readNNormal(arg, nGroup));
      return {
        value: nCommutator(nGroup, x, y).sorted(),
        inGroup: groupCommutator(nGroup.group, x, y).sorted(),
        reason:
          "It is the $N$-normal closure of the group's commutators and the second differences $Δ²e(γ)(x)(y)$ (Binder–Mayr, Theorem 6.1).",
      };
    },
  }),
  'commutator-run': question({
    of: anNGroup,
    takes: 'X, Y',
    internal: true,
    summary: 'The steps that find a commutator',
    answer: (nGroup, { args, say }) => ({
      value: commutatorTrace(nGroup, readNNormal(args[0], nGroup), readNNormal(args[1], nGroup), say),
    }),
  }),
  'commutator-table': question({
    of: anNGroup,
    summary: 'All commutators [X, Y]_N, as positions in the list of N-normal subgroups, which comes as `subgroups`',
    answer(nGroup, { progress }) {
      const found: Subgroup[] = [];
      for (const member of members(nNormalSubgroups(nGroup)))
        if (found.push(member) > TABLE_LIMIT)
          throw new Refusal(`The commutator table has more rows than the limit of ${limitText(TABLE_LIMIT)}.`);
      const sorted = sortMembers(found);
      return { value: commutatorTable(nGroup, sorted, progress), subgroups: sorted.map((member) => member.sorted()) };
    },
  }),
  'n-derived-series': seriesQuestion(
    'The derived series of the N-group, from Γ down to where it stops',
    nDerivedSeries,
  ),
  'n-lower-central-series': seriesQuestion(
    'The lower central series of the N-group, from Γ down to where it stops',
    nLowerCentralSeries,
  ),
  'n-centre': question({
    of: anNGroup,
    summary: 'The centre of the N-group: the largest N-normal Z with [Z, Γ]_N = 0',
    answer: (nGroup) => ({
      value: nCentre(nGroup).sorted(),
      reason: 'It is the sum of the $N$-normal closures $Z$ of single elements that have $[Z, Γ]_N = 0$.',
    }),
  }),
  'is-n-abelian': question({
    of: anNGroup,
    summary: 'Whether Γ is abelian as an N-group: [Γ, Γ]_N = 0',
    answer: abelian,
  }),
  'is-n-nilpotent': question({
    of: anNGroup,
    summary: 'Whether Γ is nilpotent as an N-group',
    answer: (nGroup, { say }) => nilpotent(nLowerCentralSeries(nGroup), say),
  }),
  'n-nilpotency-class': question({
    of: anNGroup,
    summary: 'The nilpotency class of Γ as an N-group, or null',
    answer(nGroup, { say }) {
      const series = nLowerCentralSeries(nGroup);
      return { ...nilpotent(series, say), value: seriesLength(series) };
    },
  }),
  'is-n-solvable': question({
    of: anNGroup,
    summary: 'Whether Γ is solvable as an N-group',
    answer: (nGroup, { say }) => reachesZero(nDerivedSeries(nGroup), 'derived', '[X, X]_N', say),
  }),
};
