import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../algebra/testing/arbitrary';
import { withNames } from '../sheet';
import { FROM_ONE, FROM_ZERO, LABELLED } from '../testing/layouts';
import { readFile } from '.';

const RUNS = Number(process.env.RUNS ?? 12);

/** Tables that obey no law, so that no transposed or shifted reading can pass. Every element occurs in the last row. */
const tables = fc.integer({ min: 3, max: 12 }).chain((size) => {
  const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
  return exactly(size - 1, exactly(size, fc.nat(size - 1))).map((rows) => [
    ...rows,
    rows[0].map((_, x) => (x + 1) % size),
  ]);
});
const names = fc.shuffledSubarray('e a b c ab ba r s x1 x2 g h'.split(' '), { minLength: 12 });

function reads(file, rows, labels) {
  const { expression, error, settings } = readFile(file);
  // A first row of numbers may happen to look like a header, which is asked about.
  if (settings.some(({ key, value }) => key === 'headers' && value === null) && /^\d/.test(labels[0])) return;
  expect(expression ?? error, String(file)).toBe(withNames(`table(${JSON.stringify(rows)})`, labels));
}

test.each(Object.entries(LABELLED))('%s gives the table and its labels', (_, write) => {
  check(RUNS, tables, names, (rows, all) =>
    reads(write(rows, all.slice(0, rows.length)), rows, all.slice(0, rows.length)),
  );
});

test.each(
  [FROM_ZERO, FROM_ONE].flatMap((layouts, first) => Object.entries(layouts).map((layout) => [...layout, first])),
)('%s gives the table', (_, write, first) =>
  check(RUNS, tables, (rows) =>
    reads(
      write(rows),
      rows,
      rows.map((_, x) => String(x + first)),
    ),
  ),
);
