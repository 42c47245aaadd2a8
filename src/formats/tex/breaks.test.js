import { expect, test } from 'vitest';
import { withTightSigns } from './breaks';

test('a sign with no left operand is set tight, and any other is left alone', () => {
  expect(withTightSigns('c = \\pm 1, -x')).toBe('c = {\\pm} 1, {-}x');
  for (const tex of ['a \\pm b - c', 'a = \\pmod{3}']) expect(withTightSigns(tex)).toBe(tex);
});
