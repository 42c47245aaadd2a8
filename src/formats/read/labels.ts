import { fromTex } from '../tex/tex';
import type { Decisions } from './decisions';
import { fromHtml } from './html';
import { integerIn, quoted } from './rows';

/** A longer cell is no label in another dress. */
const LONGEST_DRESSED = 200;

/** What a label shows, whether it was typed, set in TeX or made by an equation editor: g^{2}, g² and 𝑔² are g^2. */
function typed(label: string): string {
  const text = (/[\\$]/.test(label) ? fromTex(label) : label)
    .replace(/([_^])\s*(?:\{([^{}]*)\}|\(([-−]?\d+)\))/g, '$1$2$3')
    .replace(/[⁰¹²³⁴-ⁿ]+/g, '^$&')
    .replace(/[₀-ₜᵢ-ᵪ]+/g, '_$&')
    .replaceAll('´', "'")
    .normalize('NFKD')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[−‐-―]/g, '-')
    .replace(/[’‘′ʹ]/g, "'")
    .replace(/[″”]/g, "''")
    .replace(/[∗⋆]/g, '*')
    .replace(/[⋅∙]/g, '·')
    .replace(/[⁄∕]/g, '/')
    .replaceAll('\u0305', '\u0304')
    .replace(/\s+/g, ' ')
    .replace(/(?<!\d) | (?!\d)/g, '');
  return String(integerIn(text) ?? text);
}

const LOOK_ALIKES = new Map(
  [...'аеорсхуіјАВЕКМНОРСТХΑΒΕΗΙΚΜΝΟΡΤΧο'].map((c, i) => [c, 'aeopcxyijABEKMHOPCTXABEHIKMNOPTXo'[i]]),
);

/** Without emphasis, quotes, an author's own command, or the marks that a keyboard may leave out: **a_1** is a1. */
const undressed = (label: string): string =>
  typed(
    (/<\/\w+>|&#?\w+;/.test(label) ? fromHtml(label) : label)
      .replace(/^(?:\\[a-zA-Z]+ )+(?=.)/, '')
      .replace(/(?<=[^.,;])[.,;]$/, '')
      .replace(/^(\*{1,3}|_{1,2}|`|"|'{1,3})(.+)\1$|^[“‘«](.+)[”’»]$/, '$2$3')
      .replace(/^['+](?=[\p{L}\p{N}(])/u, ''),
  )
    .replace(/(?<=\p{L})[_^](?=\d)|(?<=[\p{L}\d)])[*·](?=[\p{L}(])/gu, '')
    .replace(/[\u0391-\u0458]/g, (c) => LOOK_ALIKES.get(c) ?? c)
    .replaceAll(',', ' ');

/** The number that a spreadsheet makes of a label: (123) is −123 to an accountant, and 1/2 and 50% are 0.5. */
function retyped(label: string): string {
  const text = typed(label);
  const [, negative, top, bottom, percent] =
    /^(?:\((\d[\d,.]*)\)|(-?\d+)\/(\d+)|([\d.]+)%)$/.exec(text) ?? ([] as (string | undefined)[]);
  const decimal = (digits: string): number => Number(digits.replace(',', '.'));
  const value = negative
    ? -decimal(negative)
    : top
      ? Number(top) / Number(bottom)
      : percent
        ? Number(percent) / 100
        : /\d/.test(text)
          ? decimal(text)
          : NaN;
  return Number.isFinite(value) ? String(Number(value.toPrecision(Number.isInteger(value) ? 16 : 9))) : text;
}

/** Normal forms, from the one that keeps the most differences to those that keep the fewest. */
const SPELLINGS: ((label: string) => string)[] = [
  typed,
  undressed,
  (label) => undressed(label).replaceAll(' ', '').toLowerCase(),
  retyped,
  (label) => undressed(label.replace(/^\[([^[\]]+)\]$|^\(([^()]+)\)$/, '$1$2')),
];

const AMBIGUOUS = -1;

export type Finder = (cell: string) => number | undefined;

/** Finds a label exactly, or else in another spelling if only one label has it. */
export function finder(labels: readonly string[], decisions?: Decisions): Finder {
  const exact = new Map<string, number | undefined>(labels.map((label, i) => [label, i]));
  const indexes: Map<string, number>[] = [];
  function indexFor(spell: (label: string) => string): Map<string, number> {
    const index = new Map<string, number>();
    labels.forEach((label, i) => {
      const key = label.length > LONGEST_DRESSED ? label : spelled(spell, label);
      if (key !== '') index.set(key, index.has(key) ? AMBIGUOUS : i);
    });
    return index;
  }
  function search(cell: string): number | undefined {
    if (cell.length > LONGEST_DRESSED) return undefined;
    for (const [i, spell] of SPELLINGS.entries()) {
      const found = (indexes[i] ??= indexFor(spell)).get(spelled(spell, cell));
      if (found !== undefined) return found === AMBIGUOUS ? undefined : found;
    }
    return undefined;
  }
  let told = false;
  return (cell) => {
    const known = exact.get(cell);
    if (known !== undefined || exact.has(cell)) return known;
    const found = search(cell);
    if (exact.size < 100_000) exact.set(cell, found);
    if (found === undefined || told || integerIn(cell) === (integerIn(labels[found]) ?? NaN)) return found;
    told = true;
    decisions?.note(`Labels are spelled in more than one way: ${quoted(cell)} was read as ${quoted(labels[found])}.`);
    return found;
  };
}

/** Most cells are a small letter or a number, or one after the other, and are in every normal form already. */
const spelled = (spell: (label: string) => string, label: string): string =>
  /^(?:[a-z]+\d*|0|[1-9]\d{0,8})$/.test(label) ? label : spell(label);

/** One spelling for each label among these: the first. Only the mildest normal form applies, since no header helps. */
export const distinctLabels = (cells: readonly string[]): string[] => {
  const first = new Map<string, string>();
  for (const cell of cells) {
    const key = cell.length > LONGEST_DRESSED ? cell : spelled(typed, cell);
    if (!first.has(key)) first.set(key, cell);
  }
  return [...first.values()];
};
