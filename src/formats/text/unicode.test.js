import { expect, test } from 'vitest';
import { unicodeText } from './unicode';

test('UTF-8 and marked UTF-16 are read, and a code page is refused', () => {
  const wide = () => Buffer.from('\ufeffé₄', 'utf16le');
  for (const bytes of [Buffer.from('é₄'), Buffer.from('\ufeffé₄'), wide(), wide().swap16()])
    expect(unicodeText(bytes)).toBe('é₄');
  expect(() => unicodeText(Buffer.from('"é"', 'latin1'))).toThrow(/not valid UTF-8/);
});
