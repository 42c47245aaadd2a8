import { expect, test } from 'vitest';
import { inAlphabet } from './alphabets';

test.each([
  ['double-struck', 'ZFk1+', 'ℤ𝔽𝕜𝟙+'],
  ['script', 'NLe2', '𝒩ℒℯ2'],
  ['fraktur', 'pRS', '𝔭ℜ𝔖'],
  ['bold', 'xΓω0', '𝐱𝚪𝛚𝟎'],
  ['bold-italic', 'vϖ', '𝒗𝝕'],
  ['italic', 'gh', '𝑔ℎ'],
  ['sans-serif', 'T', '𝖳'],
  ['monospace', 'a9', '𝚊𝟿'],
  ['unknown', 'a', 'a'],
])('%s sets %s as %s, and every letter as a form of itself', (name, text, expected) => {
  expect(inAlphabet(text, name)).toBe(expected);
  const all = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789ΓΔΘΣΩαπσφω';
  expect(inAlphabet(all, name).normalize('NFKC')).toBe(all);
});
