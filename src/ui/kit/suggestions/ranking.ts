import { plainText } from '../../../language/prose/prose';
import type { WellKnown } from '../../../questions/suggestions/well-known';
import type { Findable } from './suggestion';

const FILLERS = new Set('the a an of on with is it its what why that order elements size'.split(' '));

const plain = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\\(?:math\w+)?|[${}]/g, '');
const joined = (text: string): string =>
  plain(text)
    .replaceAll('×', 'x')
    .replaceAll('⋊', ':')
    .replace(/[\s^_-]/g, '');
/** A hyphen parts two words, and also joins them into one: near-field is found by "field" and by "nearfield". */
const wordsOf = (text: string): string[] => plain(`${text} ${text.replaceAll('-', '')}`).match(/[\p{L}\p{N}]+/gu) ?? [];

interface Keys {
  names: string[];
  titleWords: string[];
  otherWords: string[];
}

const known = new WeakMap<Findable, Keys>();

function keysOf(item: Findable): Keys {
  if (!known.has(item)) {
    const names = [plainText(item.title), ...(item.names ?? [])];
    const titleWords = wordsOf(names.join(' ')).filter((word) => !/^\d+$/.test(word));
    known.set(item, { names: names.map(joined), titleWords, otherWords: wordsOf(item.words ?? '') });
  }
  return known.get(item)!;
}

/** How an item fits what is typed, from the best to the worst. */
export const [EXACT, START, IN_TITLE, IN_WORDS, LAST_NUMBER_UNFINISHED] = [0, 1, 2, 3, 4];

/** The items that fit a text, the best first, and otherwise in their own order. */
export function ranked<Item extends Findable>(items: readonly Item[], text: string): { item: Item; fit: number }[] {
  const whole = joined(text);
  const all =
    plain(text)
      .replace(/(?<=\p{L})_(?=\d)/gu, '')
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  const tokens = all.filter((word) => !FILLERS.has(word)).map((word) => word.replace(/(?<=\p{L}{4})s$/u, ''));
  // "Is it a ring" names the fact Ring, and "radical" the view Radicals.
  const stem = tokens.join('');
  const exact = /\d/.test(stem) ? [whole] : [whole, stem, `${stem}s`];
  const isIn = (words: readonly string[], token: string, unfinished = false): boolean =>
    /^\d+$/.test(token) && !unfinished ? words.includes(token) : words.some((word) => word.startsWith(token));
  function fitOf({ names, titleWords, otherWords }: Keys): number | undefined {
    if (names.some((name) => exact.includes(name))) return EXACT;
    if (names.some((name) => name.startsWith(whole))) return START;
    if (tokens.length === 0) return undefined;
    const missing = tokens.filter((token) => !isIn(titleWords, token));
    if (missing.length === 0) return IN_TITLE;
    if (missing.every((token) => isIn(otherWords, token))) return IN_WORDS;
    return missing.every((token) => isIn(otherWords, token, token === tokens.at(-1)))
      ? LAST_NUMBER_UNFINISHED
      : undefined;
  }
  const found: { item: Item; fit: number }[] = [];
  for (const item of items) {
    const fit = fitOf(keysOf(item));
    if (fit !== undefined) found.push({ item, fit });
  }
  return found.sort((a, b) => a.fit - b.fit);
}

/** Works out the keys ahead of the first search. */
export const prepare = (items: readonly Findable[]): void => items.forEach(keysOf);

/** A structure as it is looked up: by its kind and its order too. */
export const findable = (entry: WellKnown): WellKnown => ({
  ...entry,
  words: `${entry.words} ${entry.kind} ${entry.order}`,
});
