import { checkElementLimit, ELEMENT_LIMIT, limitText } from '../limits';
import { gcd, range } from '../numbers';
import { Refusal } from '../refusal';
import { identityOf } from '../table/laws';
import { row, tabulate, type Table } from '../table/table';
import { Group } from './group';

function groupOn(units: readonly number[], times: (a: number, b: number) => number, names: string[]): Group {
  const numbers = new Map(units.map((unit, number) => [unit, number]));
  return new Group(
    tabulate(units.length, (a, b) => numbers.get(times(units[a], units[b]))!),
    names,
  );
}

/** U(n): the residues prime to n under multiplication, ascending. They are named [7], since 7 is an element's number. */
export function residueUnits(n: number): Group {
  // Euler's φ(n) is at least √(n/2).
  if (n > 2 * ELEMENT_LIMIT ** 2)
    throw new Refusal(`This group of units has more elements than the limit of ${limitText(ELEMENT_LIMIT)}.`);
  const units = range(n).filter((k) => gcd(k, n) === 1);
  checkElementLimit(units.length, 'This group of units');
  return groupOn(
    units,
    (a, b) => (a * b) % n,
    units.map((unit) => `[${unit}]`),
  );
}

/** The invertible elements of a monoid, the identity first. A name that is a number is put in square brackets. */
export function monoidUnits(times: Table, names: readonly string[]): Group {
  const one = identityOf(times);
  if (one === null) throw new Refusal('This multiplication has no identity, so it has no group of units.');
  const units = [one, ...range(times.size).filter((x) => x !== one && row(times, x).includes(one))];
  return groupOn(
    units,
    (a, b) => times.entries[a * times.size + b],
    units.map((unit) => names[unit].replace(/^\d+$/, '[$&]')),
  );
}
