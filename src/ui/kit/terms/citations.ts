import type { Prose } from '../../../language/prose/prose';

/** The names by which a sentence cites a work. Help's bibliography has an entry for each. */
export const AUTHORS = ['Binder–Mayr', 'Golev', 'Polach', 'Smith', 'Das', 'Pilz', 'Clay', 'Horváth and Szabó'] as const;

export type Author = (typeof AUTHORS)[number];

/** The place of a work in Help, or of one of its numbered results, as in `binder-mayr-theorem-6.1`. */
export const placeOf = (author: Author, result?: string): string =>
  (result ? `${author} ${result}` : author).normalize('NFD').replace(/\p{M}/gu, '').replace(/[ –]/g, '-').toLowerCase();

const RESULT = String.raw`(?:Theorem|Proposition|Corollary|Lemma|Remark|Definition|Algorithm) \d+(?:\.\d+)?`;
const NAMED = String.raw`(${AUTHORS.join('|')})(?:(?:,|[’']s) (${RESULT}))?`;
const FORMULA = String.raw`\\.|\$(?:\\.|[^\\$])*\$`;
const scanner = new RegExp(String.raw`(?<!\p{L})(?:${NAMED}|(Algorithm \d))(?!\p{L})|${FORMULA}`, 'gsu');

/** Cuts prose into pieces, with each citation as one. An algorithm's number alone is Binder and Mayr's. */
export function splitCitations(prose: Prose): { text: Prose; place?: string }[] {
  const pieces: { text: Prose; place?: string }[] = [];
  let from = 0;
  for (const match of prose.matchAll(scanner)) {
    const [text, author, result, algorithm] = match;
    if (!author && !algorithm) continue;
    const place = placeOf((author ?? 'Binder–Mayr') as Author, result ?? algorithm);
    pieces.push({ text: prose.slice(from, match.index) }, { text, place });
    from = match.index + text.length;
  }
  return [...pieces, { text: prose.slice(from) }].filter(({ text }) => text !== '');
}
