import { expect, test } from 'vitest';
import { Scanner, signs } from './scanner';
import { Source } from './source';

const LOGIC = signs({ '-': ['−'], '->': ['→', '\\to'], '!=': ['≠'], or: ['∨', '\\lor'] });

function tokensOf(text) {
  const scanner = new Scanner(Source.of(text), LOGIC);
  const tokens = [];
  while (scanner.next !== '') scanner.take(tokens[tokens.push(scanner.next) - 1]);
  return tokens.join(' ');
}

function refusalOf(work) {
  try {
    work();
  } catch ({ message, details }) {
    return [message, details.spot.start, details.spot.end];
  }
}

test('a sign is read by its longest spelling, and a word only where it ends', () => {
  expect(tokensOf(' x−y->z ≠\n-1')).toBe('x - y -> z != - 1');
  expect(tokensOf('a\\to b→c ∨ d or(e)')).toBe('a -> b -> c or d or ( e )');
  expect(tokensOf('orb \\top')).toBe('o r b \\ t o p');
});

test('patterns pass the spaces after them, and a reading can be taken back', () => {
  const scanner = new Scanner(Source.of('f(12  x⁻¹⁰)').slice(2, 10));
  expect([scanner.peek(/\d+/y), scanner.match(/x/y), scanner.at]).toEqual(['12', undefined, 0]);
  expect([scanner.match(/\d+/y), scanner.at, scanner.since(0).text]).toEqual(['12', 4, '12']);
  expect([scanner.take('x'), scanner.raised(), scanner.next]).toEqual([true, '-10', '']);
  scanner.moveTo(2);
  expect(scanner.next).toBe('x');
});

test('a refusal points into the whole text', () => {
  const scanner = new Scanner(Source.of('f(1 + abc)').slice(2, 9));
  scanner.moveTo(3);
  expect(refusalOf(() => scanner.expected('a number'))).toEqual(['Expected a number but found “abc”.', 6, 9]);
  expect(refusalOf(() => scanner.refuse('No.', 0))).toEqual(['No.', 2, 5]);
  scanner.moveTo(7);
  expect(refusalOf(() => scanner.expected('a number'))).toEqual(['Expected a number at the end.', 9, 9]);
  expect(refusalOf(() => scanner.refuse('No.'))).toEqual(['No.', 8, 9]);
});
