import { multiplicationSearch } from '../../algebra/census/census';
import type { MultiplicationSearch } from '../../algebra/census/search';
import { cyclicGroup } from '../../algebra/group/families';
import type { Group } from '../../algebra/group/group';
import { perObject } from '../../algebra/lazy';
import { readValidPi } from '../../language/expression/forms/census';
import { readInteger } from '../../language/text/literals';
import type { Source } from '../../language/text/source';
import { question, type Answer, type Context } from '../question';
import { aGroup } from '../subjects';
import { cyclicOrder } from './counts';
import { golevLine } from './golev-steps';

/** A line of Golev's list. The list can go on from any line, without the ones before it. */
export interface Line {
  number: number;
  pi: number[];
}

export interface ListPage {
  lines: Line[];
  /** The first line of the next page, or null at the end of the list. */
  next: Line | null;
}

/** The most numbers in one download. */
const TEXT_VALUES = 32_000_000;

const residues = perObject((group: Group): Group => cyclicGroup(cyclicOrder(group)));

function readLine(group: Group, [number, values]: readonly Source[]): Line {
  if (!values) return { number: 1, pi: new Array<number>(group.order).fill(0) };
  const pi = readValidPi([values]);
  if (pi.length !== group.order) values.refuse(`Expected ${group.order} values of π but found ${pi.length}.`);
  return { number: readInteger(number, 1), pi };
}

function searchFrom(group: Group, { pi }: Line): MultiplicationSearch {
  const search = multiplicationSearch(residues(group));
  search.seek(pi);
  return search;
}

function pageAt(group: Group, first: Line, length: number): Answer<ListPage> {
  const lines: Line[] = [];
  for (const search = searchFrom(group, first); lines.length <= length && search.next();)
    lines.push({ number: first.number + lines.length, pi: Array.from(search.pi) });
  return { value: { lines: lines.slice(0, length), next: lines[length] ?? null } };
}

/** Lists on until the page that holds the wanted number, or the last page. */
function golevPage(group: Group, { args, progress, interim }: Context): Answer<ListPage> {
  const [wanted, length] = [readInteger(args[0], 1), readInteger(args[1], 1)];
  const start = readLine(group, args.slice(2));
  const firstPi = Int32Array.from(start.pi);
  let first = start.number;
  const page = (): Answer<ListPage> => pageAt(group, { number: first, pi: Array.from(firstPi) }, length);
  const search = searchFrom(group, start);
  for (let number = first, pages = 0; first + length <= wanted && search.next(); number++) {
    if (number < first + length) continue;
    first = number;
    firstPi.set(search.pi);
    if (++pages % 256 > 0) continue;
    progress('Near-rings listed', number);
    interim(page);
  }
  return page();
}

function golevText(
  group: Group,
  { args, progress }: Context,
): Answer<{ chunks: string[]; last: number; next: Line | null }> {
  const start = readLine(group, args.slice(1));
  const count = Math.min(readInteger(args[0], 1), Math.floor(TEXT_VALUES / group.order));
  const chunks: string[] = [];
  let lines: string[] = [];
  let number = start.number;
  const search = searchFrom(group, start);
  for (; number < start.number + count && search.next(); number++) {
    if (lines.push(golevLine(number, search.pi), '\n') < 20_000) continue;
    chunks.push(lines.join(''));
    lines = [];
    progress('Lines written', number - start.number, count);
  }
  const next = search.next() ? { number, pi: Array.from(search.pi) } : null;
  return { value: { chunks: [...chunks, lines.join('')], last: number - 1, next } };
}

export const golevListQuestions = {
  'golev-page': question({
    of: aGroup,
    takes: 'WANTED, LENGTH, [NUMBER], [PI]',
    internal: true,
    summary: 'The page of Golev’s list that holds a number, listing on from a known line',
    answer: golevPage,
  }),
  'golev-text': question({
    of: aGroup,
    takes: 'LINES, [NUMBER], [PI]',
    internal: true,
    summary: 'Lines of Golev’s list as text, from a known line on',
    answer: golevText,
  }),
};
