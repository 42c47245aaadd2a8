const each = (count: number, names: string): [string, number][] => names.split(' ').map((name) => [name, count]);

/**
 * Commands that rule, space, colour or frame, with the number of arguments that show nothing. An argument after those,
 * as in `\textcolor{red}{a}`, is the cell's text.
 */
const SILENT_ARGUMENTS = new Map([
  ...each(0, 'hline hdashline firsthline lasthline thickhline endhead endfirsthead endfoot endlastfoot morecmidrules'),
  ...each(0, 'boxed fbox underline uline ul hl cancel bcancel xcancel sout ensuremath pmb bold Bbb clap llap rlap'),
  ...each(0, 'bfseries itshape scshape slshape upshape mdseries rmfamily sffamily ttfamily normalfont em sf tt sl sc'),
  ...each(0, 'tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge boldmath unboldmath cal'),
  ...each(0, 'displaystyle scriptstyle scriptscriptstyle big Big bigl bigr Bigl Bigr bigg biggl biggr relax protect'),
  ...each(0, 'centering raggedright raggedleft arraybackslash hfil hfill hss strut vline omit nobreak xspace noindent'),
  ...each(
    0,
    'enspace enskip thinspace negthinspace medspace thickspace space nonumber notag smallskip medskip bigskip',
  ),
  ...each(1, 'noalign cline cdashline cmidrule hhline tabucline Xhline hlineB caption label footnote'),
  ...each(1, 'phantom hphantom vphantom hspace vspace mspace tikzmark SetCell SetRow rowfont RowStyle Block'),
  ...each(1, 'tikzmarknode'),
  ...each(1, 'color textcolor cellcolor rowcolor arrayrulecolor colorbox raisebox scalebox rotatebox parbox href'),
  ...each(2, 'multicolumn multirow rule fcolorbox resizebox Xcline setlength fontsize'),
  ...each(3, 'specialrule'),
]);

/** Those that may have options in square brackets, and no other argument that is dropped. */
const WITH_OPTIONS = new Set(
  'toprule midrule bottomrule addlinespace bigstrut makebox framebox makecell thead smash shortstack bbox'.split(' '),
);

const OPTION = /\s*(?:\[[^[\]]{0,99}\]|\([lr][^()]{0,30}\)(?=\s*\{))/y;
const RULE_OPTION = /\[(?=[^\]]{0,40}(?:\d\s*(?:pt|em|ex|mm|cm)|dashed|dotted|solid|\\[a-z]*width))[^\]]{0,60}\]/y;
/** A cell of a TikZ matrix may start with options, and a drawing around a cell has its text in a node. */
const TIKZ = /^\|\[[^\]]{0,99}\]\||\\tikz\b[^;]{0,200}?\\node[^{};]{0,200}(\{[^;]{0,200}\})\s*;/g;
const LENGTH = String.raw`\s*-?[\d.]{1,9}\s*(?:pt|em|ex|mm|cm|mu|in)`;
const PRIMITIVE = new RegExp(
  String.raw`\\(?:m?kern|[hvm]skip)${LENGTH}|\\[hv]rule(?:\s*(?:height|width|depth)${LENGTH})*`,
  'g',
);

function past(pattern: RegExp, tex: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(tex) ? pattern.lastIndex : at;
}

/** The offset past one argument: a group in braces, a command or a character. */
export function pastArgument(tex: string, from: number): number {
  let at = past(/\s*/y, tex, from);
  if (tex[at] !== '{') return past(/\\[a-zA-Z]+|\\?[^]/y, tex, at);
  for (let depth = 0; at < tex.length; at++)
    if (tex[at] === '\\') at++;
    else if (tex[at] === '{') depth++;
    else if (tex[at] === '}' && --depth === 0) return at + 1;
  return tex.length;
}

export function pastOptions(tex: string, from: number): number {
  let at = from;
  for (let next; (next = past(OPTION, tex, at)) > at;) at = next;
  return at;
}

/** The TeX without what only dresses its text. */
export function withoutMarkup(source: string): string {
  if (!/\\|^\|\[/.test(source)) return source;
  const tex = source.replace(TIKZ, '$1').replace(PRIMITIVE, '');
  const command = /\\(?:([a-zA-Z]+)|[^])/g;
  let [kept, from] = ['', 0];
  for (let match; (match = command.exec(tex));) {
    const count = SILENT_ARGUMENTS.get(match[1]);
    if (count === undefined && !WITH_OPTIONS.has(match[1])) continue;
    let at = command.lastIndex;
    if (count && tex[at] === '*') at++;
    // After a rule, [0] is more likely the label of the row than an option.
    if (!count) at = /rule|line/.test(match[1]) ? past(RULE_OPTION, tex, at) : count === 0 ? at : pastOptions(tex, at);
    for (let i = 0; i < (count ?? 0); i++) at = pastArgument(tex, pastOptions(tex, at));
    // The empty group keeps a command before this one from running into the letters after it.
    kept += `${tex.slice(from, match.index)}{}`;
    command.lastIndex = from = past(/ */y, tex, at);
  }
  return kept + tex.slice(from);
}
