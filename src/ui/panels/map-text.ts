import { listed, literal, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';

/** A map as it was typed, set as mathematics, without the dollar signs. */
export const typeset = (formula: string): Prose =>
  literal(
    formula
      .replace(/\s*->\s*/, ' ↦ ')
      .replaceAll('-', '−')
      .replaceAll('*', '·'),
  ).replace(/\\\^(\d+)/g, '^{$1}');

const LONGEST = 40;

/** "Here f = f₂ and g is x ↦ 2x. ", for a figure that is shown without the controls that chose them. */
export function whichMaps(texts: Record<string, string>, say: Wording): Prose {
  const clauses = Object.entries(texts).flatMap(([letter, text]) => {
    if (/^f\d+$/.test(text)) return `$${letter} = ${say.map(Number(text.slice(1)) - 1)}$`;
    return text.length > LONGEST || text.startsWith('[') ? [] : `$${letter}$ is $${typeset(text)}$`;
  });
  return clauses.length > 0 ? `Here ${listed(clauses)}. ` : '';
}
