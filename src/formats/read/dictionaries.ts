import { Refusal } from '../../algebra/refusal';
import type { Contents } from './operation';
import { Products, squaresOf } from './products';
import { checkCellLimit, LineCounter, occurrences } from './rows';

const ATOM = String.raw`(?:"[^"\n]{0,99}"|'[^'\n]{0,99}'|-?[\p{L}\p{N}_]{1,40}|\([-\d, ]{1,40}\))`;
const GAP = String.raw`\s{0,200}`;
const TO = String.raw`${GAP}(?::|=>|->)${GAP}`;
const START = String.raw`(?<=[{,(]${GAP}(?=\S))`;

/** `(a, b): c`, or `a: {b: c, …}`. */
const PAIR = String.raw`\(${GAP}(${ATOM}),${GAP}(${ATOM})${GAP}\)${TO}(${ATOM})`;
const ROW = String.raw`(${ATOM})${TO}\{(?=${GAP}${ATOM}${TO}${ATOM})([^{}[\]]*)\}`;
const ITEM = new RegExp(String.raw`(?=\S)${START}(?:${ROW}|${PAIR})`, 'gu');
const ENTRY = new RegExp(String.raw`(?<![\p{L}\p{N}_])(${ATOM})${TO}(${ATOM})`, 'gu');

const unquoted = (atom: string): string =>
  /^["']/.test(atom) ? atom.slice(1, -1) : /^(?:None|null)$/.test(atom) ? '' : atom;

/** Python's and JSON's dictionaries of dictionaries, and dictionaries whose keys are pairs. */
export function isDictionary(text: string): boolean {
  const start = text.slice(0, 100_000);
  return start.includes('{') && !/\[\s*\[/.test(start) && (start.match(ITEM)?.length ?? 0) > 1;
}

export function dictionaryContents(text: string): Contents {
  checkCellLimit(occurrences(text, ','));
  if (occurrences(text, '{') > occurrences(text, '}'))
    throw new Refusal('A dictionary is not closed. It may be cut short.');
  const tables: Products[] = [];
  const lines = new LineCounter(text);
  let end = 0;
  for (const { 0: item, 1: row, 2: entries, 3: a, 4: b, 5: product, index } of text.matchAll(ITEM)) {
    const between = text.slice(end, index);
    end = index + item.length;
    if (tables.length === 0 || between.includes('{')) {
      const name = /(\w{1,40})["']?\s*[=:]\s*\{\s*$/.exec(between.slice(-120))?.[1] ?? '';
      checkCellLimit(1000 * tables.push(new Products(name, lines.at(index))));
    }
    const table = tables[tables.length - 1];
    if (row === undefined) table.add(unquoted(a), unquoted(b), unquoted(product));
    else
      for (const [, column, value] of entries.matchAll(ENTRY))
        table.add(unquoted(row), unquoted(column), unquoted(value));
  }
  if (tables.length === 0) throw new Refusal('No dictionary of products was found.');
  return { squares: squaresOf(tables) };
}
