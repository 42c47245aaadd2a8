import { withoutMarkup } from './markup';

const pairs = (list: string): [string, string][] =>
  list.split(' ').map((pair) => [pair[0], `\\${pair.slice(1)}`] as [string, string]);

/** Characters that LaTeX has a command for, without any package. */
const COMMANDS = new Map(
  pairs(
    'αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu νnu ξxi ' +
      'πpi ρrho σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ' +
      'ΦPhi ΨPsi ΩOmega ·cdot ×times ∘circ ∗ast ⋆star •bullet ⊕oplus ⊗otimes ⊙odot ±pm ∞infty ∅emptyset ⟨langle ' +
      '⟩rangle ≤le ≥ge ≅cong ∩cap ∪cup ∧wedge ∨vee ⊥bot ⊤top →to ↦mapsto …ldots ℓell \\backslash ~sim',
  ),
);

/** Braces keep a character from being read as an option of `\\`, and tell a minus sign from a hyphen. */
const SPECIALS = new Map([
  ...[...'#$%&_{} '].map((c) => [c, `\\${c}`] as const),
  ...[...'[]*'].map((c) => [c, `{${c}}`] as const),
  ['−', '{-}'],
  ['^', '\\mbox{\\textasciicircum}'],
  ['"', '\\mbox{\\texttt{\\char34}}'],
  ['⋊', '\\mathbin{\\times\\mkern-3.5mu\\rule{0.4pt}{1.1ex}}'],
]);

const PLAIN = '0123456789+-n';
const SCRIPTS = { '^': '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ', _: '₀₁₂₃₄₅₆₇₈₉₊₋ₙ' };

/** The accented letters that pdfLaTeX sets with its default fonts. */
const ACCENTED = /[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿČčĎďĚěŇňŘřŠšŤťŮůŽžŁłŃńŚśŹźŻżŐőŰű]/;

/** Sets a character that LaTeX has no command for: as itself in XeLaTeX and LuaLaTeX, else as its code. */
export const UNICHAR_DEFINITION =
  '\\providecommand{\\unichar}[1]{\\mbox{\\ifdefined\\Umathcode\\symbol{\\string"#1}\\else[U+#1]\\fi}}';

function character(c: string): string {
  if (COMMANDS.has(c)) return `${COMMANDS.get(c)} `;
  if (SPECIALS.has(c)) return SPECIALS.get(c)!;
  if (/[!-~]/.test(c)) return c;
  return ACCENTED.test(c) ? `\\mbox{${c}}` : `\\unichar{${c.codePointAt(0)!.toString(16).toUpperCase()}}`;
}

/** Any text as LaTeX mathematics that shows that text and does nothing else. `fromTex` gives it back. */
export function toTex(text: string): string {
  let isScript = false;
  const tex = text.replace(/([⁰¹²³⁴-⁹⁺⁻ⁿ]+)|([₀-₉₊₋ₙ]+)|'+|[^]/gu, (piece, up?: string, down?: string) => {
    // TeX refuses a second script or prime on one symbol, so it gets an empty one to stand on.
    const base = isScript ? '{}' : '';
    isScript = Boolean(up ?? down) || piece[0] === "'";
    if (!isScript) return character(piece);
    if (piece[0] === "'") return base + piece;
    const mark = up ? '^' : '_';
    return `${base}${mark}{${[...piece].map((c) => PLAIN[SCRIPTS[mark].indexOf(c)]).join('')}}`;
  });
  return tex.replace(/(?<=[a-zA-Z]) (?![a-zA-Z])/g, '').replace(/\\ $/, '\\ {}');
}

/** Commands that are read but never written. */
const SYNONYMS = pairs(
  "'prime −textminus ·textperiodcentered ·cdotp ·centerdot ×texttimes ∗textasteriskcentered •textbullet ⋄diamond " +
    '⊞boxplus ⊠boxtimes ∅varnothing ∧land ∨lor ¬neg ¬lnot √sqrt ϱvarrho ıimath ȷjmath {lbrace }rbrace [lbrack ]rbrack ' +
    '…dots …cdots …vdots …ddots △triangle †dagger',
);
const CHARACTERS = new Map([...COMMANDS, ...SPECIALS, ...SYNONYMS].map(([c, tex]) => [tex, c]));
const MARKUP =
  /^\\(?:math[a-z]+|text[a-z]*|[mh]box|boldsymbol|bm|emph|operatorname|left|right|bf|it|rm|q?quad|[,;:!>/()[\]])$/;
const ACCENTS: Record<string, string> = {
  bar: '\u0304',
  overline: '\u0304',
  hat: '\u0302',
  widehat: '\u0302',
  tilde: '\u0303',
  widetilde: '\u0303',
  dot: '\u0307',
  vec: '\u20d7',
};

/** The text raised (`^`) or lowered (`_`): in Unicode's small characters where it has them, and else after the mark. */
export function scripted(mark: '^' | '_', text: string): string {
  const plain = text.replace(/\s/g, '').replace(/[−–]/g, '-');
  if (/^['′]*$/.test(plain)) return plain;
  return /^[-+\dn]+$/.test(plain) ? plain.replace(/./g, (c) => SCRIPTS[mark][PLAIN.indexOf(c)]) : mark + plain;
}

const GROUP = String.raw`\{((?:[^{}]|\{[^{}]{0,60}\}){0,60})\}`;
const ARGUMENT = String.raw`\s{0,9}(?:${GROUP}|(\\[a-zA-Z]+|[^\s{}\\]))`;

const PIECE = new RegExp(
  [
    ...[...SPECIALS.values()].map((tex) => tex.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')),
    String.raw`\\unichar\{([\dA-F]{1,5}|10[\dA-F]{4})\}`,
    String.raw`(?:\\(${Object.keys(ACCENTS).join('|')}|textsuperscript|textsubscript)(?![a-zA-Z])|([_^]))${ARGUMENT}`,
    String.raw`\\(?:[dts]?frac|nicefrac|diagbox|backslashbox)${ARGUMENT}${ARGUMENT}`,
    String.raw`(\\[a-zA-Z]+) *(?=(\{[^}])|)|\\.|\s+|[^]`,
  ].join('|'),
  'g',
);

const bracketed = (text: string): string => (/.[-+]/.test(text) ? `(${text})` : text);

/**
 * The text that a cell of a LaTeX table shows: `g_{0}` is g₀ and `$\alpha$` is α. A command of the author's own stays,
 * with a space before its argument.
 */
export const fromTex = (tex: string): string => shown(withoutMarkup(tex.trim()), 0);

function shown(tex: string, depth: number): string {
  const inner = (part = ''): string => (depth < 4 ? shown(part, depth + 1) : part);
  const text = tex.replace(PIECE, (piece: string, ...groups: (string | undefined)[]) => {
    const [code, accent, mark, group, single, above, aboveSingle, below, belowSingle, command, argument] = groups;
    const known = CHARACTERS.get(piece) ?? CHARACTERS.get(piece.trimEnd());
    if (known) return known;
    if (code) return String.fromCodePoint(parseInt(code, 16));
    if (accent && accent in ACCENTS) return inner(group ?? single).replace(/./gu, `$&${ACCENTS[accent]}`);
    if (accent ?? mark) return scripted(mark === '_' || accent === 'textsubscript' ? '_' : '^', inner(group ?? single));
    if ((above ?? aboveSingle) !== undefined)
      return [above ?? aboveSingle, below ?? belowSingle].map((part) => bracketed(inner(part))).join('/');
    if (/^[\s~]/.test(piece)) return ' ';
    if (/^[{}$]/.test(piece) || MARKUP.test(piece.trimEnd())) return '';
    return command && argument ? `${command} ` : piece;
  });
  return text.trim();
}
