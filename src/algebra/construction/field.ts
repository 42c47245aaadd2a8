import { cyclicGroup } from '../group/families';
import { Group } from '../group/group';
import { checkElementLimit } from '../limits';
import { NearRing } from '../near-ring/near-ring';
import { primeFactors, range } from '../numbers';
import { Refusal } from '../refusal';
import { powerName } from '../sub-and-superscripts';
import { productTable, tabulate } from '../table/table';

/** The prime p and exponent k with q = pᵏ, or null if there are none. */
export function primePower(q: number): [p: number, k: number] | null {
  const factors = primeFactors(q);
  return new Set(factors).size === 1 ? [factors[0], factors.length] : null;
}

/** The additive group of GF(q), with the powers of a primitive element t. */
export interface FieldLogarithms {
  group: Group;
  /** tⁱ for i from 0 to q − 2. */
  powers: number[];
  /** The i of each non-zero element. */
  logarithms: Uint16Array;
}

/**
 * An element is a polynomial in t of degree below k, numbered by its coefficients as digits in base p. The relation
 * tᵏ = r takes the least r for which t is primitive.
 */
export function fieldLogarithms(q: number): FieldLogarithms {
  checkElementLimit(q, 'This field');
  const power = primePower(q);
  if (!power) throw new Refusal(`No field has ${q} elements, since ${q} is not a power of a prime.`);
  const [p, k] = power;
  const term = (x: number, i: number): string => {
    const coefficient = Math.floor(x / p ** i) % p;
    return coefficient === 0 ? '' : (coefficient > 1 || i === 0 ? coefficient : '') + powerName('t', i);
  };
  const terms = (x: number): string[] => range(k).map((i) => term(x, k - 1 - i));
  const names = range(q).map((x) => terms(x).filter(Boolean).join('+') || '0');
  const group = new Group(productTable(new Array(k).fill(cyclicGroup(p).table)), names);

  for (let r = 1; ; r++) {
    const timesT = (x: number): number => group.add((x * p) % q, group.multiple(Math.floor((x * p) / q), r));
    const powers = [1];
    for (let x = timesT(1); x !== 1 && powers.length < q; x = timesT(x)) powers.push(x);
    if (powers.length !== q - 1) continue;
    const logarithms = new Uint16Array(q);
    powers.forEach((x, i) => (logarithms[x] = i));
    return { group, powers, logarithms };
  }
}

export function finiteField(q: number): NearRing {
  const { group, powers, logarithms } = fieldLogarithms(q);
  return new NearRing(
    group,
    tabulate(q, (a, b) => a && b && powers[(logarithms[a] + logarithms[b]) % (q - 1)]),
  );
}
