import { limitText } from '../limits';
import { Refusal } from '../refusal';
import { CATALOGUE_LIMIT } from './catalogue';

/** For each order at which the two numberings differ, GAP's numbers for Thomas and Wood's groups 1, 2, … */
const GAP_NUMBERS: Readonly<Record<number, readonly number[]>> = {
  6: [2, 1],
  8: [1, 2, 5, 3, 4],
  10: [2, 1],
  12: [2, 5, 4, 3, 1],
  14: [2, 1],
  16: [1, 5, 2, 10, 14, 11, 12, 13, 3, 4, 6, 7, 8, 9],
  18: [2, 5, 3, 1, 4],
  20: [2, 5, 4, 1, 3],
  21: [2, 1],
  22: [2, 1],
  24: [2, 9, 15, 14, 13, 7, 10, 11, 5, 6, 4, 12, 3, 1, 8],
  26: [2, 1],
  27: [1, 2, 5, 3, 4],
  28: [2, 4, 3, 1],
  30: [4, 2, 1, 3],
  32: [
    1, 16, 3, 36, 21, 45, 51, 46, 47, 48, 22, 23, 37, 25, 26, 24, 38, 2, 4, 5, 12, 17, 39, 40, 41, 42, 9, 10, 14, 13,
    11, 15, 27, 34, 35, 28, 29, 30, 31, 32, 33, 49, 50, 43, 44, 6, 7, 8, 18, 19, 20,
  ],
};

/** GAP's number for the group that SONATA calls GTW order_number. A number past the last stays as it is. */
export function fromThomasWood(order: number, number: number): number {
  if (order > CATALOGUE_LIMIT)
    throw new Refusal(`Order ${order} is past the limit of ${limitText(CATALOGUE_LIMIT)} of Thomas and Wood’s tables.`);
  return GAP_NUMBERS[order]?.[number - 1] ?? number;
}
