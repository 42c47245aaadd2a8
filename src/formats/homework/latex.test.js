import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../algebra/testing/arbitrary';
import { ask } from '../../questions/ask';
import { readExercise } from '../course/exercise';
import { texFormula, texText } from '../tex/text';
import { papersTex } from './latex';
import { itemOf } from './paper';

function latexOf(settings, isKey, convention = 'right') {
  const exercise = readExercise({ id: 'a', prompt: 'Go.', ...settings });
  const items = [
    itemOf(exercise, 1, ask('', `pose-exercise(${JSON.stringify(exercise)}, 1)`).value, convention, isKey),
  ];
  return papersTex([{ title: 'T', name: '', isKey, note: '', items }], { convention, figure: () => '' }).split(
    '\\begin{document}',
  )[1];
}

test('text has no special character but in an escape', () => {
  const special = fc.string({ unit: fc.constantFrom(...'\\{}$&#^_%~\n inputé') });
  check(300, fc.oneof(special, fc.string({ unit: 'binary' })), (text) => {
    const tex = texText(text);
    const bare = tex.replace(/\\ensuremath\{[_^]|\\[#$%&_{}^~]/g, (piece) => (piece.length > 2 ? '{' : ''));
    expect(bare).not.toMatch(/[$&#^_%~\n]|\\\\|\\input/);
    expect(bare.split('{').length).toBe(bare.split('}').length);
  });
  expect(texText('Şule Erdős')).toBe('\\c{S}ule Erd\\H{o}s');
});

test.each([
  '\\input{x}',
  '\\def\\a{\\input{x}}',
  'x %\\input{x}',
  '\\verb|\\input{x}|',
  'x}',
  '\\) \\input{x} \\(',
  '^^5cinput',
  '\\url{\\input{x}}',
])('%s is no formula', (tex) => {
  expect(texFormula(tex)).toBeUndefined();
  expect(latexOf({ kind: 'text', prompt: `$${tex}$` })).toContain(`\\texttt{${texText(tex)}}`);
});

test('the key to an order goes by the letters on the sheet', () => {
  const steps = ['One', 'Two', 'Three', 'Four'];
  const key = latexOf({ kind: 'order', steps: steps.map((text) => ({ text })) }, true);
  const lettered = Object.fromEntries([...key.matchAll(/\\item\[(.)\.\] (\w+)/g)].map((found) => found.slice(1)));
  expect(Object.values(lettered)).not.toEqual(steps);
  expect(
    /answer:\} (.*)/
      .exec(key)[1]
      .split(', ')
      .map((letter) => lettered[letter]),
  ).toEqual(steps);
});

test('a table has its blanks, and is transposed in the left convention', () => {
  const exercise = { kind: 'table', of: 'nearring(Z2, [[0,0],[1,1]])', blanks: '[[1, 0]]' };
  const rows = (...how) =>
    latexOf(exercise, ...how)
      .split('\n')
      .filter((line) => line.includes('&'))
      .slice(1)
      .map((line) =>
        line
          .match(/\d|quad/g)
          .slice(1)
          .join(),
      );
  expect(rows(false)).toEqual(['0,0', 'quad,1']);
  expect(rows(false, 'left')).toEqual(['0,quad', '0,1']);
  expect(rows(true, 'left')).toEqual(['0,1', '0,1']);
});
