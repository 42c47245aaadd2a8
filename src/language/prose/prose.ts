import { subscript } from '../../algebra/sub-and-superscripts';

/**
 * A sentence with mathematics in it. The mathematics stands between dollar signs and is plain Unicode, not TeX, with
 * `_x`, `_{xy}`, `^x` and `^{xy}` for scripts. A backslash makes the next character stand for itself.
 */
export type Prose = string;

/** Makes a user's text safe to put into prose, inside dollar signs or outside them. */
export const literal = (text: string): Prose => text.replace(/[\\$_^}]/g, '\\$&');

export interface Run {
  text: string;
  style: 'text' | 'math' | 'subscript' | 'superscript';
}

export function runsOf(prose: Prose): Run[] {
  const unescape = (text: string): string => text.replace(/\\(.)/gsu, '$1');
  const runs: Run[] = [];
  let math = false;
  const piece = /\$|([_^])(?:\{((?:\\.|[^\\}$])*)\}|(\\.|[^\\$]))|(?:\\.|[^\\$_^])+|./gsu;
  for (const [text, script, braced, single] of prose.matchAll(piece)) {
    if (text === '$') math = !math;
    else if (math && script)
      runs.push({ text: unescape(braced ?? single), style: script === '_' ? 'subscript' : 'superscript' });
    else runs.push({ text: unescape(text), style: math ? 'math' : 'text' });
  }
  return runs;
}

/** The sentence for a terminal or a screen reader. */
export function plainText(prose: Prose): string {
  const script = (mark: string, text: string): string => mark + (text.length > 1 ? `(${text})` : text);
  const below = (text: string): string => (/^\d$/.test(text) ? subscript(Number(text)) : script('_', text));
  return runsOf(prose)
    .map(({ text, style }) =>
      style === 'subscript' ? below(text) : style === 'superscript' ? script('^', text) : text,
    )
    .join('');
}

/** "1 element", "2 elements". */
export const counted = (count: number | bigint, noun: string, plural = `${noun}s`): string =>
  `${count.toLocaleString('en')} ${Number(count) === 1 ? noun : plural}`;

/** "a", "a and b", "a, b and c". */
export const listed = (items: readonly string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items[items.length - 1]}`;
