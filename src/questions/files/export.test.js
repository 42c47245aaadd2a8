import { expect, test } from 'vitest';
import { ask } from '../ask';

test('export says when its file will be too large to read back', () => {
  const names = Array.from({ length: 128 }, (_, x) => 'ω'.repeat(520) + x);
  expect(ask(`named(Z128, ${JSON.stringify(names)})`, 'export(csv)').warning).toMatch(/17 MB, past the limit of 16 MB/);
  expect(ask('Z750', 'export(csv)').warning).toMatch(/as a workbook/);
  expect(ask('Z8', 'export(csv)').warning).toBeUndefined();
});
