// Links and files that people may have kept. Neither they nor this test may change: a later version adds its own.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { evaluate } from '../../../language/expression/evaluate';
import { previewFile } from '../../../questions/files/preview';
import { readNotebook } from '../../../state/notebook-file';
import { readDeck } from '../../slides/deck';
import { readLink } from '../../link/link';
import { sheetOf } from '../../sheet';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');
const digest = (text) => createHash('sha256').update(text).digest('hex').slice(0, 16);

test.each([
  ['links.jsonl', '126088cbd5c14e86'],
  ['notebook.json', 'de4a5e6a09fc27cb'],
  ['slides.json', 'e091183d08150653'],
  ['structure.json', 'd70da0b666c94e09'],
])('%s is as it was written', (name, expected) => expect(digest(sample(name))).toBe(expected));

test('each link gives its screen, and its structure has the same elements in the same order', () => {
  for (const { link, screen, tables } of sample('links.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))) {
    expect(readLink(link)).toEqual(screen);
    if (!screen.of) continue;
    const sheet = sheetOf(evaluate(screen.of));
    expect(digest(JSON.stringify([sheet.names, sheet.tables.map(({ entries }) => [...entries])])), link).toBe(tables);
  }
});

test('the notebook opens', () => {
  const { entries, damaged } = readNotebook(sample('notebook.json'));
  expect(entries).toMatchObject([
    { name: 'I(A₄)', note: 'Two lines,\nwith <b>text</b> & “quotes”.' },
    { name: 'A compressed link', note: '' },
  ]);
  expect(readLink(entries[0].link)).toEqual({ of: 'I(A4)', view: 'lattices' });
  expect(evaluate(readLink(entries[1].link).of).group.order).toBe(20);
  expect(damaged).toEqual(['{"name": "Half an en']);
});

test('the slides open', () => {
  expect(readDeck(sample('slides.json')).slides).toMatchObject([
    { title: 'Congruences', link: '#v=1&of=I(S3)&view=lattices' },
    { exercise: { of: 'generated(Z4, ?)', checks: [{ ask: 'size', is: 4 }] } },
  ]);
});

test('the structure opens', () => {
  const { checked } = previewFile({ input: sample('structure.json'), choices: {}, convention: 'right' });
  expect(checked.expression).toBe('named(cyclic(0,0,0,1), ["o","a","b","c"])');
});
