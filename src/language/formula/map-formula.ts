import type { Group } from '../../algebra/group/group';
import { addMaps, constantMap, identityMap, mapOf, negateMap, type Values } from '../../algebra/group/maps';
import { perObject } from '../../algebra/lazy';
import { limitText } from '../../algebra/limits';
import { elementNamed, readElement } from '../text/elements';
import { Scanner, signs } from '../text/scanner';
import type { Source } from '../text/source';

/** Whether element k is the residue k, so that elements can be multiplied too. */
export const isResidues = perObject((group: Group): boolean =>
  group.elements().every((x) => group.order === 1 || group.add(x, 1) === (x + 1) % group.order),
);

/** A number is a coefficient in a product, and an element's number anywhere else. */
type Operand = { map: Values } | { number: bigint; source: Source };

const SIGNS = signs({ '-': ['−'], '*': ['·', '⋅'] });
const NAME = /(?:\([\d\s,]+\))+|[−-]?[\p{L}\p{N}_']+(?:\^\d+\p{L}*)*/uy;

const LONGEST_NAME = 200;
const DIGIT_LIMIT = 1000;

/** Evaluates the right side of `x -> …` at every element at once. */
class Formula {
  private readonly scanner: Scanner;
  private readonly variable: string;
  private readonly group: Group;

  constructor(source: Source, variable: string, group: Group) {
    this.scanner = new Scanner(source, SIGNS);
    this.variable = variable;
    this.group = group;
  }

  evaluate(): Values {
    const { group, scanner } = this;
    let sum = this.signedProduct();
    while (scanner.next !== '') sum = addMaps(group, sum, this.signedProduct(this.takeSign()));
    return sum;
  }

  private seesSign(): boolean {
    return this.scanner.next === '+' || this.scanner.next === '-';
  }

  /** Passes the sign that is next, and says whether it was a minus. */
  private takeSign(): boolean {
    return !this.scanner.take('+') && this.scanner.take('-');
  }

  private signedProduct(negative = false): Values {
    const { group, scanner } = this;
    while (this.seesSign() && !this.seesNegativeName()) negative = negative !== this.takeSign();
    let product = this.power();
    while (scanner.next !== '' && !this.seesSign()) {
      const operator = scanner.ahead();
      scanner.take('*');
      product = this.multiply(product, this.power(), operator);
    }
    return negative ? negateMap(group, this.asMap(product)) : this.asMap(product);
  }

  private power(): Operand {
    const { group, scanner } = this;
    const base = this.atom();
    if (!scanner.sees(/[\^⁰¹²³⁴-⁹⁻]/y)) return base;
    const spot = scanner.ahead();
    const written = scanner.raised() ?? scanner.match(/\^\s*[−-]?\d+|\^\s*\(\s*[−-]?\d+\s*\)/y);
    if (!written) return spot.refuse('Expected a whole number after ^.');
    let exponent = this.integer(written.replace('−', '-').replace(/[^\d-]/g, ''), spot);
    let factor = this.asMap(base);
    if (!isResidues(group)) {
      this.checkMultiplicative(spot);
      return this.multiply({ number: exponent, source: spot }, { map: factor }, spot);
    }
    if (exponent < 0) spot.refuse('A residue has no negative powers. For the additive inverse, write −x.');
    let map = constantMap(group.order, 1 % group.order);
    for (; exponent > 0; exponent >>= 1n, factor = this.residueProduct(factor, factor))
      if (exponent & 1n) map = this.residueProduct(map, factor);
    return { map };
  }

  private atom(): Operand {
    const { group, scanner } = this;
    const { source, at: start, next: first } = scanner;
    const digits = scanner.match(/\d+/y);
    if (digits) return { number: this.integer(digits, source), source: scanner.since(start) };
    if (first === '"') scanner.moveTo(source.pastBracket(start));
    if (first === '"' || scanner.match(/#\d+/y))
      return { map: constantMap(group.order, readElement(scanner.since(start), group.names)) };
    const named = this.name();
    if (named) return { map: named };
    if (!scanner.sees(/[([]/y)) scanner.expected(`${this.variable}, an element or a number`, /[\p{L}\p{N}]+|./uy);
    scanner.moveTo(source.pastBracket(start));
    const bracketed = scanner.since(start);
    const parts = bracketed.inside('([')!.split();
    const commutator = first === '[';
    if (parts.length !== (commutator ? 2 : 1) || /^\(\d+( +\d+)+\)$/.test(bracketed.text))
      bracketed.refuse(`No element is named ${bracketed.quoted}.`);
    const [a, b] = parts.map((part) => new Formula(part, this.variable, group).evaluate());
    return { map: commutator ? mapOf(group.order, (x) => group.commutator(a[x], b[x])) : a };
  }

  /** The variable or element with the longest name that starts here. */
  private name(): Values | null {
    const { group, scanner } = this;
    const { source, text, at } = scanner;
    const run = scanner.peek(NAME)?.length ?? (scanner.sees(/[([]/y) ? source.pastBracket(at) - at : 0);
    for (let length = Math.min(run, LONGEST_NAME); length > 0; length--) {
      const word = text.slice(at, at + length);
      if (word.endsWith('^')) continue;
      const element = word === this.variable ? undefined : elementNamed(word, group.names);
      if (element === undefined && word !== this.variable) continue;
      scanner.moveTo(at + length);
      return element === undefined ? identityMap(group.order) : constantMap(group.order, element);
    }
    return null;
  }

  /** Whether a minus sign here is part of a name, as in Q₈. */
  private seesNegativeName(): boolean {
    const word = this.scanner.peek(/[−-]\p{L}+/uy)?.slice(0, LONGEST_NAME);
    return word !== undefined && word.slice(1) !== this.variable && elementNamed(word, this.group.names) !== undefined;
  }

  private multiply(a: Operand, b: Operand, operator: Source): Operand {
    const { group } = this;
    if (isResidues(group)) return { map: this.residueProduct(this.asMap(a), this.asMap(b)) };
    if ('number' in a) {
      const [k, map] = [Number(a.number % BigInt(group.order)), this.asMap(b)];
      return { map: mapOf(group.order, (x) => group.multiple(k, map[x])) };
    }
    if ('number' in b)
      return b.source.refuse(`Write a coefficient first, as in 2${this.variable}, and element 2 as #2.`);
    this.checkMultiplicative(operator);
    return { map: addMaps(group, a.map, b.map) };
  }

  /** In an abelian group a product could be taken for a ring's, so only other groups may be written with one. */
  private checkMultiplicative(operator: Source): void {
    if (this.group.isAbelian())
      operator.refuse('Elements can be multiplied only on Zn. Write this group with + and −.');
  }

  private residueProduct(f: Values, g: Values): Values {
    return mapOf(f.length, (x) => (f[x] * g[x]) % f.length);
  }

  private asMap(operand: Operand): Values {
    const { group } = this;
    if ('map' in operand) return operand.map;
    if (isResidues(group)) return constantMap(group.order, Number(operand.number % BigInt(group.order)));
    return constantMap(group.order, readElement(operand.source, group.names));
  }

  private integer(digits: string, spot: Source): bigint {
    return digits.length <= DIGIT_LIMIT
      ? BigInt(digits)
      : spot.refuse(`A number here is past the limit of ${limitText(DIGIT_LIMIT)} digits.`);
  }
}

/** The map that a formula in this variable gives, such as `2x + 1`. */
export const readMapFormula = (source: Source, variable: string, group: Group): Values =>
  new Formula(source, variable, group).evaluate();
