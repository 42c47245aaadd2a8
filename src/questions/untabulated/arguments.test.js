import { expect, test } from 'vitest';
import { check, listedNearRings, seeds } from '../../algebra/testing/arbitrary';
import { seededRandom } from '../../algebra/random';
import { ask } from '../ask';

const count = (of, question) => {
  const { value, error } = ask(of, `count(${question})`);
  return error ?? Number(value);
};

test('an ideal is written in the same ways with tables and without', () => {
  // P(Zn) is the maps ax + b, and d·x generates those with a and b in ⟨d⟩.
  for (const n of [12, 36]) {
    const of = `P(Z${n})`;
    expect(count(of, 'ideal-sum([x -> 4x], [x -> 6x])')).toBe((n / 2) ** 2);
    expect(count(of, 'ideal-intersection(radical(2), [f1])')).toBe((n / 6) ** 2);
    expect(count(of, 'left-ideal-sum([x -> 4x], [x -> 6])')).toBe((n / 4) * (n / 6));
    expect(count(of, 'left-ideal-intersection([x -> 2x], annihilator-of-points([0]))')).toBe(n / 2);
    expect(count(of, 'ideal-sum(annihilator-of-points([0]), [])')).toMatch(/form no ideal/);
    expect(count(of, 'ideal-sum(annihilator-of-points([0], [1]), [])')).toMatch(/one subset/);
    expect(count(of, 'ideal-sum(noetherian-quotient-of-points([1], [1]), [])')).toMatch(/has to be a subgroup/);
    expect(ask(of, 'is-ideal([x -> 6x])').value).toBe(false);
    expect(ask(of, 'is-ideal([x -> 0])').value).toBe(true);
  }
  expect(ask('P(Z36)', 'is-ideal([x -> 6x, x -> 6])')).toMatchObject({ value: true, certainty: 'proved' });
  expect(count('I(A4)', 'prime-ideals')).toBe(3);
});

test('the view of (A : B) counts the members that send B into A', () =>
  check(40, listedNearRings(8, 130), seeds, ({ group, maps, members }, seed) => {
    const random = seededRandom(seed);
    const [target, points] = [0, 1].map(() => group.elements().filter(() => random(2) === 0));
    const table = group.elements().map((a) => group.elements().map((b) => group.add(a, b)));
    const of = `generated(group(${JSON.stringify(table)}), ${maps.map((map) => `[${map}]`)})`;
    const expected = members.filter((n) => points.every((x) => target.includes(n[x])));
    expect(ask(of, `about-point-quotient([${target}], [${points}])`).value.size).toBe(String(expected.length));
  }));
