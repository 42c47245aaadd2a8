import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../algebra/refusal';
import { check } from '../../algebra/testing/arbitrary';
import { plainText } from '../../language/prose/prose';
import { answerIn, deckOf, readDeck } from './deck';
import { readNote } from './note';

const DECK = deckOf('Week 1', [{ title: 'S₃', note: 'A "group"', link: '#v=1&of=S3' }]);

test('a deck comes back from its text, with or without a byte-order mark', () => {
  expect(readDeck(`\ufeff${JSON.stringify(DECK, null, 2)}\r\n`)).toEqual(DECK);
});

test.each([
  ['{"format":', 'cut short'],
  ['null', 'not a slide deck'],
  [JSON.stringify({ ...DECK, version: 2 }), 'newer version'],
  [JSON.stringify({ ...DECK, slides: [{ title: 'a', note: 1, link: '' }] }), 'slides.0.note'],
  [JSON.stringify({ ...DECK, slides: [{ title: 'a', note: '', link: '#v=9' }] }), 'Slide 1'],
])('%s is refused with its cause', (text, cause) => {
  expect(() => readDeck(text)).toThrow(cause);
});

test('a changed deck is read or refused cleanly', () => {
  const text = JSON.stringify(DECK);
  check(300, fc.nat(text.length), fc.nat(3), fc.string({ maxLength: 2 }), (at, cut, put) => {
    try {
      readDeck(text.slice(0, at) + put + text.slice(at + cut));
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
    }
  });
});

test('an answer is read back from a filled template', () => {
  expect(answerIn('generated(Z6, ?)', 'generated(Z6, x -> 2x)')).toBe('x -> 2x');
  expect(answerIn('generated(Z6, ?)', 'generated(Z8, x -> 2x)')).toBeUndefined();
});

test('a note keeps its text, and sends only formulas with commands to TeX', () => {
  expect(readNote('a_b $x^2-1$ {{r|l}} $\\frac{{a}}{|b|}$', 'left')).toEqual([
    { prose: 'a\\_b $x^2−1$ l ' },
    { tex: '\\frac{{a}}{|b|}' },
  ]);
  expect(plainText(readNote('<b> costs \\$5, or 5$ \\o/', 'right')[0].prose)).toBe('<b> costs $5, or 5$ \\o/');
});
