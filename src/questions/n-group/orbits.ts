import type { Arrival, GrowthWatcher } from '../../algebra/n-group/grow';
import {
  distinctOrbits,
  growOrbit,
  invarianceFailure,
  nClosure,
  orbit,
  type NGroup,
} from '../../algebra/n-group/n-group';
import { orbitTerms } from '../../algebra/n-group/reach';
import { toProgram } from '../../algebra/maps/term';
import { ascending } from '../../algebra/numbers';
import { subscript } from '../../algebra/sub-and-superscripts';
import { readElement, readSubset } from '../../language/text/elements';
import { readChoice } from '../../language/text/literals';
import { counted, plainText, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { readSubgroup } from '../group/subgroups';
import { LONGEST_INLINE, named, productFormula, sumFormula, termInProse, written, type Formula } from '../maps/formula';
import { question } from '../question';
import { anNGroup } from '../subjects';
import { record, type Trace } from '../trace';

/** ⟨F⟩_N, or Nγ for each γ in F. */
type Mode = 'closure' | 'orbit';

/** An element that Algorithm 1 reached, with a term for it. In a long term, t with a subscript is an earlier row's. */
export interface Reached {
  element: number;
  /** For an orbit, the γ that the term sends to the element. */
  from: number | null;
  how: Prose;
  term: Prose;
}

/** Runs Algorithm 1 once for a closure, and once for each point for an orbit. */
function run(
  nGroup: NGroup,
  mode: Mode,
  subset: readonly number[],
  watcher: (from: number | null) => GrowthWatcher,
): void {
  if (mode === 'closure') nClosure(nGroup, subset, watcher(null));
  else for (const gamma of subset) growOrbit(nGroup, gamma, watcher(gamma));
}

function origin(arrival: Arrival, from: number | null, say: Wording): Prose {
  if (arrival.by === 'sum') return `${say.operand(arrival.left)} + ${say.operand(arrival.right)}`;
  if (arrival.by === 'operator') return say.at(say.map(arrival.operator), arrival.from);
  return from === null ? `γ${subscript(arrival.seed + 1)}` : say.at(say.map(arrival.seed), from);
}

function reachedRows(nGroup: NGroup, mode: Mode, subset: readonly number[], say: Wording): Reached[] {
  const { zero } = nGroup.group;
  const rows: Reached[] = [{ element: zero, from: null, how: '', term: '0' }];
  const listedAlready = new Set([zero]);
  run(nGroup, mode, subset, (from) => {
    const formulas = new Map<number, Formula>();
    function formulaOf(arrival: Arrival): Formula {
      if (arrival.by === 'sum') return sumFormula(formulas.get(arrival.left)!, formulas.get(arrival.right)!);
      if (arrival.by === 'seed') return named(from === null ? origin(arrival, from, say) : say.map(arrival.seed));
      return productFormula(named(say.map(arrival.operator)), formulas.get(arrival.from) ?? [], say);
    }
    return {
      arrived(arrival) {
        const [element, formula] = [arrival.point, formulaOf(arrival)];
        const [term, isNew] = [written(formula), !listedAlready.has(element)];
        const abbreviated = isNew && term.length > LONGEST_INLINE;
        const name = `t${subscript(rows.length)}`;
        formulas.set(element, abbreviated ? named(name) : formula);
        if (isNew)
          rows.push({ element, from, how: origin(arrival, from, say), term: abbreviated ? `${name} = ${term}` : term });
        listedAlready.add(element);
      },
    };
  });
  return rows;
}

/** The state of an algorithm that grows a subgroup. */
export interface Growth {
  members: number[];
}

function orbitTrace(nGroup: NGroup, mode: Mode, subset: readonly number[], say: Wording): Trace<Growth> {
  const code = [
    mode === 'closure' ? '$H := ⟨F⟩$' : '$H := ⟨e(γ) : e ∈ E⟩$',
    'for each $η$ in $H$, old or new',
    '  if $e(η) ∉ H$ for a generator $e ∈ E$',
    '    $H := ⟨H, e(η)⟩$',
    'return $H$',
  ];
  return record<Growth>(code, (step) => {
    let members: number[] = [];
    const show = (line: number, says: Prose, lit: number[] = []): void => step({ line, says, lit, state: { members } });
    function finish(): void {
      const whole = members.length === nGroup.group.order;
      const why = whole ? '$H$ is all of $Γ$' : 'Every generator maps $H$ into itself';
      if (members.length > 0) show(4, `${why}, so it is complete, with ${counted(members.length, 'element')}.`);
    }
    run(nGroup, mode, subset, (from) => {
      finish();
      members = [nGroup.group.zero];
      let line = 0;
      show(0, from === null ? '$H$ starts as zero.' : `For $γ = ${say.element(from)}$, $H$ starts as zero.`);
      return {
        visit: (eta) => show(1, `Apply each generator to $η = ${say.element(eta)}$.`, [eta]),
        arrived(arrival) {
          const sum = `$${origin(arrival, from, say)} = ${say.element(arrival.point)}$`;
          if (arrival.by === 'operator') line = 3;
          members = [...members, arrival.point];
          if (arrival.by === 'operator') show(2, `${sum} is new.`, [arrival.from, arrival.point]);
          else if (arrival.by === 'seed') show(0, `${sum} goes into $H$.`, [arrival.point]);
          else show(line, `$H$ is a subgroup, so it takes in ${sum}.`, [arrival.left, arrival.right, arrival.point]);
        },
      };
    });
    finish();
  });
}

const BY_ALGORITHM_1 = 'and applying the generators until nothing new appears (Binder–Mayr, Algorithm 1).';

export const orbitQuestions = {
  orbit: question({
    of: anNGroup,
    takes: 'g',
    summary: 'The orbit Nγ: the values that the members of N take at an element',
    answer: (nGroup, { args }) => ({
      value: orbit(nGroup, readElement(args[0], nGroup.group.names)).sorted(),
      reason: `Found by starting from the values of the generators there, ${BY_ALGORITHM_1}`,
    }),
  }),
  orbits: question({
    of: anNGroup,
    summary: 'The different orbits Nγ',
    answer: (nGroup) => ({ value: distinctOrbits(nGroup).map((found) => found.orbit.sorted()) }),
  }),
  'orbit-of-subset': question({
    of: anNGroup,
    takes: 'SUBSET',
    summary: 'NF: the values that the members of N take on a subset F. It need not be a subgroup',
    answer(nGroup, { args }) {
      const values = readSubset(args[0], nGroup.group.names).flatMap((gamma) => orbit(nGroup, gamma).elements);
      return {
        value: [...new Set(values)].sort(ascending),
        reason:
          'It is the union of the orbits of the single elements (Binder–Mayr, Proposition 3.2), and need not be a subgroup.',
      };
    },
  }),
  'n-closure': question({
    of: anNGroup,
    takes: 'SUBSET',
    summary: 'The N-subgroup that a subset generates',
    answer: (nGroup, { args }) => ({
      value: nClosure(nGroup, readSubset(args[0], nGroup.group.names)).sorted(),
      reason: `Found by starting from the subgroup that it generates, ${BY_ALGORITHM_1}`,
    }),
  }),
  'orbit-term': question({
    of: anNGroup,
    takes: 'g, h',
    summary: 'A member of N that sends g to h, as a list of steps like that of `realize`',
    answer(nGroup, { args, say }) {
      const [gamma, eta] = args.map((arg) => readElement(arg, nGroup.group.names));
      const values = say.set(orbit(nGroup, gamma).sorted());
      const term =
        orbitTerms(nGroup, gamma).get(eta) ??
        args[1].refuse(
          plainText(`This is not in the orbit: every member of N sends $${say.element(gamma)}$ into $${values}$.`),
        );
      const formula = termInProse(term, nGroup, say);
      return {
        value: toProgram(term, nGroup.group, nGroup.maps).steps,
        reason: formula ? `Take ${formula}.` : undefined,
      };
    },
  }),
  'is-n-subgroup': question({
    of: anNGroup,
    takes: 'H',
    summary: 'Whether a subgroup is an N-subgroup',
    answer(nGroup, context) {
      const { args, say } = context;
      const witness = invarianceFailure(nGroup, readSubgroup(args[0], nGroup.group));
      if (!witness)
        return { value: true, reason: 'Each generator maps it into itself (Binder–Mayr, Proposition 3.2).' };
      const { map, eta, value } = witness;
      const reason = `It holds $${say.element(eta)}$ but not $${say.at(say.map(map), eta)} = ${say.element(value)}$.`;
      return { value: false, witness, lit: [eta, value], reason };
    },
  }),
  'orbit-run': question({
    of: anNGroup,
    takes: 'MODE, SUBSET',
    internal: true,
    summary: 'The steps of Algorithm 1, and a term for each element that it reaches',
    answer(nGroup, { args, say }) {
      const [mode, subset] = [readChoice<Mode>(args[0], ['closure', 'orbit']), readSubset(args[1], nGroup.group.names)];
      return { value: { trace: orbitTrace(nGroup, mode, subset, say), rows: reachedRows(nGroup, mode, subset, say) } };
    },
  }),
};
