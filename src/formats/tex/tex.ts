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
  let scripted = false;
  const tex = text.replace(/([⁰¹²³⁴-⁹⁺⁻ⁿ]+)|([₀-₉₊₋ₙ]+)|'+|[^]/gu, (piece, up?: string, down?: string) => {
    // TeX refuses a second script or prime on one symbol, so it gets an empty one to stand on.
    const base = scripted ? '{}' : '';
    scripted = Boolean(up ?? down) || piece[0] === "'";
    if (!scripted) return character(piece);
    if (piece[0] === "'") return base + piece;
    const mark = up ? '^' : '_';
    return `${base}${mark}{${[...piece].map((c) => PLAIN[SCRIPTS[mark].indexOf(c)]).join('')}}`;
  });
  return tex.replace(/(?<=[a-zA-Z]) (?![a-zA-Z])/g, '').replace(/\\ $/, '\\ {}');
}

const CHARACTERS = new Map([...COMMANDS, ...SPECIALS].map(([c, tex]) => [tex, c]));
const MARKUP =
  /^\\(?:math[a-z]+|text[a-z]*|[mh]box|boldsymbol|bm|emph|operatorname|left|right|bf|it|rm|q?quad|[,;:!()])$/;
const ACCENTS: Record<string, string> = { bar: '\u0304', overline: '\u0304', hat: '\u0302', tilde: '\u0303' };

const PIECE = new RegExp(
  [
    ...[...SPECIALS.values()].map((tex) => tex.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')),
    String.raw`\\unichar\{([\dA-F]{1,5}|10[\dA-F]{4})\}`,
    String.raw`\\(bar|overline|hat|tilde)(?:\s*\{([^{}]*)\}|\s*(\d)|\s+(\w))`,
    String.raw`([_^])(?:\{([-+\dn]+)\}|([\dn]))`,
    String.raw`\\multicolumn\s*\{1\}\s*\{[^{}]*\}|\\(?:cell|text)?color\s*\{[^{}]*\}|\\[a-zA-Z]+ *|\\.|\s+|[^]`,
  ].join('|'),
  'g',
);

/** The text that a cell of a LaTeX table shows: `g_{0}` is g₀ and `$\alpha$` is α. */
export function fromTex(tex: string): string {
  const text = tex.trim().replace(PIECE, (piece: string, ...groups: (string | undefined)[]) => {
    const [code, accent, inBraces, digit, letter, mark, script, single] = groups;
    const known = CHARACTERS.get(piece) ?? CHARACTERS.get(piece.trimEnd());
    if (known) return known;
    if (code) return String.fromCodePoint(parseInt(code, 16));
    if (accent) return (inBraces ?? digit ?? letter)!.replace(/./gu, `$&${ACCENTS[accent]}`);
    if (mark) return [...(script ?? single)!].map((c) => SCRIPTS[mark as '^' | '_'][PLAIN.indexOf(c)]).join('');
    if (/^\s/.test(piece)) return ' ';
    return /^[{}$]|^\\.*\{./.test(piece) || MARKUP.test(piece.trimEnd()) ? '' : piece;
  });
  return text.trim();
}
