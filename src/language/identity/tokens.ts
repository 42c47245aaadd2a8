import { ELEMENT_LIMIT, limitText } from '../../algebra/limits';
import { elementNamed, readElement, type Names } from '../text/elements';
import { plainDigits } from '../text/literals';
import { Scanner, signs } from '../text/scanner';
import type { Source } from '../text/source';

const NUMBER_LIMIT = 1e15;

const SIGNS = signs({ '*': ['·', '⋅', '×', '∘'], '-': ['−', '–'], '=': ['≈'] });

const VARIABLE = /(?:(?!\p{Lm})\p{L})(?:_?\d+|_\{\d+\}|[₀-₉]+)?/uy;
const GENERATOR = /f(?:_?\d+|[₀-₉]+)/y;
const NUMBER = /\d+/y;
const NAME = /[−-]?\p{L}[\p{L}\p{N}]*/uy;

/** The words of an identity: variables, numbers, exponents and elements. */
export class Tokens extends Scanner {
  constructor(source: Source, spellings = SIGNS) {
    super(source, spellings);
  }

  get startsOperand(): boolean {
    return (this.next !== '' && '([{#'.includes(this.next)) || this.sees(VARIABLE);
  }

  /** Each letter is a variable here, so only one character is refused. */
  override expected(what: string): never {
    const found =
      this.next === '' ? 'the text ends' : `found “${String.fromCodePoint(this.text.codePointAt(this.at)!)}”`;
    return this.refuse(`Expected ${what} but ${found}.`);
  }

  /** A letter with its digits. x1, x_1 and x₁ are one variable. */
  variable(): string | undefined {
    const name = this.match(VARIABLE);
    return name && name.length > 1 ? plainDigits(name).replace(/[_{}]/g, '') : name;
  }

  number(): number | undefined {
    return this.integer(this.at, this.match(NUMBER));
  }

  /** The exponent in x², x^2, x^-1, x^(-1) or x^{-1}. */
  exponent(): number | undefined {
    if (!this.take('^')) return this.integer(this.at, this.raised());
    const closer = this.take('(') ? ')' : this.take('{') ? '}' : '';
    const sign = this.take('-') ? -1 : 1;
    const size = this.number() ?? this.expected('a whole number as the exponent');
    if (closer && !this.take(closer)) this.expected(`${closer} after the exponent`);
    return sign * size;
  }

  /** What follows #: an element's number, or its name, which brackets or quotation marks may enclose. */
  element(names: Names): number {
    const { source, text, at } = this;
    if (this.match(NUMBER)) return readElement(this.since(at), names);
    if (at >= text.length || !'([{"'.includes(text[at])) {
      if (!this.match(NAME)) this.expected('an element after #, as in #3,');
      return readElement(this.since(at), names);
    }
    let end = source.pastBracket(at);
    // The name of a permutation may go on through several cycles.
    while (text[end] === '(' && elementNamed(text.slice(at, source.pastBracket(end)), names) !== undefined)
      end = source.pastBracket(end);
    this.moveTo(end);
    const written = source.slice(at, end);
    return readElement(
      elementNamed(written.text, names) === undefined ? (written.inside('({') ?? written) : written,
      names,
    );
  }

  /** What follows # where constants are maps: a generator's name, a list of values, or a formula in brackets. */
  map(): Source {
    const { source, text, at } = this;
    if (this.match(GENERATOR)) return this.since(at);
    if (at >= text.length || !'(['.includes(text[at]))
      this.refuse(
        `Past the limit of ${limitText(ELEMENT_LIMIT)} elements, members have no numbers. Write a map, as in #f1 or #(x -> 2x).`,
        at - 1,
      );
    this.moveTo(source.pastBracket(at));
    const written = source.slice(at, source.pastBracket(at));
    return written.inside('(') ?? written;
  }

  private integer(from: number, digits: string | undefined): number | undefined {
    if (!digits) return undefined;
    const value = Number(digits);
    return Math.abs(value) <= NUMBER_LIMIT
      ? value
      : this.refuse(`This number is past the limit of ${limitText(NUMBER_LIMIT)}.`, from);
  }
}
