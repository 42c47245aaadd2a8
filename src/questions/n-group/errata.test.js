import { expect, test } from 'vitest';
import { runProgram } from '../../algebra/testing/naive';
import { evaluate } from '../../language/expression/evaluate';
import { ask } from '../ask';

// Each test is a place where Binder–Mayr's text, read as printed, gives a wrong answer.

const valueOf = (of, question) => {
  const answer = ask(of, question);
  expect(answer.error).toBeUndefined();
  return answer.value;
};

test('Remark 3.1: with an identity, NF can still be smaller than ⟨F⟩_N', () => {
  expect(valueOf('generated(Z2^2, x -> x)', 'orbit-of-subset([1,2])')).toEqual([0, 1, 2]);
  expect(valueOf('generated(Z2^2, x -> x)', 'n-closure([1,2])')).toEqual([0, 1, 2, 3]);
});

test('Proposition 7.1 and Corollary 7.2: the closure is normal in Nγ, not in Γ', () => {
  const answer = ask('generated(S3, x -> x)', 'left-ideal-orbit((1 2), f1)');
  expect(answer.value).toHaveLength(2);
  expect(answer.reason).toContain('not normal');
  expect(valueOf('generated(S3, x -> x)', 'zero-symmetric-orbit((1 2))')).toEqual(answer.value);
});

test('Proposition 9.2: not every matrix of N-homomorphisms is an N-endomorphism', () => {
  const onPairs = (f) => `[${[0, 1, 2].flatMap((a) => [0, 1, 2].map((b) => 3 * f[a] + f[b]))}]`;
  const of = `generated(Z3^2, ${onPairs([0, 2, 1])}, ${onPairs([0, 1, 0])})`;
  const { rows, endomorphisms } = valueOf(of, 'direct-product-reduction');
  expect(rows.map(({ counts, fitting }) => [...counts, fitting])).toEqual([
    [2, 2, 3],
    [2, 2, 3],
  ]);
  expect(endomorphisms).toBe('9');
  expect(valueOf(of, 'count(n-endomorphisms)')).toBe('9');
});

test('Proposition 10.3: distributive generators need not make N distributive', () => {
  expect(valueOf('generated(S3, x -> x)', 'is-distributive')).toBe(true);
  for (const generator of ['f1', 'f2', 'f3'])
    expect(valueOf('I(S3)', `is-distributive-element(${generator})`)).toBe(true);
  expect(valueOf('I(S3)', 'is-distributive')).toBe(false);
});

test('Proposition 11.1: K vanishes on the axes although the generator moves zero', () => {
  const table = valueOf('generated(Z5, x -> x^2 + 1)', 'kaiser-multiplication');
  expect([table[0], table.map((row) => row[0])].flat()).toEqual(Array(10).fill(0));
  expect(table.flat().some((value) => value !== 0)).toBe(true);
});

test('Algorithm 3: LagrangePoly splits two zeros, since with γ they are three points', () => {
  const { steps } = valueOf('M(Z3)', 'interpolation-run([1,0,0])');
  for (const { line, state } of steps) if (line === 4) expect(state.calls.at(-1).zeros).toHaveLength(1);
  for (const m of [
    [1, 0, 0],
    [1, 0, 1],
    [1, 0, 2],
  ])
    expect(runProgram(evaluate('M(Z3)').nearRing, valueOf('M(Z3)', `realize-by-interpolation([${m}])`))).toEqual(m);
});
