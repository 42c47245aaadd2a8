import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { evaluate } from '../language/expression/evaluate';
import { runProgram } from '../algebra/testing/naive';
import { ask } from './ask';

const folder = new URL('testing/cases/', import.meta.url);

/** Numbers and decimal strings compare alike, and a list of subsets compares in any order. */
function comparable(value) {
  if (!Array.isArray(value)) return String(value);
  return Array.isArray(value[0]) ? value.map(String).sort() : value.map(String);
}

test.each(readdirSync(folder))('the known answers in %s', (file) => {
  for (const [index, line] of readFileSync(new URL(file, folder), 'utf8').trim().split('\n').entries()) {
    const { of, expect: expected } = JSON.parse(line);
    for (const [question, value] of Object.entries(expected)) {
      const answer = ask(of, question);
      const where = `line ${index + 1}, ${question.slice(0, 60)}: ${answer.error ?? ''}`;
      if (value?.refused) expect(answer.error, where).toMatch(new RegExp(value.refused, 'i'));
      else if (value?.evaluatesTo)
        expect(runProgram(evaluate(of).nearRing, answer.value), where).toEqual(value.evaluatesTo);
      else expect(comparable(answer.value), where).toEqual(comparable(value));
    }
  }
});
