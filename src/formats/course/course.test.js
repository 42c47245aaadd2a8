import { expect, test } from 'vitest';
import { breakable } from '../tex/breaks';
import { readChapter } from './chapter';
import { readExercise } from './exercise';
import { nodesIn, readMarkdown, wordsOf } from './markdown';
import { isChapter } from './outline';
import { inConvention, withDollars } from './template';

test.each([
  ['{{left|right}} ideal', 'left ideal', 'right ideal'],
  ['{{$N_{0}$|${}_{0}N$}}', '$N_{0}$', '${}_{0}N$'],
  ['\\mul{(\\mul{a}{b})}{c}', '(a \\cdot b) \\cdot c', 'c \\cdot (b \\cdot a)'],
  ['\\in\\act{N}{x}', '\\in N x', '\\in x N'],
  ['\\{\\{a|b\\}\\} x^{{2}}', '\\{\\{a|b\\}\\} x^{{2}}', '\\{\\{a|b\\}\\} x^{{2}}'],
])('%s reads in both conventions', (text, right, left) => {
  expect([inConvention(text, 'right'), inConvention(text, 'left')]).toEqual([right, left]);
});

test.each(['<script>alert(1)</script>', 'x*y*z and (0:B) at 3:30', 'a <b>bold</b> word'])('%s stays text', (text) => {
  expect(wordsOf(readMarkdown(text))).toBe(text);
});

test('a note may mark its formulas in four ways', () => {
  const formulas = [...nodesIn(readMarkdown(withDollars('$a$ $$b$$ \\(c\\) \\[d\\] \\$')))].filter(({ type }) =>
    /math/i.test(type),
  );
  expect(formulas.map(({ type }) => type)).toEqual(['inlineMath', 'math', 'inlineMath', 'math']);
});

test('a long formula breaks only outside its groups', () => {
  expect(breakable('f(a, b) = \\frac{x = y}{2} \\in_a Z')).toEqual(['f(a, b) ={}', '{} \\frac{x = y}{2} \\in_a Z']);
});

test.each([
  ['::figure{of=S3}', 3, /either “show” or “view”/],
  ['::figure{show=tabel of=S3}', 3, /“show” must be table, arrows, lattice/],
  [':::theorem\nOpen', 3, /needs a line of :::/],
  [':::lemma{#a}\nx\n:::\n:::lemma{#a}\ny\n:::', 6, /used twice/],
  [':::exercise{#a kind=value}\nWhat?\n:::', 3, /to be marked by/],
  [':::exercise{#a kind=value of=S3 ask=order}\nWhat?\n::let{name=n form=3}\n:::', 5, /no setting called “form”/],
  ['::chapter[x]{version=2}', 3, /newer version/],
])('%j is an error at line %i, and spoils nothing before it', (text, line, message) => {
  const { title, problems } = readChapter(`# T\r\n\r\n${text}`);
  expect(problems).toEqual([{ line, message: expect.stringMatching(message) }]);
  expect(title).toBe('T');
});

test('an exercise is plain data that reads back as itself', () => {
  const text =
    '# T\n::define{name=G is=S3}\n:::exercise{#a kind=value of="@G" ask=order points=2}\nOrder?\n::hint\nCount.\n:::';
  const [{ exercise }] = readChapter(text).blocks;
  expect(exercise).toMatchObject({ of: 'S3', points: 2, prompt: 'Order?', hints: ['Count.'] });
  expect(readExercise(JSON.parse(JSON.stringify(exercise)))).toEqual(exercise);
  expect([text, '# Z2\n\n| + | 0 |\n|---|---|\n| 0 | 0 |'].map(isChapter)).toEqual([true, false]);
});

test('a chapter past the limit is refused', () => {
  expect(readChapter('x'.repeat(300_001)).problems[0].message).toMatch(/limit of 300,000/);
});
