import { checkElementLimit } from '../../algebra/limits';
import { range } from '../../algebra/numbers';
import * as exact from './arithmetic';
import { asWhole, whole, type Exact } from './arithmetic';
import { readList } from '../text/literals';
import type { Source } from '../text/source';
import { readFormula } from './table-formula';

function readNumber(source: Source): Exact {
  const value = /[^\Wi\d]/.test(source.text) ? null : readFormula(source, [])(null, null);
  return value ?? source.refuse(`Expected a number, such as 3, −1/2 or 1+i, but found ${source.quoted}.`);
}

const DOTS = /\.{2,3}|…/;

/** The numbers from the first to the last in equal steps. */
function progression(source: Source, first: Exact, step: Exact, last: Exact): Exact[] {
  const steps = asWhole(exact.divide(exact.subtract(last, first), step));
  if (steps === null || steps < 0n)
    source.refuse(
      `Steps of ${exact.written(step)} do not lead from ${exact.written(first)} to ${exact.written(last)}.`,
    );
  source.blame(() => checkElementLimit(steps + 1n, 'This set'));
  return range(Number(steps) + 1).map((k) => exact.add(first, exact.multiply(whole(BigInt(k)), step)));
}

/** A set such as {1, 3, 5, 7}, {0..11} or {0, 2, …, 10}, in the order written. */
export function readNumbers(source: Source): Exact[] {
  const items = readList(source, 'a set of numbers');
  const numbers: Exact[] = [];
  items.forEach((item, i) => {
    const dots = DOTS.exec(item.text);
    if (!dots) numbers.push(readNumber(item));
    else if (dots[0] !== item.text) {
      const [first, last] = [item.slice(0, dots.index), item.slice(dots.index + dots[0].length)].map(readNumber);
      numbers.push(...progression(item, first, whole(1n), last));
    } else {
      if (i === 0 || i === items.length - 1) item.refuse('The dots need a number before them and one after them.');
      const step = numbers.length > 1 ? exact.subtract(numbers.at(-1)!, numbers.at(-2)!) : whole(1n);
      numbers.push(...progression(item, numbers.at(-1)!, step, readNumber(items[i + 1])).slice(1, -1));
    }
    source.blame(() => checkElementLimit(numbers.length, 'This set'));
  });
  if (numbers.length === 0) source.refuse('This set has no elements.');
  const names = numbers.map(exact.written);
  const repeat = names.find((name, i) => names.indexOf(name) < i);
  return repeat ? source.refuse(`This set lists ${repeat} twice.`) : numbers;
}
