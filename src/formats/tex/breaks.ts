/** A formula shorter than this stays on one line. */
const SHORT = 22;

const RELATION = /^(?:[=,<>]|\\(?:neq?|in|notin|subseteq|supseteq|leq?|geq?|cong|mapsto|to|equiv|mid|iff|implies))$/;

/** A formula in pieces, cut after the relations and commas that no group encloses. A line may break between them. */
export function breakable(tex: string): string[] {
  if (tex.length < SHORT || /\\(?:left|begin|not|color|displaystyle)(?![a-z])/.test(tex)) return [tex];
  const pieces = [''];
  let depth = 0;
  for (const { 0: token, index } of tex.matchAll(/\\[a-zA-Z]+|\\.|./gs)) {
    pieces[pieces.length - 1] += token;
    depth += '{(['.includes(token) ? 1 : '})]'.includes(token) ? -1 : 0;
    const next = tex.slice(index + token.length).trimStart()[0] ?? '_';
    // The empty group keeps the space that follows a relation.
    if (depth === 0 && RELATION.test(token) && !'_^'.includes(next)) pieces.push('{}');
  }
  return pieces.map((piece, i) => (i < pieces.length - 1 ? `${piece}{}` : piece));
}

/** MathML spaces a sign after a bracket or a relation as if it had a left operand. In braces it has none. */
export const withTightSigns = (tex: string): string =>
  tex.replace(/([(=,]|\\\{|\\(?:neq?|mapsto|equiv|in|cdot|q?quad)\b)(\s*)([-+]|\\(?:pm|mp)(?![a-zA-Z]))/g, '$1$2{$3}');
