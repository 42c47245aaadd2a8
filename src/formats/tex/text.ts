import katex from 'katex';
import { runsOf, type Prose } from '../../language/prose/prose';
import { toTex } from './tex';

const IN_TEXT = new Map([
  ...[...'#$%&_{}'].map((c) => [c, `\\${c}`] as const),
  ...[...'[]*'].map((c) => [c, `{${c}}`] as const),
  ...Object.entries({
    '\\': '\\textbackslash{}',
    '^': '\\textasciicircum{}',
    '~': '\\textasciitilde{}',
    '<': '\\textless{}',
    '>': '\\textgreater{}',
    '|': '\\textbar{}',
    '`': '{`}',
    '‘': '{`}',
    '’': "{'}",
    '“': '{``}',
    '”': "{''}",
    '–': '{--}',
    '—': '{---}',
    '…': '\\dots{}',
    '§': '\\S{}',
    ı: '\\i{}',
    '\u00a0': '~',
  }),
]);

/** TeX's accents, in the order of their combining marks. */
const [MARKS, ACCENTS] = [
  '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327',
  '`\'^~=u."rHvdc',
];

/** Any text as LaTeX that shows that text and does nothing else. */
export const texText = (text: string): string =>
  text.normalize().replace(/[⁰¹²³⁴-⁹₀-₉]+|-(?=-)|[^A-Za-z\d .,;:!?()'/+=@-]/gu, (piece) => {
    if (IN_TEXT.has(piece)) return IN_TEXT.get(piece)!;
    if (piece === '-') return '{-}';
    if (/[\s\p{Cc}]/u.test(piece)) return ' ';
    const [letter, mark, more] = piece.normalize('NFD');
    if (/[A-Za-z]/.test(letter) && mark && !more && MARKS.includes(mark))
      return `\\${ACCENTS[MARKS.indexOf(mark)]}{${letter}}`;
    return `\\ensuremath{${toTex(piece)}}`;
  });

/** The characters of a document that pdfLaTeX shows by their codes. */
export const unsetIn = (tex: string): string[] => [
  ...new Set(
    Array.from(tex.matchAll(/\\unichar\{(10[\dA-F]{4}|[\dA-F]{1,5})\}/g), ([, code]) =>
      String.fromCodePoint(parseInt(code, 16)),
    ),
  ),
];

const SCRIPTS = { math: '', subscript: '_', superscript: '^' };

export const texProse = (prose: Prose): string =>
  runsOf(prose)
    .map(({ text, style }) => (style === 'text' ? texText(text) : `\\(${SCRIPTS[style]}{${toTex(text)}}\\)`))
    .join('');

/** KaTeX reads these too, but in LaTeX they would define, fetch or hide something. */
const NOT_A_FORMULA =
  /\\(?:[gex]?def|let|futurelet|global|long|(?:re)?newcommand|providecommand|expandafter|noexpand|url|href|includegraphics|html[A-Za-z]*|verb|message|errmessage|show|[be]group|(?:begin|end)group)(?![A-Za-z])|\^\^|\\@/;

/** What `toTex` writes and KaTeX does not know. */
const MACROS = { '\\unichar': '\\text{#1}', '\\mbox': '\\text{#1}' };

/** KaTeX's own short names, which LaTeX lacks. */
export const KATEX_DEFINITIONS = [
  ...[...'NRZ'].map((set) => `\\providecommand{\\${set}}{\\mathbb{${set}}}`),
  '\\providecommand{\\lt}{<}\\providecommand{\\gt}{>}',
].join('');

/** An author's formula for LaTeX, or undefined if it is anything but a formula that the page sets. */
export function texFormula(tex: string): string | undefined {
  const bare = tex.replace(/\\[\\%]/g, ' ');
  if (NOT_A_FORMULA.test(bare) || bare.includes('%')) return undefined;
  try {
    katex.renderToString(tex, { output: 'mathml', displayMode: true, strict: false, macros: { ...MACROS } });
  } catch {
    return undefined;
  }
  return tex
    .replace(/\s+/g, ' ')
    .replace(/\\(begin|end)\{(align|gather)\*?\}/g, '\\$1{$2ed}')
    .replace(/[^\0-~]+/gu, (signs) => `\\ensuremath{${toTex(signs)}}`);
}
