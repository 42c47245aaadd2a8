import { expect, test } from 'vitest';
import { ask } from '../../../questions/ask';
import { lawOfSentence, sentenceOfLaw } from './law-in-link';

const tables = ask('V4', 'near-ring-classes').value;
const verdicts = (question, text) =>
  tables.map((table) => ask(`nearring(V4, ${JSON.stringify(table)})`, `${question}(${JSON.stringify(text)})`).value);

test.each([
  'x*y = y*x',
  'N*N = 0',
  'N^2 = 0',
  'N*N = N',
  'aNb = 0',
  'nN = Nn',
  'N1*N = N*N1',
  'd(x) = xd',
  'f(a + b) = fa + fb',
])('the law %s in a link means what it does as an identity', (law) => {
  const expected = verdicts('holds', law);
  expect(new Set(expected)).toEqual(new Set([true, false]));
  expect(verdicts('satisfies', sentenceOfLaw(law))).toEqual(expected);
});

test.each([
  'NN = 0',
  'aNaN = 0',
  'aNb = 0',
  'exists derivation d: d(N) = 0',
  'distributive(x) -> xN = 0',
  'ring or NN = 0',
])('the sentence %s survives its link', (sentence) => {
  const linked = sentenceOfLaw(lawOfSentence(sentence));
  expect([sentence, `(${sentence})`]).toContain(linked);
  expect(lawOfSentence(linked)).toBe(linked);
  expect(verdicts('satisfies', linked)).not.toContain(undefined);
});
