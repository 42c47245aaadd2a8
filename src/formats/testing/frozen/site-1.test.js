// What a course site may hold for a student. Neither it nor this test may change.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { digest } from '../../homework/file';
import { readState } from '../../homework/site-state';

test('a saved state of version 1 opens', () => {
  const text = readFileSync(new URL('samples/site-state.txt', import.meta.url), 'utf8');
  expect(createHash('sha256').update(text).digest('hex').slice(0, 16)).toBe('3089ed3394906cb3');
  expect(readState(text.trim(), [{ id: 'proof' }, { id: 'order' }])).toEqual({
    name: 'Novák, Zoë',
    handed: '2026-12-24T10:00:00.000Z',
    work: {
      order: { seed: 7, answer: '6', checked: true, aids: 2, solved: true },
      proof: { seed: 1, answer: '', checked: false, aids: 0, solved: false },
    },
    absent: { proof: digest('A long proof') },
  });
});
