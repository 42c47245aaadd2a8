import type { Group } from '../group/group';
import { addMaps, compose, keyOf, negateMap, type Values } from '../group/maps';

/** How a map is made from the generators. Subterms are shared, so a term is a graph and may be very deep. */
export type Term =
  | { readonly kind: 'zero' }
  | { readonly kind: 'generator'; readonly index: number }
  | { readonly kind: 'negate'; readonly a: Term }
  | { readonly kind: 'add' | 'compose'; readonly a: Term; readonly b: Term };

export const ZERO: Term = { kind: 'zero' };

const generatorTerms: Term[] = [];

export const generatorTerm = (index: number): Term => (generatorTerms[index] ??= { kind: 'generator', index });

export const sumTerm = (a: Term, b: Term): Term => (a === ZERO ? b : b === ZERO ? a : { kind: 'add', a, b });

export const negativeTerm = (a: Term): Term => (a === ZERO ? a : a.kind === 'negate' ? a.a : { kind: 'negate', a });

/** −a + b */
export const differenceTerm = (a: Term, b: Term): Term => sumTerm(negativeTerm(a), b);

/** −a − b + a + b */
export const commutatorTerm = (a: Term, b: Term): Term => differenceTerm(sumTerm(b, a), sumTerm(a, b));

/** a after b. */
export const compositeTerm = (a: Term, b: Term): Term => (a === ZERO ? a : { kind: 'compose', a, b });

/** One line of a straight-line program. Its numbers are positions of earlier lines, except a generator's. */
export type ProgramStep = ['generator', number] | ['negate', number] | ['add' | 'compose', number, number];

/**
 * The term as a straight-line program with the values of each line. No two lines have the same values, and the last
 * is the term's. Zero is written e − e.
 */
export function toProgram(
  term: Term,
  group: Group,
  maps: readonly Values[],
): { steps: ProgramStep[]; values: Values[] } {
  const steps: ProgramStep[] = [];
  const values: Values[] = [];
  const lineOfValues = new Map<string, number>();
  const emit = (step: ProgramStep): number => {
    const result = evaluateStep(step, group, maps, values);
    const key = keyOf(result);
    if (!lineOfValues.has(key)) {
      lineOfValues.set(key, steps.push(step) - 1);
      values.push(result);
    }
    return lineOfValues.get(key)!;
  };
  const lines = new Map<Term, number>();
  for (const pending = [term]; pending.length > 0;) {
    const next = pending[pending.length - 1];
    const parts = 'b' in next ? [next.a, next.b] : 'a' in next ? [next.a] : [];
    const missing = parts.find((part) => !lines.has(part));
    if (missing) {
      pending.push(missing);
      continue;
    }
    const [a, b] = parts.map((part) => lines.get(part)!);
    if (next.kind === 'zero')
      lines.set(next, emit(['add', emit(['generator', 0]), emit(['negate', emit(['generator', 0])])]));
    else if (next.kind === 'generator') lines.set(next, emit(['generator', next.index]));
    else lines.set(next, emit(next.kind === 'negate' ? ['negate', a] : [next.kind, a, b]));
    pending.pop();
  }
  return keepNeeded(steps, values, lines.get(term)!);
}

/** The map that a term stands for. */
export const valuesOfTerm = (term: Term, group: Group, maps: readonly Values[]): Values =>
  toProgram(term, group, maps).values.at(-1)!;

function evaluateStep(step: ProgramStep, group: Group, maps: readonly Values[], earlier: readonly Values[]): Values {
  if (step[0] === 'generator') return maps[step[1]];
  if (step[0] === 'negate') return negateMap(group, earlier[step[1]]);
  const [a, b] = [earlier[step[1]], earlier[step[2]]];
  return step[0] === 'add' ? addMaps(group, a, b) : compose(a, b);
}

function keepNeeded(steps: ProgramStep[], values: Values[], last: number): { steps: ProgramStep[]; values: Values[] } {
  const needed = new Set([last]);
  for (let line = last; line >= 0; line--) {
    const [kind, ...parts] = steps[line];
    if (needed.has(line) && kind !== 'generator') for (const part of parts) needed.add(part);
  }
  const kept = [...needed].sort((a, b) => a - b);
  const position = new Map(kept.map((line, i) => [line, i]));
  const renumber = ([kind, ...parts]: ProgramStep): ProgramStep =>
    [kind, ...parts.map((part) => (kind === 'generator' ? part : position.get(part)!))] as ProgramStep;
  return { steps: kept.map((line) => renumber(steps[line])), values: kept.map((line) => values[line]) };
}
