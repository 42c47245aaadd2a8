import { expect, test } from 'vitest';
import { plainText } from '../../language/prose/prose';
import { readNote } from './note';

test.each(['So $$x^2 = \\{0\\}$$ and $y$.', 'So \\[x^2 = \\{0\\}\\] and \\(y\\).'])(
  '%s has a displayed formula',
  (note) => {
    expect(readNote(note, 'right')).toEqual([
      { prose: 'So ' },
      { tex: 'x^2 = \\{0\\}', block: true },
      { prose: ' and $y$.' },
    ]);
  },
);

test('two formulas may touch, and a formula that is never closed stays text', () => {
  expect(readNote('$\\alpha$$\\beta$', 'right')).toEqual([{ tex: '\\alpha' }, { tex: '\\beta' }]);
  for (const note of ['a $$ b', 'a \\[ b', 'a \\( b']) expect(plainText(readNote(note, 'right')[0].prose)).toBe(note);
});
