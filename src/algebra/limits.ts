import { Refusal } from './refusal';
import { superscript } from './sub-and-superscripts';

export const ELEMENT_LIMIT = 1024;
export const TEXT_LIMIT = 16 * 2 ** 20;
export const NESTING_LIMIT = 200;
/** The most items that one answer lists. Longer lists are counted or paged. */
export const LIST_LIMIT = 100_000;

/** Some messages are made as their module loads, and a first `toLocaleString` there would delay every start. */
const withCommas = (n: number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ',');

/** A limit as messages give it: 1,024, 8 million, 10⁹, or 16 MB for bytes. Millions are rounded down. */
export function limitText(limit: number, unit?: 'bytes'): string {
  if (unit === 'bytes') return `${limit / 2 ** 20} MB`;
  const digits = String(limit);
  if (limit < 1e6) return withCommas(limit);
  if (limit >= 1e9 && /^10+$/.test(digits)) return `10${superscript(digits.length - 1)}`;
  return `${withCommas(Math.floor(limit / 1e6))} million`;
}

/** Refuses a group or table of this many elements if it is past the limit. Call it before allocating. */
export function checkElementLimit(count: number | bigint, what: string): void {
  if (count <= ELEMENT_LIMIT) return;
  const figure = count < 1e15 ? count.toLocaleString('en') : 'more than 10¹⁵';
  throw new Refusal(`${what} has ${figure} elements, past the limit of ${limitText(ELEMENT_LIMIT)}.`);
}

export function checkTextLimit(length: number, what: string): void {
  if (length > TEXT_LIMIT) throw new Refusal(`${what} is larger than the limit of ${limitText(TEXT_LIMIT, 'bytes')}.`);
}
