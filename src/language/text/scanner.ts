import { plainDigits } from './literals';
import { isSpace, type Source } from './source';

/** The spellings of a language's signs, by their first character and with the longest first. */
export type Signs = ReadonlyMap<string, readonly { spelling: string; sign: string }[]>;

/**
 * Each sign with its other spellings, as in `{ '*': ['·', '\\cdot'], '->': ['→'], or: ['∨'] }`. A character that is
 * not listed stands for itself. A spelling that ends in a letter counts only where no letter follows.
 */
export function signs(others: Record<string, readonly string[]>): Signs {
  const all = Object.entries(others).flatMap(([sign, more]) => [sign, ...more].map((spelling) => ({ spelling, sign })));
  const table = new Map<string, typeof all>();
  for (const entry of all.sort((a, b) => b.spelling.length - a.spelling.length))
    table.set(entry.spelling[0], [...(table.get(entry.spelling[0]) ?? []), entry]);
  return table;
}

const NO_SIGNS = signs({});
const TWO_LETTERS = /\p{L}{2}/uy;
const RAISED = /⁻?[⁰¹²³⁴-⁹]+/y;
const WORD = /\p{L}+|./uy;

/**
 * Reads a text from left to right, for any grammar. It always stands at the start of a token or at the end. A token is
 * asked for as a sign, which may have several spellings, or by a sticky pattern, which sees the text as it was typed.
 */
export class Scanner {
  readonly source: Source;
  readonly text: string;
  private readonly signs: Signs;
  private start = 0;
  private sign = '';
  private signLength = 0;

  constructor(source: Source, signs = NO_SIGNS) {
    this.source = source;
    this.text = source.text;
    this.signs = signs;
    this.moveTo(0);
  }

  /** Where the next token starts. */
  get at(): number {
    return this.start;
  }

  /** The sign that stands here, however it is spelled, or else the next character. It is empty at the end. */
  get next(): string {
    return this.sign;
  }

  /** Goes on, or back to try another reading, to the first token from this offset. */
  moveTo(offset: number): void {
    const { text } = this;
    while (offset < text.length && isSpace(text[offset])) offset++;
    this.start = offset;
    this.sign = offset < text.length ? text[offset] : '';
    this.signLength = this.sign.length;
    const spellings = this.signs.get(this.sign);
    if (!spellings) return;
    for (const { spelling, sign } of spellings) {
      if (!text.startsWith(spelling, offset)) continue;
      TWO_LETTERS.lastIndex = offset + spelling.length - 1;
      if (spelling.length > 1 && TWO_LETTERS.test(text)) continue;
      this.sign = sign;
      this.signLength = spelling.length;
      return;
    }
  }

  /** Passes this sign if it is next, and says whether it was. */
  take(sign: string): boolean {
    if (this.sign !== sign) return false;
    this.moveTo(this.start + this.signLength);
    return true;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.start;
    return pattern.test(this.text);
  }

  /** The text that the pattern matches here, without passing it. */
  peek(pattern: RegExp): string | undefined {
    return this.sees(pattern) ? this.text.slice(this.start, pattern.lastIndex) : undefined;
  }

  /** Passes the text that the pattern matches here, and gives it. */
  match(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    if (found) this.moveTo(this.start + found.length);
    return found;
  }

  /** Passes a raised number, and gives it in plain digits: -12 for ⁻¹². */
  raised(): string | undefined {
    const digits = this.match(RAISED);
    return digits && plainDigits(digits).replace('⁻', '-');
  }

  /** The next characters, for a refusal to point at. */
  ahead(length = 1): Source {
    return this.source.slice(this.start, this.start + length);
  }

  /** What has been passed since that offset. */
  since(from: number): Source {
    return this.source.slice(from, this.start);
  }

  /** Refuses, pointing at the text from `from` up to here, or at the next character, or at the last. */
  refuse(message: string, from = this.start): never {
    const start = Math.min(from, Math.max(0, this.text.length - 1));
    return this.source.slice(start, Math.min(Math.max(this.start, start + 1), this.text.length)).refuse(message);
  }

  /** Refuses the word that stands here. */
  expected(what: string, word = WORD): never {
    const found = this.ahead(this.peek(word)?.length ?? 0);
    return found.refuse(`Expected ${what} ${found.length > 0 ? `but found ${found.quoted}` : 'at the end'}.`);
  }
}
