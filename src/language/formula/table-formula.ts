import { limitText, NESTING_LIMIT } from '../../algebra/limits';
import * as exact from './arithmetic';
import { asWhole, signOf, whole, type Exact } from './arithmetic';
import { Scanner, signs } from '../text/scanner';
import type { Source } from '../text/source';

export type Binary = (a: Exact, b: Exact) => Exact;

/** A part of a formula. A power also says what it is made of, so that `mod` can reduce it as it grows. */
type Term = Binary & { power?: [base: Term, exponent: Term] };

const onWholes =
  (operation: (a: bigint, b: bigint) => bigint): Binary =>
  (x, y) => {
    const [a, b] = [asWhole(x), asWhole(y)];
    return a === null || b === null ? null : whole(operation(a, b));
  };

const choosing =
  (wanted: number): Binary =>
  (x, y) => {
    const sign = signOf(exact.subtract(x, y));
    return sign === null ? null : sign === wanted ? x : y;
  };

const gcd = onWholes(exact.greatestDivisor);
const absolute = (x: Exact): Exact => choosing(1)(x, exact.negate(x));

const FUNCTIONS: Record<string, Binary> = {
  gcd,
  lcm: (x, y) => (signOf(gcd(x, y)) === 0 ? x : absolute(exact.divide(exact.multiply(x, y), gcd(x, y)))),
  min: choosing(-1),
  max: choosing(1),
  xor: onWholes((a, b) => a ^ b),
};

const TOO_LARGE = `A number in this formula grows past the limit of ${limitText(exact.DIGIT_LIMIT)} digits.`;

const SIGNS = signs({ '-': ['−'], '*': ['·', '×'], '/': ['÷'] });
const MOD = /\(\s*mod(?![a-z])|mod|%/iy;

/** Reads a formula in a and b, or in x and y. From loose to tight: mod, + and −, · and /, signs, powers. */
class FormulaReader {
  private readonly scanner: Scanner;
  private readonly modulo: Binary;
  private depth = 0;
  private insideBars = false;
  /** Fixed by the first variable, so that the x of “a x b” is not taken for one. */
  private variables?: 'ab' | 'xy';

  constructor(source: Source, modulo: Binary) {
    this.scanner = new Scanner(source, SIGNS);
    this.modulo = modulo;
  }

  whole(): Binary {
    const term = this.formula();
    if (this.scanner.next !== '') this.scanner.expected('an operator');
    return term;
  }

  private formula(): Term {
    const { scanner } = this;
    let term = this.sum();
    for (let mod = scanner.match(MOD); mod; mod = scanner.match(MOD)) {
      const [value, modulus, { modulo }] = [term, this.sum(), this];
      if (mod.startsWith('(')) this.expect(')');
      this.deepen();
      term = (a, b) => {
        const n = modulus(a, b);
        if (!value.power || modulo !== exact.residueClass) return modulo(value(a, b), n);
        const reduce = (x: Exact): Exact => modulo(x, n);
        return reduce(exact.power(value.power[0](a, b), value.power[1](a, b), reduce));
      };
    }
    return term;
  }

  /** Operands joined by operators of one strength, worked out in a loop however many there are. */
  private chain(operand: () => Term, operator: () => Binary | null): Term {
    const first = operand();
    const rest: [Binary, Term][] = [];
    for (let next = operator(); next; next = operator()) rest.push([next, operand()]);
    if (rest.length === 0) return first;
    return (a, b) => rest.reduce((value, [apply, term]) => this.bounded(apply(value, term(a, b))), first(a, b));
  }

  private sum(): Term {
    const { scanner } = this;
    return this.chain(
      () => this.product(),
      () => (scanner.take('+') ? exact.add : scanner.take('-') ? exact.subtract : null),
    );
  }

  private product(): Term {
    const { scanner } = this;
    const startsFactor = (): boolean =>
      !scanner.sees(MOD) && scanner.sees(this.insideBars ? /[\p{L}(]/uy : /[\p{L}(|]/uy);
    return this.chain(
      () => this.signed(),
      () => (scanner.take('/') ? exact.divide : scanner.take('*') || startsFactor() ? exact.multiply : null),
    );
  }

  private sign(): string | undefined {
    return ['+', '-'].find((sign) => this.scanner.take(sign));
  }

  private signed(): Term {
    const depth = this.deepen();
    let negative = false;
    for (let sign = this.sign(); sign; sign = this.sign()) negative = negative !== (sign === '-');
    const term = this.power();
    this.depth = depth;
    return negative ? (a, b) => exact.negate(term(a, b)) : term;
  }

  private power(): Term {
    const { scanner } = this;
    const base = this.atom();
    const raised = scanner.raised();
    if (!raised && !scanner.match(/\^|\*\*/y)) return base;
    const exponent: Term = raised ? this.constant(raised) : this.signed();
    const term: Term = (a, b) => exact.power(base(a, b), exponent(a, b), (x) => this.bounded(x));
    term.power = [base, exponent];
    return term;
  }

  private atom(): Term {
    const { scanner } = this;
    const number = scanner.match(/\d+(\.\d+)?/y);
    if (number) return this.constant(number);
    const name = scanner.match(/(gcd|lcm|min|max|xor|abs)(?=\s*\()/iy)?.toLowerCase();
    if (scanner.take('(')) {
      const first = this.enclosed(name && name !== 'abs' ? ',' : ')');
      if (!name) return first;
      if (name === 'abs') return (a, b) => absolute(first(a, b));
      const second = this.enclosed(')');
      return (a, b) => FUNCTIONS[name](first(a, b), second(a, b));
    }
    if (scanner.take('|')) {
      const inside = this.enclosed('|');
      return (a, b) => absolute(inside(a, b));
    }
    const letter = scanner.match(new RegExp(`[${this.variables ?? 'abxy'}]`, 'iy'))?.toLowerCase();
    if (letter) {
      this.variables = 'ab'.includes(letter) ? 'ab' : 'xy';
      return letter === this.variables[0] ? (a) => a : (_, b) => b;
    }
    return scanner.take('i')
      ? () => exact.IMAGINARY_UNIT
      : scanner.expected(`${[...(this.variables ?? 'ab')].join(', ')}, a number, or gcd, lcm, min, max, abs or xor`);
  }

  private enclosed(closer: string): Term {
    const { insideBars } = this;
    this.insideBars = closer === '|';
    const term = this.formula();
    this.insideBars = insideBars;
    this.expect(closer);
    return term;
  }

  private constant(digits: string): Term {
    if (digits.length > exact.DIGIT_LIMIT) this.scanner.source.refuse(TOO_LARGE);
    const value = exact.fraction(BigInt(digits.replace('.', '')), 0n, 10n ** BigInt(digits.split('.')[1]?.length ?? 0));
    return () => value;
  }

  private bounded(x: Exact): Exact {
    return exact.isHuge(x) ? this.scanner.source.refuse(TOO_LARGE) : x;
  }

  /** Goes one level deeper, and gives the depth before. */
  private deepen(): number {
    if (this.depth === NESTING_LIMIT)
      this.scanner.source.refuse(`This formula is nested deeper than the limit of ${limitText(NESTING_LIMIT)}.`);
    return this.depth++;
  }

  private expect(mark: string): void {
    if (!this.scanner.take(mark)) this.scanner.expected(`“${mark}”`);
  }
}

/** On a set of whole numbers, dividing under `mod` uses the inverse modulo n. On any other, `mod` leaves a remainder. */
export function readFormula(source: Source, set: readonly Exact[]): Binary {
  const wholes = set.every((x) => x?.denominator === 1n);
  return new FormulaReader(source, wholes ? exact.residueClass : exact.remainder).whole();
}
