import type { Prose } from './prose';

const LONGEST_PLAIN = 7;

/** A size for mathematics: its digits if they are few, and otherwise its prime powers. */
export const sizeText = (digits: string, factors: readonly (readonly [number, number])[]): Prose =>
  digits.length <= LONGEST_PLAIN
    ? digits.replace(/\B(?=(\d{3})+$)/g, ',')
    : factors.map(([prime, exponent]) => (exponent > 1 ? `${prime}^{${exponent}}` : prime)).join('·');
