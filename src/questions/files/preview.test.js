import { expect, test } from 'vitest';
import { plainText } from '../../language/prose/prose';
import { ask } from '../ask';
import { previewFile } from './preview';

const preview = (input, convention = 'right') => previewFile({ input, choices: {}, convention });
const exported = (expression, format, convention) => ask(expression, `export(${format})`, { convention }).value;
const times = (expression) => ask(expression, 'operations').value.times.entries;

test.each(['right', 'left'])(
  'a near-ring and a ring exported in the %s convention open as themselves',
  (convention) => {
    for (const expression of ['dickson(3,2)', 'matrices(2, GF(2))'])
      for (const format of ['csv', 'json']) {
        const { checked } = preview(exported(expression, format, convention), convention);
        expect(times(checked.expression)).toEqual(times(expression));
      }
  },
);

test('a left near-ring is named as such', () => {
  const { verdict, checked } = preview(exported('dickson(3,2)', 'latex', 'left'));
  expect(plainText(verdict)).toMatch(/^A left near-ring of order 9/);
  expect(checked.expression).toMatch(/^leftnearring/);
});

test('the tables of an edited JSON file count, and not its expression', () => {
  const { checked, unchecked } = preview(exported('Z2', 'json').replace('[1,0]', '[1,1]'));
  expect([checked, unchecked]).toEqual([undefined, 'table([[0,1],[1,1]])']);
});

test('a large table is shown by its corner', () => {
  expect(preview(exported('Z40', 'csv')).excerpts).toMatchObject([
    { caption: 'The table: the first 12 × 12 of 40 × 40' },
  ]);
});
