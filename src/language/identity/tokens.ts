import { limitText } from '../../algebra/limits';
import { elementNamed, readElement, type Names } from '../text/elements';
import { plainDigits } from '../text/literals';
import type { Source } from '../text/source';

const NUMBER_LIMIT = 1e15;

const SYNONYMS: Record<string, string> = { '·': '*', '⋅': '*', '×': '*', '∘': '*', '−': '-', '–': '-', '≈': '=' };

const VARIABLE = /(?:(?!\p{Lm})\p{L})(?:_?\d+|_\{\d+\}|[₀-₉]+)?/uy;
const NUMBER = /\d+/y;
const RAISED = /⁻?[⁰¹²³⁴-⁹]+/y;
const NAME = /[−-]?\p{L}[\p{L}\p{N}]*/uy;

/** The text of an identity, read from left to right. It always stands at the start of a token or at the end. */
export class Tokens {
  private readonly source: Source;
  private readonly text: string;
  /** Where the next token starts. */
  at = 0;

  constructor(source: Source) {
    this.source = source;
    this.text = source.text;
  }

  /** The next character, with the typographer's signs turned into the keyboard's. It is empty at the end. */
  get next(): string {
    const c = this.text[this.at] ?? '';
    return c > '~' ? (SYNONYMS[c] ?? c) : c;
  }

  get startsOperand(): boolean {
    VARIABLE.lastIndex = this.at;
    return (this.next !== '' && '([{#'.includes(this.next)) || VARIABLE.test(this.text);
  }

  take(sign: string): boolean {
    if (this.next !== sign) return false;
    this.moveTo(this.at + 1);
    return true;
  }

  /** Refuses, pointing at the text from `from` up to here, or at the next character. */
  refuse(message: string, from = this.at): never {
    const start = Math.min(from, Math.max(0, this.text.length - 1));
    return this.source.slice(start, Math.min(Math.max(this.at, start + 1), this.text.length)).refuse(message);
  }

  expected(what: string): never {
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
    return this.integer(NUMBER);
  }

  /** The exponent in x², x^2, x^-1, x^(-1) or x^{-1}. */
  exponent(): number | undefined {
    if (!this.take('^')) return this.integer(RAISED);
    const closer = this.take('(') ? ')' : this.take('{') ? '}' : '';
    const sign = this.take('-') ? -1 : 1;
    const size = this.number() ?? this.expected('a whole number as the exponent');
    if (closer && !this.take(closer)) this.expected(`${closer} after the exponent`);
    return sign * size;
  }

  /** What follows #: an element's number, or its name, which brackets or quotation marks may enclose. */
  element(names: Names): number {
    const { source, text, at } = this;
    const digits = this.match(NUMBER);
    if (digits) return readElement(source.slice(at, at + digits.length), names);
    if (at >= text.length || !'([{"'.includes(text[at])) {
      const name = this.match(NAME) ?? this.expected('an element after #, as in #3,');
      return readElement(source.slice(at, at + name.length), names);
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

  private integer(pattern: RegExp): number | undefined {
    const from = this.at;
    const digits = this.match(pattern);
    if (!digits) return undefined;
    const value = Number(plainDigits(digits).replace('⁻', '-'));
    return Math.abs(value) <= NUMBER_LIMIT
      ? value
      : this.refuse(`This number is past the limit of ${limitText(NUMBER_LIMIT)}.`, from);
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    if (found) this.moveTo(this.at + found.length);
    return found;
  }

  private moveTo(position: number): void {
    while (position < this.text.length && /\s/.test(this.text[position])) position++;
    this.at = position;
  }
}
