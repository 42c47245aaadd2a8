const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

export const superscript = (n: number): string => String(n).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);

export const subscript = (n: number): string => String(n).replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);

/** "r³" for r and 3, "r" for 1, and nothing for 0. */
export const powerName = (base: string, exponent: number): string =>
  exponent === 0 ? '' : exponent === 1 ? base : base + superscript(exponent);
