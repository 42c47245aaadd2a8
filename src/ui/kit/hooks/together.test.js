import { expect, test } from 'vitest';
import { together } from './together';

const [done, busy, stopped] = [{ busy: false, answer: {} }, { busy: true }, { busy: false, stopped: true }];

test('a finished part does not hide the progress of the others', () => {
  expect(together([together([done, done]), busy]).busy).toBe(true);
  expect(together([together([]), stopped]).stopped).toBe(true);
  expect(together([busy, together([done, stopped])]).stopped).toBe(true);
  expect(together([together([done]), done]).busy).toBe(false);
});
