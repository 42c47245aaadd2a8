import { expect, test } from 'vitest';
import { limitText } from './limits';

test('a limit is given in the form that is easiest to read', () => {
  const texts = [200, 1024, 100_000, 8e6, 2 ** 23, 1e9, 2e9, 1e15].map((limit) => limitText(limit));
  expect(texts).toEqual(['200', '1,024', '100,000', '8 million', '8 million', '10⁹', '2,000 million', '10¹⁵']);
  expect(limitText(16 * 2 ** 20, 'bytes')).toBe('16 MB');
});
