import { blockOf, quantify, variableIn, type Formula, type Quantified, type Slot } from './formula';
import { Use, type Registers } from './registers';

// A quantifier straight over an equation is most of a census's work. In a small near-ring it is quicker to do each
// look-up for all values of the variable in one loop, than to do all look-ups for one value and stop early.

export const MOST_SWEPT = 32;

/** The equation that the formula asserts or denies, if it is no more than that. */
export function equationIn(formula: Formula): (Formula & { kind: 'equation' }) | null {
  const atom = formula.kind === 'not' ? formula.of : formula;
  return atom.kind === 'equation' ? atom : null;
}

/**
 * The same formula, with the variables that are only ever factors on one side quantified first. They take few values,
 * and the innermost loop should be a long one. `trial` is used up.
 */
export function longestLast(slots: readonly Slot[], formula: Quantified, trial: () => Registers): Quantified {
  const { bound, body } = blockOf(slots, formula);
  const equation = equationIn(body);
  if (!equation || bound.length < 2 || variableIn(slots, formula.slot).range !== 'element') return formula;
  const layout = trial();
  const places = slots.map((slot, i) => ('range' in slot ? layout.bind(i, slot.range !== 'element') : -1));
  for (const side of [equation.left, equation.right]) layout.uses[layout.of(side)] = Use.other;
  const isFactor = (slot: number): boolean => [Use.leftFactor, Use.rightFactor].includes(layout.uses[places[slot]]);
  return quantify(
    formula.kind,
    [...bound.filter(isFactor), ...bound.filter((slot) => !isFactor(slot))],
    body,
  ) as Quantified;
}

/**
 * Counts the values of the variable in register `place` at which the two registers `sides` agree. `code` is the look-ups
 * that depend on it, and `r` holds all other registers.
 */
export function sweeper(
  code: Int32Array,
  place: number,
  sides: readonly number[],
  n: number,
): (r: Int32Array, memory: Uint16Array) => number {
  // Each register that varies gets a row of n values.
  const rows = new Map([[place, 0]]);
  for (let i = 0; i < code.length; i += 4) rows.set(code[i], rows.size * n);
  const values = new Int32Array(rows.size * n);
  for (let x = 0; x < n; x++) values[x] = x;
  /** A row's start, or the complement of a register that does not vary. */
  const operand = (register: number): number => rows.get(register) ?? ~register;
  const steps = code.map((entry, i) => (i % 4 === 1 ? entry : operand(entry)));
  const [varying, other] = sides.map(operand).sort((a, b) => b - a);

  return (r, memory) => {
    for (let i = 0; i < steps.length; i += 4) {
      const to = steps[i];
      const table = steps[i + 1];
      const a = steps[i + 2];
      const b = steps[i + 3];
      if (a < 0) {
        const row = table + r[~a] * n;
        for (let x = 0; x < n; x++) values[to + x] = memory[row + values[b + x]];
      } else if (b < 0) {
        const column = table + r[~b];
        for (let x = 0; x < n; x++) values[to + x] = memory[column + values[a + x] * n];
      } else for (let x = 0; x < n; x++) values[to + x] = memory[table + values[a + x] * n + values[b + x]];
    }
    let count = 0;
    if (other < 0) for (let x = 0, value = r[~other]; x < n; x++) count += +(values[varying + x] === value);
    else for (let x = 0; x < n; x++) count += +(values[varying + x] === values[other + x]);
    return count;
  };
}
