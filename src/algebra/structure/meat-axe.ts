import { mod, range } from '../numbers';
import type { Random } from '../random';
import {
  addMultiple,
  Echelon,
  nullSpace,
  reciprocal,
  submoduleOf,
  times,
  transposed,
  unitRow,
  zeros,
  type Matrix,
  type Row,
} from './modules';

/** Coefficients from the constant up, with no zero at the end. */
type Polynomial = number[];

const ATTEMPTS = 300;

const trimmed = (f: Row): Polynomial => f.slice(0, f.findLastIndex((c) => c !== 0) + 1);

function remainder(p: number, f: Row, g: Polynomial): Polynomial {
  const [rest, scale] = [f.slice(), reciprocal(p, g.at(-1)!)];
  for (let shift = f.length - g.length; shift >= 0; shift--)
    addMultiple(p, rest, mod(-rest[shift + g.length - 1] * scale, p), [...zeros(shift), ...g]);
  return trimmed(rest);
}

const commonFactor = (p: number, f: Polynomial, g: Polynomial): Polynomial =>
  g.length === 0 ? f : commonFactor(p, g, remainder(p, f, g));

function powerModulo(p: number, f: Polynomial, exponent: number, modulus: Polynomial): Polynomial {
  const product = (a: Polynomial, b: Polynomial): Polynomial =>
    remainder(
      p,
      a.reduce((sum, c, shift) => addMultiple(p, sum, c, [...zeros(shift), ...b]), zeros(a.length + b.length)),
      modulus,
    );
  if (exponent === 1) return f;
  const root = powerModulo(p, f, exponent >> 1, modulus);
  return exponent & 1 ? product(product(root, root), f) : product(root, root);
}

/** An irreducible factor of least degree d, or null if there are several and d > 1. Those divide x^(p^d) − x. */
function leastFactor(p: number, f: Polynomial, random: Random): Polynomial | null {
  const roots = range(p).filter((x) => f.reduceRight((value, c) => (value * x + c) % p, 0) === 0);
  if (roots.length > 0) return [mod(-roots[random(roots.length)], p), 1];
  let power = powerModulo(p, [0, 1], p, f);
  for (let d = 2; 2 * d < f.length; d++) {
    power = powerModulo(p, power, p, f);
    const factor = commonFactor(p, f, trimmed(addMultiple(p, [...power, 0, 0], p - 1, [0, 1])));
    if (factor.length > 1) return factor.length === d + 1 ? factor : null;
  }
  return f;
}

/** The least polynomial f with v·f(θ) = 0. */
function minimalPolynomial(p: number, v: Row, theta: Matrix): Polynomial {
  const echelon = new Echelon(p, v.length);
  for (let k = 0, row = v; ; k++, row = times(p, row, theta)) {
    const relation = echelon.add([...row, ...unitRow(v.length + 1, k)]);
    if (relation) return trimmed(relation);
  }
}

const evaluated = (p: number, f: Polynomial, theta: Matrix): Matrix =>
  theta.map((_, i) =>
    f.reduceRight((row, c) => addMultiple(p, times(p, row, theta), c, unitRow(theta.length, i)), zeros(theta.length)),
  );

/**
 * A basis of a proper submodule, or the proof that there is none: Parker's MeatAxe, in the form of Holt and Rees. Take a
 * random θ of the algebra, and an irreducible f with f(θ) singular. If its null space has the dimension deg f, a proper
 * submodule holds all of it or none of it, and in the second case the dual has a proper submodule that holds all of
 * the transpose's. So spinning one vector of each settles it. Gives null if no such θ came up.
 */
export function split(p: number, size: number, matrices: readonly Matrix[], random: Random): Row[] | 'simple' | null {
  if (size === 1) return 'simple';
  if (matrices.length === 0) return [unitRow(size, 0)];
  const words = matrices.slice();
  const pick = (): Matrix => words[random(words.length)];
  const combination = (rows: Matrix): Row =>
    times(
      p,
      rows.map(() => random(p)),
      rows,
    );
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const [first, second] = [pick(), pick()];
    words.push(first.map((row) => times(p, row, second)));
    const weights = words.map(() => random(p));
    const theta = range(size).map((i) =>
      words.reduce((row, word, k) => addMultiple(p, row, weights[k], word[i]), zeros(size)),
    );
    words.push(theta);
    const v = range(size).map(() => random(p));
    const f = leastFactor(p, minimalPolynomial(p, v.with(random(size), 1), theta), random);
    if (!f) continue;
    const singular = evaluated(p, f, theta);
    const nulls = nullSpace(p, singular);
    const mixed = combination(nulls);
    const spun = submoduleOf(p, mixed.some((entry) => entry !== 0) ? mixed : nulls[0], matrices);
    if (spun.length < size) return spun;
    const dual = submoduleOf(p, nullSpace(p, transposed(singular))[0], matrices.map(transposed));
    if (dual.length < size) return nullSpace(p, transposed(dual));
    if (nulls.length === f.length - 1) return 'simple';
  }
  return null;
}
