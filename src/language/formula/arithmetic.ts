// Exact arithmetic for the formulas of tables: whole numbers, fractions, and those with i, as in {1, i, −1, −i}.

/** (real + imaginary·i) / denominator in lowest terms, or null for what is undefined, such as 1/0. */
export type Exact = { real: bigint; imaginary: bigint; denominator: bigint } | null;

export const whole = (real: bigint): Exact => ({ real, imaginary: 0n, denominator: 1n });

export const IMAGINARY_UNIT: Exact = { real: 0n, imaginary: 1n, denominator: 1n };

export const asWhole = (x: Exact): bigint | null => (x && x.imaginary === 0n && x.denominator === 1n ? x.real : null);

const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);

export function greatestDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return magnitude(a);
}

export function fraction(real: bigint, imaginary: bigint, denominator: bigint): Exact {
  if (denominator === 1n) return { real, imaginary, denominator };
  if (denominator === 0n) return null;
  const common = greatestDivisor(greatestDivisor(real, imaginary), denominator) * (denominator < 0n ? -1n : 1n);
  return { real: real / common, imaginary: imaginary / common, denominator: denominator / common };
}

export const add = (x: Exact, y: Exact): Exact =>
  x &&
  y &&
  fraction(
    x.real * y.denominator + y.real * x.denominator,
    x.imaginary * y.denominator + y.imaginary * x.denominator,
    x.denominator * y.denominator,
  );

export const negate = (x: Exact): Exact => x && fraction(-x.real, -x.imaginary, x.denominator);

export const subtract = (x: Exact, y: Exact): Exact => add(x, negate(y));

export const multiply = (x: Exact, y: Exact): Exact =>
  x &&
  y &&
  fraction(
    x.real * y.real - x.imaginary * y.imaginary,
    x.real * y.imaginary + x.imaginary * y.real,
    x.denominator * y.denominator,
  );

const reciprocal = (x: Exact): Exact =>
  x && fraction(x.real * x.denominator, -x.imaginary * x.denominator, x.real ** 2n + x.imaginary ** 2n);

export const divide = (x: Exact, y: Exact): Exact => multiply(x, reciprocal(y));

/** By repeated squaring. `reduce` is applied to every product on the way. */
export function power(base: Exact, exponent: Exact, reduce: (x: Exact) => Exact): Exact {
  const k = asWhole(exponent);
  if (k === null || !base) return null;
  let result = whole(1n);
  let square = reduce(k < 0n ? reciprocal(base) : base);
  for (let rest = magnitude(k); rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = reduce(multiply(result, square));
    if (rest > 1n) square = reduce(multiply(square, square));
  }
  return result;
}

/** −1, 0 or 1, or null for a number that is not real. */
export const signOf = (x: Exact): number | null => (x && x.imaginary === 0n ? Math.sign(Number(x.real)) : null);

const residue = (a: bigint, n: bigint): bigint => ((a % n) + n) % n;

/** What is left of each part of x after taking off multiples of a positive n. */
export function remainder(x: Exact, n: Exact): Exact {
  if (!x || !n || signOf(n) !== 1) return null;
  const part = (a: bigint): bigint => residue(a * n.denominator, n.real * x.denominator);
  return fraction(part(x.real), part(x.imaginary), x.denominator * n.denominator);
}

/** The same, but dividing means multiplying by the inverse modulo n, so that 1/2 mod 5 is 3. */
export function residueClass(x: Exact, modulus: Exact): Exact {
  const n = asWhole(modulus);
  if (!x || n === null || n <= 0n || x.denominator === 1n) return remainder(x, modulus);
  // Euclid's algorithm, keeping a = inverse·denominator modulo n.
  let [a, b, inverse, next] = [x.denominator, n, 1n, 0n];
  while (b !== 0n) [a, b, inverse, next] = [b, a % b, next, inverse - (a / b) * next];
  return a === 1n ? remainder(fraction(x.real * inverse, x.imaginary * inverse, 1n), modulus) : null;
}

export const DIGIT_LIMIT = 300;
const LARGEST = 10n ** BigInt(DIGIT_LIMIT);

export const isHuge = (x: Exact): boolean =>
  x !== null && (magnitude(x.real) > LARGEST || magnitude(x.imaginary) > LARGEST || x.denominator > LARGEST);

/** One spelling for each number: 3, −1/2, 1+2i, (1−i)/2. */
export function written(x: Exact): string {
  if (!x) return 'undefined';
  const { real, imaginary, denominator } = x;
  const unit = `${imaginary < 0n ? '-' : real === 0n ? '' : '+'}${magnitude(imaginary) === 1n ? '' : magnitude(imaginary)}i`;
  const top = (imaginary === 0n ? `${real}` : real === 0n ? unit : real + unit).replaceAll('-', '−');
  if (denominator === 1n) return top;
  return `${real !== 0n && imaginary !== 0n ? `(${top})` : top}/${denominator}`;
}
