import { close, span, type Subgroup } from '../../algebra/group/closure';
import { members } from '../../algebra/lattice/enumerate';
import { sortMembers } from '../../algebra/lattice/lattice';
import { idealCommutator } from '../../algebra/near-ring/ideal-commutator';
import { idealFailure, ideals, leftIdeals, noetherianQuotient, subNearRings } from '../../algebra/near-ring/ideals';
import { maximalMembers } from '../../algebra/near-ring/maximal';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { primeFailure } from '../../algebra/near-ring/prime';
import { rightModulus } from '../../algebra/near-ring/radicals';
import { readSubset } from '../../language/text/elements';
import { idealDemandProse, readIdeal } from '../../language/expression/forms/derived-near-rings';
import { readList } from '../../language/text/literals';
import type { Prose } from '../../language/prose/prose';
import type { Source } from '../../language/text/source';
import type { Wording } from '../../language/prose/wording';
import { readSubgroup } from '../group/subgroups';
import { collect, question, type Answer } from '../question';
import { aNearRing } from '../subjects';
import { explain } from './property';
import { primeness } from './structure-properties';
import { no, yes, type YesNoAnswer } from './verdicts';

const readSpan = (source: Source, { group }: NearRing): Subgroup => span(group, readSubset(source, group.names));

const subset = (value: number[], reason: Prose): Answer<number[]> => ({ value, lit: value, reason });

function idealVerdict(nearRing: NearRing, subgroup: Subgroup, say: Wording): YesNoAnswer {
  const demand = idealFailure(nearRing, subgroup);
  if (demand)
    return { ...no(`It ${idealDemandProse(nearRing, demand, say)}.`, [demand.eta, demand.value]), witness: demand };
  return yes(
    `It is normal, and with each generator $i$ it holds all $${say.times('i', 'a')}$ and all $${say.times('a', '(b + i)')} − ${say.times('a', 'b')}$.`,
  );
}

const primeVerdict = (nearRing: NearRing, ideal: Subgroup, say: Wording): YesNoAnswer =>
  explain(
    primeness(() => ideal, 'P'),
    nearRing,
    say,
  );

function maximalVerdict(nearRing: NearRing, ideal: Subgroup, say: Wording): YesNoAnswer {
  const above = maximalMembers(ideals(nearRing)).find((maximal) => maximal.includes(ideal));
  if (!above) return no('It is all of $N$.');
  if (above.order === ideal.order) return yes('With any further element it generates all of $N$.');
  return no(`It lies in the ideal $${say.set(above.sorted())}$.`, above.sorted());
}

function modularVerdict(nearRing: NearRing, ideal: Subgroup, say: Wording): YesNoAnswer {
  const e = rightModulus(nearRing, ideal);
  if (e === null) return no(`No $e$ puts all $n − ${say.times('n', 'e')}$ into it.`);
  return yes(`It holds $n − ${say.times('n', say.operand(e))}$ for every $n$.`, [e]);
}

/** The facts that the inspector lists for a member of one of the lattices. */
function aboutMember(nearRing: NearRing, subgroup: Subgroup, say: Wording) {
  const isClosed = ({ group, rules }: ReturnType<typeof ideals>): boolean =>
    close(group, rules, subgroup.generators).order === subgroup.order;
  const ideal = idealVerdict(nearRing, subgroup, say);
  const facts: [label: string, verdict: YesNoAnswer][] = [['Ideal', ideal]];
  if (ideal.value)
    facts.push(['Prime', primeVerdict(nearRing, subgroup, say)], ['Maximal', maximalVerdict(nearRing, subgroup, say)]);
  if (isClosed(leftIdeals(nearRing))) facts.push(['Modular', modularVerdict(nearRing, subgroup, say)]);
  return {
    facts,
    generators: nearRing.group.generatorsOf(subgroup.elements),
    isIdeal: ideal.value,
    isSubNearRing: isClosed(subNearRings(nearRing)),
    annihilator: noetherianQuotient(nearRing, span(nearRing.group, []), subgroup.elements),
  };
}

export const idealQuestions = {
  'is-ideal': question({
    of: aNearRing,
    takes: 'H',
    summary: 'Whether a subgroup of (N, +) is an ideal',
    answer: (nearRing, { args, say }) => idealVerdict(nearRing, readSubgroup(args[0], nearRing.group), say),
  }),
  'generated-ideal': question({
    of: aNearRing,
    takes: 'SUBSET',
    summary: 'The least ideal that holds a subset',
    answer: (nearRing, { args }) =>
      subset(
        close(nearRing.group, ideals(nearRing).rules, readSubset(args[0], nearRing.group.names)).sorted(),
        'The subgroup was grown until its generators met every demand on an ideal.',
      ),
  }),
  'prime-ideals': question({
    of: aNearRing,
    summary: 'The ideals P that hold I or J whenever they hold I·J. As in Pilz, N itself is one',
    answer(nearRing) {
      function* primes(): Generator<Subgroup> {
        for (const ideal of members(ideals(nearRing))) if (!primeFailure(nearRing, ideal)) yield ideal;
      }
      return {
        value: sortMembers(collect(primes(), ({ order }) => order)).map((ideal) => ideal.sorted()),
        reason: 'Each ideal was tested against the products of the principal ideals outside it.',
      };
    },
  }),
  'maximal-ideals': question({
    of: aNearRing,
    summary: 'The ideals other than N that lie in no further one',
    answer: (nearRing) => ({
      value: maximalMembers(ideals(nearRing)).map((ideal) => ideal.sorted()),
      reason:
        'Take a longest chain of ideals. Each holds some term $B$ but not the next, $A$, and is a complement of $A/B$ in $N/B$.',
    }),
  }),
  'ideal-commutator': question({
    of: aNearRing,
    takes: 'I, J',
    summary: 'The commutator of two ideals, each given by its elements or additive generators. In a ring it is IJ + JI',
    answer: (nearRing, { args, say }) =>
      subset(
        idealCommutator(nearRing, readIdeal(args[0], nearRing), readIdeal(args[1], nearRing)).sorted(),
        `It is the ideal generated by the group commutators of $i ∈ I$ and $j ∈ J$, by all $${say.times('i', '(x + j)')} − ${say.times('i', 'x')}$ and $${say.times('j', '(x + i)')} − ${say.times('j', 'x')}$, and by the second differences of the maps $x ↦ ${say.times('n', 'x')}$.`,
      ),
  }),
  annihilator: question({
    of: aNearRing,
    takes: 'SUBSET',
    summary: 'The left ideal (0 : B) of the n with n·B = 0, for a subset B of N',
    answer: (nearRing, { args, say }) =>
      subset(
        noetherianQuotient(nearRing, span(nearRing.group, []), readSubset(args[0], nearRing.group.names)),
        `These are the $n$ with $${say.times('n', 'b')} = 0$ for each $b$ of the subset.`,
      ),
  }),
  'noetherian-quotient': question({
    of: aNearRing,
    takes: 'A, B',
    summary: 'The set (A : B) of the n with n·B ⊆ A, for subsets A and B of N',
    answer(nearRing, { args, say }) {
      const [target, source] = args.map((arg) => readSubset(arg, nearRing.group.names));
      return subset(
        noetherianQuotient(nearRing, new Set(target), source),
        `These are the $n$ with $${say.times('n', 'b')} ∈ A$ for each $b ∈ B$.`,
      );
    },
  }),
  'ideal-standing': question({
    of: aNearRing,
    takes: 'SUBSETS',
    internal: true,
    summary:
      'For the subgroup that each subset generates: null unless it is an ideal, and whether it is prime and maximal',
    answer: (nearRing, { args }) => ({
      value: readList(args[0], 'a list of subsets').map((source) => {
        const subgroup = readSpan(source, nearRing);
        if (idealFailure(nearRing, subgroup)) return null;
        const same = (other: Subgroup): boolean => other.order === subgroup.order && other.includes(subgroup);
        return { prime: !primeFailure(nearRing, subgroup), maximal: maximalMembers(ideals(nearRing)).some(same) };
      }),
    }),
  }),
  'about-near-ring-subgroup': question({
    of: aNearRing,
    takes: 'SUBSET',
    internal: true,
    summary: 'Whether the subgroup that a subset generates is an ideal, prime, maximal or modular, and its annihilator',
    answer: (nearRing, { args, say }) => ({ value: aboutMember(nearRing, readSpan(args[0], nearRing), say) }),
  }),
};
