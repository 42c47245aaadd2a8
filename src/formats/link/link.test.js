import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../algebra/refusal';
import { check } from '../../algebra/testing/arbitrary';
import { readLink, writeLink } from './link';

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
