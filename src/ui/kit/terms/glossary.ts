import type { Prose } from '../../../language/prose/prose';
import { Wording, type Convention } from '../../../language/prose/wording';
import { groupTerms } from './groups';
import { nGroupTerms } from './n-groups';
import { nearRingTerms } from './near-rings';
import { tableTerms } from './tables';
import type { Term } from './term';

export interface Glossary {
  terms: Term[];
  /** Cuts prose into pieces, with the first mention of each term as a piece of its own. */
  split(prose: Prose): { text: Prose; term?: Term }[];
}

const patternOf = ({ name, written }: Term): string => written ?? `${name.replaceAll('$', '\\$')}s?`;

function build(convention: Convention): Glossary {
  const say = new Wording([], convention);
  const terms = [groupTerms, nGroupTerms, nearRingTerms, tableTerms].flatMap((of) => of(say));
  // A longer name goes first, so that "isomorphism class" is not read as "isomorphism". Formulas are skipped.
  const ordered = terms.toSorted((a, b) => b.name.length - a.name.length);
  const anyTerm = ordered.map((term) => `(${patternOf(term)})`).join('|');
  const scanner = new RegExp(`(?<![\\w-])(?:${anyTerm})(?![\\w-])|\\\\.|\\$(?:\\\\.|[^\\\\$])*\\$`, 'gis');
  return {
    terms,
    split(prose) {
      const pieces: { text: Prose; term?: Term }[] = [];
      let from = 0;
      for (const match of prose.matchAll(scanner)) {
        const term = ordered.find((_, i) => match[i + 1] !== undefined);
        if (!term || pieces.some((piece) => piece.term === term)) continue;
        pieces.push({ text: prose.slice(from, match.index) }, { text: match[0], term });
        from = match.index + match[0].length;
      }
      return [...pieces, { text: prose.slice(from) }].filter(({ text }) => text !== '');
    },
  };
}

const built: Partial<Record<Convention, Glossary>> = {};

export const glossary = (convention: Convention): Glossary => (built[convention] ??= build(convention));
