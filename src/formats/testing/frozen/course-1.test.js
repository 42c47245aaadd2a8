// A chapter and a reader's progress that people may have kept. Neither they nor this test may change.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ask } from '../../../questions/ask';
import { readNotebook } from '../../../state/notebook-file';
import { readChapter } from '../../course/chapter';
import { readLink } from '../../link/link';
import { readDeck } from '../../slides/deck';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');

test.each([
  ['chapter.md', '9855601344f89550'],
  ['progress.json', '628deb4cfab53811'],
])('%s is as it was written', (name, expected) =>
  expect(createHash('sha256').update(sample(name)).digest('hex').slice(0, 16)).toBe(expected),
);

test('the chapter opens, and the stored answers get the same verdicts', () => {
  const { title, blocks, problems } = readChapter(sample('chapter.md'));
  expect(problems).toEqual([]);
  expect(blocks.flatMap(({ label }) => label ?? [])).toEqual([
    'Theorem 1',
    'Proof',
    'Figure 1',
    'Exercise 1',
    'Exercise 2',
  ]);
  const { work } = readNotebook(sample('progress.json')).course[`own ${title}`];
  const verdicts = blocks.slice(-2).map(({ id, exercise }) => {
    const { seed, answer } = work[id];
    return ask('', `mark-exercise(${JSON.stringify(exercise)}, ${seed}, ${JSON.stringify(answer)})`).value.verdict;
  });
  expect(verdicts).toEqual(['wrong', 'right']);
});

test('a deck in the notebook opens', () => {
  const [{ kind, link }] = readNotebook(sample('progress.json')).entries;
  expect([kind, readDeck(readLink(link).deck).title]).toEqual(['slides', 'Week 5']);
});
