import { ascending } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import type { AnswerShape, Shape } from '../../formats/course/exercise';
import type { Value } from '../../formats/course/template';
import { toTex } from '../../formats/tex/tex';
import { evaluate } from '../../language/expression/evaluate';
import { readMap } from '../../language/formula/map';
import { elementNamed, readElement, readElements, readSubset } from '../../language/text/elements';
import { readInteger, readList } from '../../language/text/literals';
import { Source } from '../../language/text/source';
import { anyGroup, elementNames } from '../subjects';
import { nameTex, titleTex } from './titles';

export const namesOf = (of: string | undefined): readonly string[] => (of ? elementNames(evaluate(of)) : []);

const WORDS = new Map(Object.entries({ yes: true, true: true, no: false, false: false, none: null, null: null }));

const isBlank = (source: Source): boolean => source.text === '_';

/** An answer or a setting as plain data, or a refusal that says why it cannot be read. */
export function readValue(text: string, shape: AnswerShape | Shape, of: string | undefined): unknown {
  if (shape === 'text') return text;
  const source = Source.of(text);
  if (source.length === 0) throw new Refusal('There is no answer yet.');
  const complete = (items: Source[], what: string): Source[] =>
    items.some(isBlank) ? source.refuse(`Some ${what} still missing.`) : items;
  switch (shape) {
    case 'number': {
      const digits = source.text.replace(/(?<=\d)[, ](?=\d{3}\b)/g, '').replace('−', '-');
      return /^-?\d{1,2000}$/.test(digits)
        ? String(BigInt(digits))
        : source.refuse(`Expected a whole number, written out in digits, but found ${source.quoted}.`);
    }
    case 'yes-no':
      return WORDS.get(source.text.toLowerCase()) ?? source.refuse('Expected yes or no.');
    case 'element':
      return readElement(source, namesOf(of));
    case 'elements':
      complete(readList(source, 'elements'), 'elements are');
      return readElements(source, namesOf(of));
    case 'subset':
      return readSubset(source, namesOf(of));
    case 'subsets':
      return readList(source, 'subsets').map((item) => readSubset(item, namesOf(of)));
    case 'map':
      complete(source.inside('[')?.split() ?? [], 'values are');
      return Array.from(readMap(source, anyGroup.view(evaluate(of ?? ''))));
    case 'table':
      return readList(source, 'a table').map((row) =>
        complete(readList(row, 'a row'), 'cells are').map((cell) => readElement(cell, namesOf(of))),
      );
    case 'order':
      return readList(source, 'the steps').map((item) => readInteger(item, 1));
    case 'structure':
      return evaluate(source.text).expression;
  }
}

/** What an answer of the engine most likely is. */
export function shapeLike(data: unknown): Shape {
  if (typeof data === 'boolean') return 'yes-no';
  if (Array.isArray(data))
    return data.some(Array.isArray) ? 'subsets' : data.every(Number.isInteger) ? 'subset' : 'text';
  return /^-?\d+$/.test(String(data)) ? 'number' : 'text';
}

export const written = (data: unknown): string =>
  typeof data === 'string' ? data : typeof data === 'boolean' ? (data ? 'yes' : 'no') : JSON.stringify(data ?? null);

/** A value with its formula, in which elements have their names. */
export function shown(data: unknown, shape: AnswerShape | Shape, of: string | undefined): Value {
  const text = written(data);
  if (data === null || data === undefined) return { text, tex: '\\text{none}' };
  if (shape === 'number') return { text, tex: text };
  if (shape === 'structure') return { text, tex: titleTex(evaluate(text).title) };
  if (shape === 'text' || shape === 'yes-no' || shape === 'order') return { text };
  const names = namesOf(of);
  const name = (x: number): string => nameTex(names[x] ?? String(x));
  const set = (xs: number[]): string => `\\{${xs.map(name).join(', ')}\\}`;
  const matrix = (rows: number[][]): string =>
    `\\left(\\begin{smallmatrix}${rows.map((row) => row.map(name).join(' & ')).join(' \\\\ ')}\\end{smallmatrix}\\right)`;
  const [list, lists] = [data as number[], data as number[][]];
  const write = {
    element: () => name(data as number),
    elements: () => `(${list.map(name).join(', ')})`,
    subset: () => set(list),
    subsets: () => lists.map(set).join(', '),
    map: () => matrix([[...list.keys()], list]),
    table: () => matrix(lists),
  };
  return { text, tex: write[shape]() };
}

/** A map's formula as a book writes it. */
export const formulaTex = (formula: string): string =>
  formula
    .split(/(\^\d+)/)
    .map((part, i) =>
      i % 2
        ? `^{${part.slice(1)}}`
        : toTex(
            part
              .replace('->', '↦')
              .replaceAll('*', '·')
              .replace(/(?<!\d) | (?!\d)/g, ''),
          ),
    )
    .join('');

/** Whether a value is the one written. Curly brackets leave the order open, and elements may have their names. */
export function isWritten(data: unknown, source: Source, of: string | undefined): boolean {
  const { text } = source;
  if (data === null || typeof data === 'boolean') return WORDS.get(text.toLowerCase()) === data;
  if (typeof data === 'string')
    return data === text || JSON.stringify(data) === text || data === text.replaceAll(',', '');
  if (typeof data === 'number')
    return (
      data ===
      (/^#?-?[\d,]+$/.test(text) && !isNegativeName(text, of)
        ? Number(text.replace(/[#,]/g, ''))
        : elementNamed(text.replaceAll('"', ''), namesOf(of)))
    );
  if (!Array.isArray(data)) return JSON.stringify(data) === text;
  const items = source.inside('[{')?.split();
  if (!items) return /->|↦/.test(text) && written(readValue(text, 'map', of)) === written(data);
  if (items.length !== data.length) return false;
  if (text[0] === '[') return items.every((item, i) => isWritten(data[i], item, of));
  const places = items.map((item) => data.findIndex((part) => isWritten(part, item, of)));
  return places.sort(ascending).every((place, i) => place === i);
}

const isNegativeName = (text: string, of: string | undefined): boolean =>
  text[0] === '-' && elementNamed(text, namesOf(of)) !== undefined;
