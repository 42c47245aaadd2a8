import { tableOf, translationProblem, type Problem, type Side, type Unknown } from '../../algebra/semigroup/conditions';
import { solutions, UNSET, type Bitranslation, type SearchEvent } from '../../algebra/semigroup/search';
import type { Restriction } from '../../algebra/semigroup/restrict';
import { row } from '../../algebra/table/table';
import { counted, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { question } from '../question';
import { record, type Trace } from '../trace';
import { aSemigroup } from './subject';
import { applied, readSides } from './translations';

export interface SearchState {
  /** The values so far, with null where there is none yet. */
  maps: Partial<Record<Side, (number | null)[]>>;
  /** For each unknown. */
  candidates: readonly (readonly number[])[];
  /** The unknown that this step is about, and the candidates that it lost. */
  unknown?: number;
  removed?: number[];
  stored: number;
}

const CODE: Prose[] = [
  'Take an $r$ from each top $R$-class, an $l$ from each top $L$-class',
  'Restrict the candidates, until none goes, by',
  '  the translation conditions $λ(r)·s = λ(r·s)$ and $s·(l)ρ = (s·l)ρ$',
  '  the linked pair condition $l·λ(r) = (l)ρ·r$',
  'Choose the next $λ(r)$ or $(l)ρ$ from its candidates',
  'Propagate: set $λ(r·s) = λ(r)·s$, or $(s·l)ρ = s·(l)ρ$, for all $s$',
  'Restrict again; if all is chosen, store the result',
  'Backtrack to the last choice that has another candidate',
];

const LINES = { start: 0, choose: 4, propagate: 5, store: 6, backtrack: 7 };

function restrictionSentence({ unknowns }: Problem, restriction: Restriction, left: number, say: Wording): Prose {
  const { condition, unknown, removed } = restriction;
  const [first, second] = condition.unknowns.map((u) => unknowns[u]);
  const [r, other] = [applied(first, say), applied(second, say)];
  let law = `${say.operand(second.at)}·${r} = ${other}·${say.operand(first.at)}`;
  if (condition.factor !== undefined) {
    const s = say.operand(condition.factor);
    law = `${first.side === 'left' ? `${r}·${s}` : `${s}·${r}`} = ${other}`;
  }
  const target = applied(unknowns[unknown], say);
  if (left === 0) return `No candidate for $${target}$ allows $${law}$, so this branch is dead.`;
  const values = removed.length === 1 ? `be $${say.element(removed[0])}$` : `lie in $${say.set(removed)}$`;
  return `Since $${law}$, the value $${target}$ cannot ${values}.`;
}

function sentence(problem: Problem, event: SearchEvent, state: SearchState, say: Wording): Prose {
  const { unknowns, table } = problem;
  switch (event.kind) {
    case 'start': {
      const chosen = unknowns.filter(({ representative }) => representative);
      const values = chosen.slice(0, 6).map((unknown) => applied(unknown, say));
      return `Everything follows from $${values.join(', ')}${chosen.length > 6 ? ', …' : ''}$. A value is a candidate if propagating it alone overwrites nothing.`;
    }
    case 'restrict':
      return restrictionSentence(problem, event, state.candidates[event.unknown].length, say);
    case 'store':
      return `Every value is set and every condition holds. That makes ${counted(state.stored, 'result')}.`;
    case 'backtrack':
      return `Back to $${applied(unknowns[event.unknown], say)}$, which has another candidate.`;
    case 'choose':
      return `Choose $${applied(unknowns[event.unknown], say)} = ${say.element(event.value)}$.`;
    case 'propagate': {
      const { side, at } = unknowns[event.unknown];
      const ordered = <Factor>(x: Factor, s: Factor): Factor[] => (side === 'left' ? [x, s] : [s, x]);
      const times = ([a, b]: number[]): number => table.entries[a * table.size + b];
      const s = [...say.names.keys()].find((factor) => times(ordered(at, factor)) !== at);
      if (s === undefined) return `No other element is a multiple of $${say.element(at)}$, so nothing else is set.`;
      const product = ordered(say.operand(event.value), say.operand(s)).join('·');
      const example = `${applied({ side, at: times(ordered(at, s)) }, say)} = ${product} = ${say.element(times(ordered(event.value, s)))}`;
      return `That sets $${side === 'left' ? 'λ' : 'ρ'}$ on all of $${ordered(say.operand(at), 'S^1').join('')}$. For instance, $${example}$.`;
    }
  }
}

/** The elements at which a step sets or restricts a value. */
function touched({ table }: Problem, { side, at }: Unknown, kind: SearchEvent['kind']): number[] {
  return kind === 'propagate' ? [...new Set([at, ...row(tableOf(table, side), at)])] : [at];
}

/** About how many numbers one recording may hold. */
const NUMBERS = 400_000;

export const searchQuestions = {
  'translation-search': question({
    of: aSemigroup,
    takes: 'KIND',
    internal: true,
    summary: 'The steps of Smith’s search',
    answer({ table }, { args, say }): { value: Trace<SearchState>; unknowns: (Unknown & { label: Prose })[] } {
      const sides = readSides(args[0]);
      const problem = translationProblem(table, sides);
      const listed = (maps: Bitranslation): SearchState['maps'] =>
        Object.fromEntries(sides.map((side) => [side, Array.from(maps[side], (v) => (v === UNSET ? null : v))]));
      const limit = Math.min(2000, Math.ceil(NUMBERS / (2 * table.size + problem.unknowns.length)));
      const value = record<SearchState>(
        CODE,
        (step) => {
          let stored = 0;
          const search = solutions(problem, (event, candidates, maps) => {
            if (event.kind === 'store') stored++;
            const unknown = 'unknown' in event ? event.unknown : undefined;
            const removed = event.kind === 'restrict' ? event.removed : undefined;
            const state = { maps: listed(maps), candidates: candidates.slice(), unknown, removed, stored };
            const line = event.kind !== 'restrict' ? LINES[event.kind] : event.condition.factor === undefined ? 3 : 2;
            const lit = unknown === undefined ? [] : touched(problem, problem.unknowns[unknown], event.kind);
            step({ line, says: sentence(problem, event, state, say), lit, state });
          });
          while (!search.next().done);
        },
        limit,
      );
      return { value, unknowns: problem.unknowns.map((unknown) => ({ ...unknown, label: applied(unknown, say) })) };
    },
  }),
};
