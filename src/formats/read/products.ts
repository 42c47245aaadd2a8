import { checkElementLimit, limitText } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { roleOf, type Contents, type Square } from './operation';
import { checkCellLimit, lineAt, quoted } from './rows';

/** A table that is given product by product. Its elements are in the order in which they first occur as factors. */
export class Products {
  private readonly rows = new Map<string, Map<string, string>>();
  private readonly columns = new Set<string>();
  private readonly sign: string;
  private readonly place: string;

  constructor(sign: string, place: string) {
    [this.sign, this.place] = [sign, place];
  }

  add(a: string, b: string, product: string): void {
    if (!this.rows.has(a)) this.rows.set(a, new Map());
    checkElementLimit(Math.max(this.rows.size, this.columns.add(b).size), `The table at ${this.place}`);
    const row = this.rows.get(a)!;
    if ((row.get(b) ?? product) !== product)
      throw new Refusal(`The table at ${this.place} gives two products of ${quoted(a)} and ${quoted(b)}.`);
    row.set(b, product);
  }

  /** A product that was not given is a blank. */
  square(): Square {
    const { sign, place } = this;
    const labels = [...new Set([...this.rows.keys(), ...this.columns])];
    checkElementLimit(labels.length, `The table at ${place}`);
    const rows = labels.map((a) => ({ place, cells: labels.map((b) => this.rows.get(a)?.get(b) ?? '') }));
    return { sign, role: roleOf(sign), place, labels, rows };
  }
}

const OPERATION_LIMIT = 100;

const LABEL = String.raw`[-−]?[\p{L}\p{N}_'^]{1,40}`;
const CALL = String.raw`([^\s(),=%]{1,40})\( ?(${LABEL}), ?(${LABEL}) ?\)`;
const INFIX = String.raw`(${LABEL}) ?([+*·×∘⋅∗⊕⊗]) ?(${LABEL})`;
const EQUATION = new RegExp(String.raw`(?<=^|[\s,;])(?:${CALL}|${INFIX}) ?= ?(${LABEL}|-)(?=[.,;]?(?:\s|$))`, 'gmu');

/** Whether the text is for the most part equations such as `a * b = c` or `f(0,1) = 2`. */
export function isProducts(text: string): boolean {
  const start = text.slice(0, 5000);
  const found = start.match(EQUATION) ?? [];
  return found.length >= 4 && 2 * found.join('').replace(/\s/g, '').length > start.replace(/\s/g, '').length;
}

/** The tables of the equations in a text, one for each sign. */
export function productContents(text: string): Contents {
  const tables = new Map<string, Products>();
  for (const match of text.matchAll(EQUATION)) {
    const [sign, a, b] = match[1] ? match.slice(1, 4) : [match[5], match[4], match[6]];
    if (!tables.has(sign)) {
      if (tables.size === OPERATION_LIMIT)
        throw new Refusal(`This file has more operations than the limit of ${limitText(OPERATION_LIMIT)}.`);
      tables.set(sign, new Products(sign, lineAt(text, match.index)));
    }
    tables.get(sign)!.add(a, b, match[7] === '-' ? '' : match[7]);
  }
  if (tables.size === 0) throw new Refusal('No line has the form “a * b = c”.');
  return { squares: squaresOf(tables.values()) };
}

export function squaresOf(tables: Iterable<Products>): Square[] {
  let count = 0;
  return Array.from(tables, (table) => {
    const square = table.square();
    checkCellLimit((count += square.rows.length ** 2));
    return square;
  });
}
