import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Refusal } from '../../algebra/refusal';
import { check } from '../../algebra/testing/arbitrary';
import { readLink, survivesSending, writeLink } from './link';

const piece = fc.oneof(fc.constantFrom(...'&=#%+ ()[],"\n', '%28', '.z', 'ℤ₂'), fc.string({ unit: 'grapheme' }));
const short = fc.array(piece).map((pieces) => pieces.join(''));
const value = fc.oneof(
  short,
  short,
  fc.tuple(short, fc.nat(300)).map(([text, times]) => text.repeat(times)),
);
const screens = fc.dictionary(
  fc.oneof(fc.constantFrom('of', 'view'), fc.stringMatching(/^[a-uw-z][a-z0-9-]*$/)),
  value,
  { noNullPrototype: true },
);

test('every screen survives its link, also as a browser rewrites an address', () => {
  check(500, screens, (screen) => {
    expect(readLink(writeLink(screen))).toEqual(screen);
    expect(readLink(new URL(writeLink(screen), 'http://localhost/').href)).toEqual(screen);
  });
});

test('a mutated link is read or refused', () => {
  check(1000, screens, fc.noBias(fc.nat()), fc.nat(20), piece, (screen, spot, cut, insert) => {
    const link = writeLink(screen);
    const at = spot % link.length;
    try {
      expect(readLink(link.slice(0, at) + insert + link.slice(at + cut))).toBeTypeOf('object');
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
    }
  });
});

/** What a course site makes a link of: it stops at a character that no fragment may hold, and leaves off punctuation. */
const found = (text) => /#[\w.!$&'()*+,;=~:@/?%-]*/.exec(text)[0].replace(/[\]),.;:!?]+$/, '');

test('a link finder takes every link whole, also at the end of a sentence', () => {
  const whole = (screen) => {
    const link = writeLink(screen);
    for (const after of [' and', '.', ').']) expect(found(link + after)).toBe(link);
    expect(survivesSending(link)).toBe(true);
  };
  check(300, screens, whole);
  const frozen = readFileSync(new URL('../testing/frozen/samples/links.jsonl', import.meta.url), 'utf8');
  for (const { link, screen } of frozen
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))) {
    whole(screen);
    if (found(link) !== link) expect(survivesSending(link)).toBe(false);
  }
});

test('a link stays readable', () => {
  expect(writeLink({ of: 'I(A4)', view: 'lattices' })).toBe('#v=1&of=I(A4)&view=lattices');
  expect(writeLink({ of: 'generated(Z2,[1,0])' })).toBe('#v=1&of=generated(Z2,%5B1,0%5D)&v=1');
});
