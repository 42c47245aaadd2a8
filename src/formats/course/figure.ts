import * as v from 'valibot';
import { Refusal } from '../../algebra/refusal';
import { validated } from './exercise';

const maybe = v.optional(v.string());

const FigureSchema = v.strictObject({
  id: maybe,
  of: maybe,
  /** A table, arrows, lattices or the structure of a near-ring, unless `view` names a view of the explorer. */
  show: v.optional(v.picklist(['table', 'arrows', 'lattice', 'structure'])),
  only: v.optional(v.picklist(['plus', 'times'])),
  /** Products to ring, as `[[a, b], …]`. */
  cells: maybe,
  /** A subgroup by whose cosets a table is ordered. */
  cosets: maybe,
  maps: maybe,
  lattice: maybe,
  view: maybe,
  /** The view's further parameters, as in its link. */
  params: maybe,
  lit: maybe,
  /** Other structures to offer, between bars. */
  choices: maybe,
  size: v.optional(v.picklist(['small', 'medium', 'large'])),
});

export type Figure = v.InferOutput<typeof FigureSchema>;

export function readFigure(data: unknown): Figure {
  const figure = validated(FigureSchema, data);
  if (!figure.show === !figure.view) throw new Refusal('A figure needs either “show” or “view”.');
  if (figure.show && !figure.of) throw new Refusal('This figure needs “of”, the structure that it shows.');
  if (figure.show === 'lattice' && !figure.lattice)
    throw new Refusal('This figure needs “lattice”, such as subgroups.');
  return figure;
}

/** The items of `a | b` or `a; b`. A separator inside brackets, as in the matrix [1 0; 0 1], separates nothing. */
export function itemsOf(text: string | undefined, separator: '|' | ';'): string[] {
  const items = [''];
  let depth = 0;
  for (const c of text ?? '') {
    depth += '([{'.includes(c) ? 1 : ')]}'.includes(c) ? -1 : 0;
    // The bar of a presentation, <a | a^2>, is its own.
    if (c === separator && depth === 0 && !/^\s*[<⟨][^>⟩]*$/.test(items.at(-1)!)) items.push('');
    else items[items.length - 1] += c;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}
