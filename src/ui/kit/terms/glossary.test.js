import { expect, test } from 'vitest';
import { readNote } from '../../../formats/slides/note';
import { plainText } from '../../../language/prose/prose';
import { ask } from '../../../questions/ask';
import { LESSONS } from '../../teaching/lessons/course';
import { glossary } from './glossary';

const found = (prose) =>
  glossary('right')
    .split(prose)
    .flatMap(({ term }) => term?.name ?? []);
const definition = (convention, name) =>
  plainText(glossary(convention).terms.find((term) => term.name === name).definition);

test('the longest term is found, once, and never inside a formula or another word', () => {
  expect(found('A normal closure is a normal subgroup, and normal subgroups are kernels.')).toEqual([
    'normal closure',
    'normal subgroup',
    'kernel',
  ]);
  expect(found('Each $N$-subgroup of a left near-ring $ring$ during')).toEqual(['$N$-subgroup', 'left near-ring']);
  const prose = 'An ideal costs \\$5, and $x_{ring}$ is a ring.';
  expect(
    glossary('right')
      .split(prose)
      .map(({ text }) => text)
      .join(''),
  ).toBe(prose);
});

test('every example is a structure', () => {
  for (const { name, example } of glossary('right').terms)
    expect(ask(example.of, 'describe').error, name).toBeUndefined();
});

test('the left convention mirrors the definitions', () => {
  expect(definition('right', 'near-ring')).toContain('(a + b)·c = a·c + b·c');
  expect(definition('left', 'near-ring')).toContain('c·(a + b) = c·a + c·b');
  expect(definition('right', 'right ideal')).toContain('R·N ⊆ R');
  expect(definition('left', 'left ideal')).toContain('N·R ⊆ R');
  expect(definition('left', 'right ideal')).toContain('(m + i)·n − m·n');
  expect(definition('left', 'zero-symmetric')).toContain('0·a = 0');
  expect(definition('left', '$N$-subgroup')).toContain('HN ⊆ H');
});

test('no lesson names a side or writes a product except in both conventions', () => {
  const sides = (text) => text.match(/\b(left|right)\b/g) ?? [];
  const swapped = (side) => (side === 'left' ? 'right' : 'left');
  for (const { note } of LESSONS.flatMap(({ deck }) => deck.slides)) {
    const [right, left] = ['right', 'left'].map((convention) =>
      plainText(readNote(note, convention)[0].prose).replace('are left', ''),
    );
    expect(sides(left), note).toEqual(sides(right).map(swapped));
    expect(note.replace(/\{\{.*?\}\}/g, '').replace('The product $f·g$ means', '')).not.toContain('·');
  }
});

test('a definition has the conditions that are easy to forget', () => {
  expect(definition('right', 'Boolean algebra')).toContain('distributive');
  expect(definition('right', 'Ferrero pair')).toContain('more than one element');
  expect(ask('planar(Z7, x -> x)', 'is-planar').value).not.toBe(true);
});
