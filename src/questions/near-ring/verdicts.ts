import type { NearRing } from '../../algebra/near-ring/near-ring';
import type { Pair } from '../../algebra/table/table';
import type { Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import type { Answer } from '../question';

export interface YesNoAnswer extends Answer<boolean> {
  /** The cells of the multiplication table that the reason reads. */
  cells?: Pair[];
  /** Whether the reason reads the addition table instead. */
  inAddition?: boolean;
}

export const yes = (reason: Prose, lit?: number[]): YesNoAnswer => ({ value: true, reason, lit });

/** A no, whose witness is a list of elements. */
export const no = (reason: Prose, witness?: number[], cells?: Pair[]): YesNoAnswer => ({
  value: false,
  reason,
  witness,
  lit: witness && [...new Set(witness)],
  cells,
});

/** A product of elements, in the reader's order. */
export const factors = (say: Wording, ...elements: number[]): Prose => say.times(...elements.map(say.operand));

/** "$a·b = c$" */
export const productEquation = (nearRing: NearRing, say: Wording, a: number, b: number): Prose =>
  `$${factors(say, a, b)} = ${say.element(nearRing.multiply(a, b))}$`;

/** A power of an element, in brackets unless its name is one symbol, a number or bracketed already. */
export const power = (say: Wording, a: number, exponent: number | string): Prose =>
  `${/^(.|\d+|\([^()]*\)|\[.*\])$/u.test(say.names[a]) ? say.element(a) : `(${say.element(a)})`}^{${exponent}}`;

export function unequalSums({ group }: NearRing, say: Wording, [a, b]: Pair): YesNoAnswer {
  const sum = (x: number, y: number): Prose =>
    `$${say.operand(x)} + ${say.operand(y)} = ${say.element(group.add(x, y))}$`;
  return { ...no(`${sum(a, b)} but ${sum(b, a)}.`, [a, b]), inAddition: true };
}

export function leftLawRefuted(nearRing: NearRing, say: Wording, a: number, [b, c]: Pair): YesNoAnswer {
  const { group } = nearRing;
  const sum = group.add(b, c);
  const whole = `${say.times(say.operand(a), `(${say.operand(b)} + ${say.operand(c)})`)} = ${say.element(nearRing.multiply(a, sum))}`;
  const parts = `${factors(say, a, b)} + ${factors(say, a, c)} = ${say.element(group.add(nearRing.multiply(a, b), nearRing.multiply(a, c)))}`;
  return no(
    `$${whole}$ but $${parts}$.`,
    [a, b, c],
    [b, c, sum].map((x) => [a, x]),
  );
}

/** The verdict with some words before its reason. */
export const prefaced = (preface: Prose, verdict: YesNoAnswer): YesNoAnswer => ({
  ...verdict,
  reason: `${preface} ${verdict.reason}`,
});

/** A map as the list of its values, cut short if it is long. */
export const valueList = (say: Wording, map: ArrayLike<number>): Prose => `[${say.set(Array.from(map)).slice(1, -1)}]`;
