import type { Source } from './source';

const SCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉';

/** Turns superscript and subscript digits into plain ones. */
export const plainDigits = (text: string): string =>
  text.replace(/[⁰¹²³⁴-⁹₀-₉]/g, (digit) => String(SCRIPT_DIGITS.indexOf(digit) % 10));

export function readInteger(source: Source, least = 0): number {
  const text = plainDigits(source.text);
  if (!/^\d+$/.test(text)) source.refuse(`Expected a whole number but found ${source.quoted}.`);
  if (Number(text) < least) source.refuse(`Expected a number from ${least} up but found ${text}.`);
  return Number(text);
}

/** Text in double quotes, escaped as in JSON. */
export function readString(source: Source): string {
  try {
    const value: unknown = JSON.parse(source.text);
    if (typeof value === 'string') return value;
  } catch {
    // Refused below, like any other argument that is no string.
  }
  return source.refuse(`Expected text in double quotes but found ${source.quoted}.`);
}

export function readChoice<Choice extends string>(source: Source, choices: readonly Choice[]): Choice {
  const choice = choices.find((option) => option.toLowerCase() === source.text.toLowerCase());
  return choice ?? source.refuse(`Expected one of ${choices.join(', ')} but found ${source.quoted}.`);
}

/** The items of `[a, b, …]` or `{a, b, …}`. */
export function readList(source: Source, what: string): Source[] {
  return (
    source.inside('[{')?.split() ?? source.refuse(`Expected ${what} in square brackets but found ${source.quoted}.`)
  );
}
