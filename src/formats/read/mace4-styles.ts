import { checkElementLimit } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import type { AlgebraOperation } from './algebra';
import { looksLikeRelation } from './operation';
import { checkCellLimit, occurrences, quoted } from './rows';
import { visitXml } from './xml';

/** `at` is its offset in the model. */
type Found = Omit<AlgebraOperation, 'place'> & { at: number };

/** One of the formats of Mace4 and its `interpformat`. */
interface Style {
  /** Matches the start of each model, and captures its size. */
  start: RegExp;
  operations(model: string, size: number, place: string): Iterable<Found>;
}

const betweenCommas = (text: string): string => text.replace(/[^\d-]+/g, ',').replace(/^,|,$/g, '');

function* standard(model: string, _: number, place: string): Iterable<Found> {
  const text = model.replace(/%.*/g, (comment) => ' '.repeat(comment.length));
  const end = text.search(/\]\s*\)\s*\./);
  if (end < 0) throw new Refusal(`The model that starts in ${place} does not end with “]).”. It may be cut short.`);
  const pattern = /(function|relation)\s*\(\s*([^\s(,]{1,99})\s*(?:\(([_, ]{1,40})\)\s*)?,\s*\[([^[\]]*)/g;
  for (const { 1: kind, 2: name, 3: slots = '', 4: values, index: at } of text.slice(0, end).matchAll(pattern))
    yield { name, arity: occurrences(slots, '_'), values, at, isRelation: kind === 'relation' };
}

/** Each heading, with the text from it to the next. */
function* sections(model: string, heading: RegExp): Iterable<[heading: RegExpExecArray, body: string]> {
  let last: RegExpExecArray | undefined;
  for (const next of model.matchAll(heading)) {
    if (last) yield [last, model.slice(last.index + last[0].length, next.index)];
    last = next;
  }
  if (last) yield [last, model.slice(last.index + last[0].length)];
}

function* portable(model: string, _: number, place: string): Iterable<Found> {
  if (occurrences(model, '[') > occurrences(model, ']'))
    throw new Refusal(`The model that starts in ${place} is not closed. It may be cut short.`);
  const heading = /["'](function|relation)["'],\s*["']([^\n]{1,99}?)["'],\s*(\d+),/g;
  for (const [{ 1: kind, 2: name, 3: arity, index: at }, body] of sections(model, heading)) {
    const values = betweenCommas(/^[-\d\s,[\]]*/.exec(body)![0]).replaceAll('-1', '-');
    yield { name, arity: Number(arity), values, at, isRelation: kind === 'relation' };
  }
}

function* raw(model: string): Iterable<Found> {
  const heading = /^% (Function|Relation) (\S{1,99}) \/ (\d+) :/gm;
  for (const [{ 1: kind, 2: name, 3: arity, index: at }, body] of sections(model, heading))
    yield {
      name,
      arity: Number(arity),
      values: betweenCommas(/^[-\d\s]*/.exec(body)![0]),
      at,
      isRelation: kind === 'Relation',
    };
}

function* tabular(model: string, size: number): Iterable<Found> {
  for (const [{ 1: name, index: at }, body] of sections(model, /^[ \t]*(\S{1,99}) :(?=\s|$)/gm)) {
    const rows = Array.from(body.matchAll(/^[ \t]*\d+ \|(.*)/gm), ([, row]) => row.trimEnd());
    // Each entry has two places, so those from 10 up run together.
    const cells = (row: string): string =>
      betweenCommas(size > 10 && row.length === 2 * size ? row.replace(/../g, '$& ') : row);
    const values = rows.map(cells).join();
    const arity = /^[ \t]*\|/m.test(body) ? 2 : /^[ \t]*\n/.test(body) ? 1 : 0;
    const unary = arity === 1 ? cells(/-\s*?\n {0,8}(.*)/.exec(body)?.[1].trimEnd() ?? '') : '';
    yield { name, arity, values: values || unary, at, isRelation: arity === 2 && looksLikeRelation(name, values) };
  }
}

function* cooked(model: string, size: number): Iterable<Found> {
  checkElementLimit(size, 'This algebra');
  const found = new Map<string, Omit<Found, 'values'> & { cells: string[] }>();
  let count = 0;
  const fact = /^[ \t]*(?:[-~] )?([^\s(%]{1,99})(?:\(([\d,]{1,40})\))?(?: = (\d+|-))?\.[ \t]*$/gm;
  for (const { 1: name, 2: list, 3: value, index: at } of model.matchAll(fact)) {
    if (list === undefined && value === undefined) continue;
    const args = list?.split(',').map(Number) ?? [];
    const key = `${name}/${args.length}`;
    if (!found.has(key)) {
      const length = args.length > 2 ? 0 : size ** args.length;
      checkCellLimit((count += length + 10));
      found.set(key, {
        name,
        arity: args.length,
        at,
        isRelation: value === undefined,
        cells: Array<string>(length).fill('-'),
      });
    }
    if (args.some((x) => x >= size))
      throw new Refusal(`${quoted(`${name}(${list})`)} has an argument outside the model of size ${size}.`);
    if (args.length <= 2) found.get(key)!.cells[args.reduce((index, x) => index * size + x, 0)] = value;
  }
  for (const { cells, ...operation } of found.values()) yield { ...operation, values: cells.join() };
}

function* tex(model: string): Iterable<Found> {
  for (const [{ 1: name, index: at }, body] of sections(model, /\\begin\{tabular\}\{[r|]+\}\s*(\S{1,99}): &/g)) {
    const rows = body
      .split('\\end', 1)[0]
      .split('\\\\', 1100)
      .slice(1)
      .filter((row) => row.includes('&'));
    const values = rows.map((row) => betweenCommas(row.slice(row.indexOf('&'))).replaceAll('-1', '-')).join();
    const arity = /^[^&]*\d/.test(rows[0] ?? '') ? 2 : 1;
    yield { name, arity, values, at, isRelation: arity === 2 && looksLikeRelation(name, values) };
  }
}

function xml(model: string, _: number, place: string): Found[] {
  const end = model.indexOf('</interp>');
  if (end < 0) throw new Refusal(`The model that starts in ${place} has no </interp>. It may be cut short.`);
  const found: Found[] = [];
  let [symbol, values, at] = ['', [] as string[], 0];
  visitXml(`${model.slice(0, end)}</interp>`, ({ name, attributes, text }) => {
    if (name === 'sym') symbol = text.trim();
    else if (name === 'v') checkCellLimit(values.push(text === '-1' ? '-' : text));
    else if (/^op[012n]$/.test(name)) {
      at = Math.max(at, model.indexOf('<op', at + 1));
      found.push({
        name: symbol,
        arity: Number(attributes.arity ?? name[2]),
        values: values.join(),
        at,
        isRelation: attributes.type === 'relation',
      });
      values = [];
    }
  });
  return found;
}

export const STYLES: Style[] = [
  { start: /^[ \t]*interpretation\s*\(\s*(\d+)\s*,\s*\[/gm, operations: standard },
  { start: /\[\s*(\d+),\s*\[(?:[^[\]]{0,500})\],\s*\[\s*\[\s*["'](?=function|relation)/g, operations: portable },
  {
    start: /^%\sInterpretation\sof\ssize\s(\d+)/gm,
    operations: (model, size) =>
      (/^% (?:Function|Relation) /m.test(model) ? raw : /^[ \t]*\S+ :(?:\s|$)/m.test(model) ? tabular : cooked)(
        model,
        size,
      ),
  },
  { start: /\\begin\{table\}\[H\] +\\centering % size (\d+)/g, operations: tex },
  { start: /<interp size="(\d+)"/g, operations: xml },
];
