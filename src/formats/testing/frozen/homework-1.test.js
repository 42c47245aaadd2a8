// Homework that a class may be in the middle of. Neither it nor this test may change: a later version adds its own.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ask } from '../../../questions/ask';
import { assignmentIn, editionOf, readAssignment, readExerciseText, seedFor } from '../../homework/assignment';
import { readGradebook } from '../../homework/gradebook';
import { readHandIn } from '../../homework/hand-in';
import { readLink } from '../../link/link';
import { markedRows, verdictsOf } from '../homework';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');

test.each([
  ['assignment.json', '225946149ad230ca'],
  ['hand-in.json', '2e197e883c17ae2d'],
  ['gradebook.json', 'e1bcef2c26da79d5'],
  ['homework-links.txt', '12e7bbb91e4eda59'],
])('%s is as it was written', (name, expected) =>
  expect(createHash('sha256').update(sample(name)).digest('hex').slice(0, 16)).toBe(expected),
);

test('the files and the links hold the same homework', () => {
  const { assignment, handIns } = readGradebook(sample('gradebook.json'));
  const [sheet, work, exercise] = sample('homework-links.txt').split('\n');
  expect(assignment).toEqual(JSON.parse(sample('assignment.json')));
  expect([readAssignment(sample('assignment.json')), assignmentIn(sheet)]).toEqual([assignment, assignment]);
  expect([readHandIn(sample('hand-in.json')), readHandIn(work)]).toEqual(handIns);
  expect(readExerciseText(readLink(exercise).exercise)).toEqual(assignment.exercises[0]);
  expect(editionOf(assignment)).toBe(handIns[0].edition);
});

test('a name draws the same variants', () => {
  const assignment = readAssignment(sample('assignment.json'));
  const drawn = (name) =>
    assignment.exercises.map(
      (exercise) => ask('', `pose-exercise(${JSON.stringify(exercise)}, ${seedFor(assignment, exercise, name)})`).value,
    );
  const [zoe, bo] = ['Zoë Novák', 'Bo'].map(drawn);
  expect(zoe.flatMap(({ of }) => of ?? [])).toEqual(['S3', 'Z4', 'Zmod(5)', 'dickson(3,2)', 'A4', 'S3', 'Z6']);
  expect(bo.flatMap(({ of }) => of ?? [])).toEqual(['Q8', 'V4', 'Zmod(5)', 'dickson(3,2)', 'D4', 'Z6', 'Z4']);
  expect([zoe[9].values.f.text, zoe[2].table.given[2]]).toEqual(['[4,2,2,5,5,1]', [0, 2, null, 1, null]]);
});

test('the gradebook gives the same marks', async () => {
  const rows = await markedRows(readGradebook(sample('gradebook.json')));
  expect(rows.map(verdictsOf)).toEqual([
    'right right right right right right right right unmarked right',
    'wrong wrong unreadable wrong wrong wrong right wrong blank right',
  ]);
  expect(rows.map(({ total }) => total)).toEqual([13.5, 2]);
});
