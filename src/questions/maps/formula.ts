import type { NGroup } from '../../algebra/n-group/n-group';
import { toProgram, type Term } from '../../algebra/maps/term';
import { subscript } from '../../algebra/sub-and-superscripts';
import { listed, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';

/** A term as it is printed: a sum of multiples of products. The empty sum is zero. */
export type Formula = readonly { text: Prose; times: number }[];

export const named = (text: Prose): Formula => [{ text, times: 1 }];

export function written(formula: Formula): Prose {
  const summands = formula.map(({ text, times }, i) => {
    const sign = i === 0 ? (times < 0 ? '−' : '') : times < 0 ? ' − ' : ' + ';
    return sign + (Math.abs(times) > 1 ? Math.abs(times) : '') + text;
  });
  return summands.join('') || '0';
}

export function sumFormula(a: Formula, b: Formula): Formula {
  const [last, first] = [a.at(-1), b.at(0)];
  if (!last || last.text !== first?.text) return [...a, ...b];
  const times = last.times + first.times;
  return [...a.slice(0, -1), ...(times === 0 ? [] : [{ text: last.text, times }]), ...b.slice(1)];
}

const negativeFormula = (a: Formula): Formula => a.map(({ text, times }) => ({ text, times: -times })).reverse();

/** a after b, in the reader's order. */
export function productFormula(a: Formula, b: Formula, say: Wording): Formula {
  const factor = (formula: Formula): Prose =>
    formula.length > 1 || (formula[0]?.times ?? 1) !== 1 ? `(${written(formula)})` : written(formula);
  return named(say.times(factor(a), factor(b)));
}

/** A formula longer than this gets a name of its own instead of being written into another. */
export const LONGEST_INLINE = 30;

export interface TermLine {
  name: Prose;
  formula: Prose;
  /** The map that this line computes. */
  values: number[];
}

/** A term as definitions t₁, t₂, … of its shared or long subterms, ending with a line called `name`. */
export function termLines(term: Term, of: NGroup, say: Wording, name: Prose): TermLine[] {
  const { steps, values } = toProgram(term, of.group, of.maps);
  const last = steps.length - 1;
  const vanishes = (line: number): boolean => line < last && values[line].every((value) => value === of.group.zero);
  const uses = steps.map((_, line) => Number(line === last));
  for (let line = last; line >= 0; line--) {
    const [kind, ...parts] = steps[line];
    if (uses[line] > 0 && kind !== 'generator' && !vanishes(line)) for (const part of parts) uses[part]++;
  }

  const lines: TermLine[] = [];
  const formulas: Formula[] = [];
  function formulaOf(step: (typeof steps)[number]): Formula {
    if (step[0] === 'generator') return named(say.map(step[1]));
    if (step[0] === 'negate') return negativeFormula(formulas[step[1]]);
    const [a, b] = [formulas[step[1]], formulas[step[2]]];
    return step[0] === 'add' ? sumFormula(a, b) : productFormula(a, b, say);
  }
  steps.forEach((step, line) => {
    formulas[line] = uses[line] === 0 || vanishes(line) ? [] : formulaOf(step);
    const formula = written(formulas[line]);
    const isSymbol = formulas[line].length <= 1 && !formula.includes('·');
    if (line < last && (isSymbol || (uses[line] === 1 && formula.length <= LONGEST_INLINE))) return;
    lines.push({
      name: line === last ? name : `t${subscript(lines.length + 1)}`,
      formula,
      values: Array.from(values[line]),
    });
    formulas[line] = named(lines[lines.length - 1].name);
  });
  return lines;
}

/** "f = …, where t₁ = …" for a sentence, or null if that would be too long to read. */
export function termInProse(term: Term, of: NGroup, say: Wording, name: Prose = 'f'): Prose | null {
  const lines = termLines(term, of, say, name).map((line) => `$${line.name} = ${line.formula}$`);
  if (lines.length > 3) return null;
  return lines.length === 1 ? lines[0] : `${lines.pop()} (where ${listed(lines)})`;
}
