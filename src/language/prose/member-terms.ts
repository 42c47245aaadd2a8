/** A piece of a formula, which may be the name of a map. */
export interface Piece {
  text: string;
  isMap: boolean;
}

const LETTER = '(?<![A-Za-z])(?:f[₀-₉]+|id)[⁰¹²³⁴-⁹]*(?![A-Za-z₀-₉])';
const run = (depth: number): string => `(?:${LETTER}(?!\\()|[\\d∘−+ ]${depth > 0 ? `|\\(${run(depth - 1)}\\)` : ''})+`;

/** A term or formula counts only between brackets, commas and relations: in f₃·f₁ + f₂ there is no f₁ + f₂. */
const NAME = new RegExp(`((?<=^|[({⟨[]|[=≠,] )(?:x ↦ [\\dx²+ ]+|${run(3)})(?=$|[)}⟩\\],]| [=≠∈∉])|${LETTER})`, 'u');

/** A formula in pieces, with those picked out that name a map: f₁, id, f₁∘f₂ + f₁, x ↦ 2x. */
export const piecesOf = (formula: string): Piece[] =>
  formula
    .split(NAME)
    .map((text, i) => ({ text, isMap: i % 2 === 1 && /f|id|↦/.test(text) }))
    .filter(({ text }) => text !== '');

export const mapsNamedIn = (formula: string): string[] =>
  piecesOf(formula).flatMap(({ text, isMap }) => (isMap ? text : []));
