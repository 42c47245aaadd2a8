import type { Prose } from '../../language/prose/prose';
import type { Convention } from '../../language/prose/wording';

/** What `@name` stands for: `text` in an expression, and in a sentence a formula, the engine's prose, or that text. */
export interface Value {
  text: string;
  tex?: string;
  prose?: Prose;
}

export type Values = Readonly<Record<string, Value>>;

/** `@name`, or `@{name}` where a letter or digit follows. */
export const VARIABLE = /@(?:([A-Za-z][A-Za-z\d]*)|\{([A-Za-z][A-Za-z\d]*)\})/g;

export const variablesIn = (template: string): string[] =>
  [...template.matchAll(VARIABLE)].map(([, bare, braced]) => bare ?? braced);

/** A name that `write` does not know stays as it is. */
export const filled = (template: string, write: (name: string) => string | undefined): string =>
  template.replace(VARIABLE, (whole, bare?: string, braced?: string) => write(bare ?? braced!) ?? whole);

export const valueNamed = (values: Values, name: string): Value | undefined =>
  Object.hasOwn(values, name) ? values[name] : undefined;

/** Braces further apart than this are taken not to belong together, which keeps reading linear. */
const LONGEST_GROUP = 4000;

/** Where the group that opens at `start` closes, and where its own first bar stands. */
function group(text: string, start: number): { end: number; bar: number } | null {
  let [depth, bar] = [0, -1];
  for (let i = start; i < Math.min(text.length, start + LONGEST_GROUP); i++) {
    if (text[i] === '\\') i++;
    else if (text[i] === '{') depth++;
    else if (text[i] === '|' && depth === 1 && bar < 0) bar = i;
    else if (text[i] === '}' && --depth === 0) return { end: i, bar };
  }
  return null;
}

/**
 * The text for a reader of one convention. `{{a|b}}` is a in the right one and b in the left. `\mul{a}{b}…` is a
 * product and `\act{n}{γ}` an action, each given as the right convention orders it.
 */
export function inConvention(text: string, convention: Convention, depth = 0): string {
  if (depth > 20) return text;
  const inner = (from: number, to: number): string => inConvention(text.slice(from, to), convention, depth + 1);
  const opening = /\\(mul|act)(?=\{)|\\.|\{(?=\{)/gs;
  let [written, from] = ['', 0];
  for (let match; (match = opening.exec(text));) {
    let end = opening.lastIndex;
    let replacement: string;
    if (match[1]) {
      const factors: string[] = [];
      for (let next; text[end] === '{' && (next = group(text, end)); end = next.end + 1)
        factors.push(inner(end + 1, next.end));
      if (convention === 'left') factors.reverse();
      replacement = ` ${factors.join(match[1] === 'mul' ? ' \\cdot ' : ' ')}`;
      if (!/[A-Za-z]/.test(text[match.index - 1] ?? '')) replacement = replacement.slice(1);
    } else {
      const choice = match[0] === '{' ? group(text, end) : null;
      if (!choice || choice.bar < 0 || text[choice.end + 1] !== '}') continue;
      replacement = convention === 'right' ? inner(end + 1, choice.bar) : inner(choice.bar + 1, choice.end);
      end = choice.end + 2;
    }
    written += text.slice(from, match.index) + replacement;
    opening.lastIndex = from = end;
  }
  return written + text.slice(from);
}

/** A slide's note may also mark its formulas as LaTeX does, with `\(…\)` and `\[…\]`. */
export const withDollars = (note: string): string =>
  note.replace(
    /\\\[((?:\\[^[\]]|[^\\])+)\\\]|\\\(((?:\\[^()]|[^\\])+)\\\)|\\./gs,
    (whole, displayed?: string, inline?: string) => (displayed ? `$$${displayed}$$` : inline ? `$${inline}$` : whole),
  );
