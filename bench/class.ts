import { seededRandom, shuffled, type Random } from '../src/algebra/random';
import { readAssignment, seedFor } from '../src/formats/homework/assignment';
import { handInOf } from '../src/formats/homework/hand-in';
import sample from '../src/formats/testing/frozen/samples/assignment.json?raw';
import type { Posed } from '../src/questions/course/pose';
import { valueOf } from './figure';

/** Ten exercises that were set by clicking: one of each of the nine kinds, and one from the course. */
export const ASSIGNMENT = readAssignment(sample);

const GROUPS = ['Z6', 'S3', 'D4', 'Q8', 'A4', 'Z2^3', 'D6', 'S4'];

function guess({ shape, names, table, fields, dealt }: Posed, random: Random): unknown {
  const element = (): number => random(names.length);
  if (shape === 'number') return 1 + random(12);
  if (shape === 'subset') return [...names.keys()].filter((x) => x === 0 || random(3) === 0);
  if (shape === 'map') return names.map(element);
  if (shape === 'elements') return fields.map(element);
  return table ? table.given.map((row) => row.map((entry) => entry ?? element())) : shuffled(dealt!, random);
}

function answerTo(posed: Posed, random: Random): string {
  if (posed.shape === 'text') return `Take ${random(1000)}. ${'The other distributive law fails there. '.repeat(8)}`;
  if (random(2) === 0) return posed.solution;
  if (posed.shape !== 'structure') return JSON.stringify(guess(posed, random));
  return random(2) === 0
    ? `${['I', 'E', 'M0', 'M'][random(4)]}(${GROUPS[random(GROUPS.length)]})`
    : `generated(Z6, [${Array.from({ length: 6 }, () => random(6)).join()}])`;
}

/** The files of a class. Half of the answers are the engine's own solutions, and the others are random. */
export function classOf(size: number): { source: string; text: string }[] {
  const random = seededRandom(size);
  return Array.from({ length: size }, (_, i) => {
    const name = `Student ${i + 1}`;
    const answers = ASSIGNMENT.exercises.map((exercise) => {
      const posed = valueOf('', `pose-exercise(${JSON.stringify(exercise)}, ${seedFor(ASSIGNMENT, exercise, name)})`);
      return [exercise.id, answerTo(posed as Posed, random)] as const;
    });
    const work = { name, handed: '2026-12-24T10:00:00.000Z', answers: Object.fromEntries(answers) };
    return { source: `${name}.json`, text: JSON.stringify(handInOf(ASSIGNMENT, work)) };
  });
}
