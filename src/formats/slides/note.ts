import { literal, type Prose } from '../../language/prose/prose';
import type { Convention } from '../../language/prose/wording';

export type NotePiece = { prose: Prose } | { tex: string; block?: true };

/** An escaped dollar sign, `$$…$$` or `\[…\]`, `$…$` or `\(…\)`, or plain text. */
const PIECE =
  /\\\$|\$\$((?:\\.|[^\\$])+)\$\$|\\\[((?:\\[^[\]]|[^\\])+)\\\]|\$((?:\\.|[^\\$])+)\$|\\\(((?:\\[^()]|[^\\])+)\\\)|[^\\$]+|./gs;

/**
 * A slide's note, ready to set. `{{a|b}}` is a in the right convention and b in the left. Between dollar signs stands
 * TeX; a formula with no command in it needs no TeX engine, and becomes prose. `\$` is a dollar sign. A formula
 * between double dollar signs gets a line of its own.
 */
export function readNote(note: string, convention: Convention): NotePiece[] {
  const chosen = note.replace(/\{\{([^{|]*)\|([^{|]*?)\}\}/g, convention === 'right' ? '$1' : '$2');
  const pieces: NotePiece[] = [];
  for (const [text, dollars, brackets, dollar, parentheses] of chosen.matchAll(PIECE)) {
    const last = pieces.at(-1);
    const [displayed, formula] = [dollars ?? brackets, dollar ?? parentheses];
    if (displayed) {
      pieces.push({ tex: displayed, block: true });
      continue;
    }
    if (formula?.includes('\\')) {
      pieces.push({ tex: formula });
      continue;
    }
    // A displayed formula has ended the line already.
    const words = last && 'block' in last ? text.replace(/^ *\n/, '') : text;
    const prose = formula ? `$${formula.replaceAll('-', '−')}$` : literal(text === '\\$' ? '$' : words);
    if (last && 'prose' in last) last.prose += prose;
    else pieces.push({ prose });
  }
  return pieces;
}
