import { literal, type Prose } from '../../language/prose/prose';
import type { Convention } from '../../language/prose/wording';

export type NotePiece = { prose: Prose } | { tex: string };

/**
 * A slide's note, ready to set. `{{a|b}}` is a in the right convention and b in the left. Between dollar signs stands
 * TeX; a formula with no command in it needs no TeX engine, and becomes prose. `\$` is a dollar sign.
 */
export function readNote(note: string, convention: Convention): NotePiece[] {
  const chosen = note.replace(/\{\{([^{|]*)\|([^{|]*?)\}\}/g, convention === 'right' ? '$1' : '$2');
  const pieces: NotePiece[] = [];
  for (const [text, formula] of chosen.matchAll(/\\\$|\$((?:\\.|[^\\$])+)\$|[^\\$]+|./gs)) {
    const last = pieces.at(-1);
    if (formula?.includes('\\')) {
      pieces.push({ tex: formula });
      continue;
    }
    const prose = formula ? `$${formula.replaceAll('-', '−')}$` : literal(text === '\\$' ? '$' : text);
    if (last && 'prose' in last) last.prose += prose;
    else pieces.push({ prose });
  }
  return pieces;
}
