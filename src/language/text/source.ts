import { closest, distance } from 'fastest-levenshtein';
import { checkTextLimit, limitText, NESTING_LIMIT } from '../../algebra/limits';
import { Refusal, type RefusalDetails } from '../../algebra/refusal';

const CLOSER: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const isOpener = (c: string): boolean => c === '(' || c === '[' || c === '{';
const isCloser = (c: string): boolean => c === ')' || c === ']' || c === '}';
export const isSpace = (c: string): boolean => (c <= ' ' || c > '~') && /\s/.test(c);

/** The position of the quotation mark that ends the string starting at `start`, or the end of the text. */
function endOfString(text: string, start: number): number {
  let i = start + 1;
  while (i < text.length && text[i] !== '"') i += text[i] === '\\' ? 2 : 1;
  return i;
}

/** A stretch of typed text, without the spaces around it. It knows where it is, so that errors can point at it. */
export class Source {
  readonly whole: string;
  readonly start: number;
  readonly end: number;

  private constructor(whole: string, start: number, end: number) {
    while (start < end && isSpace(whole[start])) start++;
    while (end > start && isSpace(whole[end - 1])) end--;
    this.whole = whole;
    this.start = start;
    this.end = end;
  }

  /** Checks the limits, and that brackets and quotation marks pair up. Everything else may then rely on that. */
  static of(text: string): Source {
    checkTextLimit(text.length, 'This text');
    const refuse = (message: string, at: number): never =>
      new Source(text, at, Math.min(at + 1, text.length)).refuse(message);
    const open: number[] = [];
    for (let i = 0; i < text.length; i++) {
      const c = text[i];
      if (c === '"') {
        const start = i;
        if ((i = endOfString(text, i)) >= text.length) refuse('Expected a closing " for this text.', start);
      } else if (isOpener(c)) {
        if (open.push(i) > NESTING_LIMIT)
          refuse(`Brackets are nested deeper than the limit of ${limitText(NESTING_LIMIT)}.`, i);
      } else if (isCloser(c)) {
        const opener = open.pop();
        if (opener === undefined) refuse(`This ${c} closes nothing.`, i);
        else if (CLOSER[text[opener]] !== c) refuse(`Expected ${CLOSER[text[opener]]} but found ${c}.`, i);
      }
    }
    const last = open.pop();
    if (last !== undefined) refuse(`Expected ${CLOSER[text[last]]} to close this ${text[last]}.`, last);
    return new Source(text, 0, text.length);
  }

  get text(): string {
    return this.whole.slice(this.start, this.end);
  }

  get length(): number {
    return this.end - this.start;
  }

  /** The text for a message, cut short if it is long. */
  get quoted(): string {
    return `“${this.length > 40 ? `${this.whole.slice(this.start, this.start + 40)}…` : this.text}”`;
  }

  /** A part, by offsets into this one. */
  slice(from: number, to: number = this.length): Source {
    return new Source(this.whole, this.start + from, this.start + to);
  }

  refuse(message: string, details: RefusalDetails = {}): never {
    throw new Refusal(message, { spot: { start: this.start, end: this.end }, ...details });
  }

  /** Runs `work`, and points here if it refuses without pointing anywhere. */
  blame<Value>(work: () => Value): Value {
    try {
      return work();
    } catch (error) {
      if (error instanceof Refusal) error.details.spot ??= { start: this.start, end: this.end };
      throw error;
    }
  }

  /** The offset just past the bracket or quotation that opens at this offset. */
  pastBracket(offset: number): number {
    const { whole, start } = this;
    let depth = 0;
    for (let i = start + offset; ; i++) {
      if (whole[i] === '"') i = endOfString(whole, i);
      else if (isOpener(whole[i])) depth++;
      else if (isCloser(whole[i])) depth--;
      if (depth <= 0 || i >= this.end) return i + 1 - start;
    }
  }

  /** The inside, if all of this is one pair of brackets of one of the given kinds. */
  inside(openers: string): Source | null {
    const enclosed = this.length > 1 && openers.includes(this.whole[this.start]) && this.pastBracket(0) === this.length;
    return enclosed ? this.slice(1, this.length - 1) : null;
  }

  /** The parts between the commas that no bracket encloses. One comma may trail. */
  split(): Source[] {
    const parts: Source[] = [];
    let from = 0;
    for (let i = 0; i < this.length;) {
      const c = this.whole[this.start + i];
      if (c === ',') {
        parts.push(this.slice(from, i));
        from = i + 1;
      }
      i = isOpener(c) || c === '"' ? this.pastBracket(i) : i + 1;
    }
    return from < this.length ? [...parts, this.slice(from)] : parts;
  }
}

/** " Did you mean …?" with the nearest of the names, or nothing if none is near. */
export function suggestion(typed: string, names: readonly string[]): string {
  const word = typed.slice(0, 60).toLowerCase();
  const folded = names.map((name) => name.toLowerCase());
  const nearest = folded.length > 0 ? closest(word, folded) : '';
  const near = distance(word, nearest) <= Math.min(Math.max(2, word.length / 3), word.length - 1);
  const best = near ? nearest : folded.find((name) => word.length > 2 && name.startsWith(word));
  return best ? ` Did you mean ${names[folded.indexOf(best)]}?` : '';
}

/**
 * Refuses a call with too few or too many arguments. In `takes`, such as "G, MAP, …", a parameter in square brackets
 * may be left out and the one before "…" may be repeated.
 */
export function checkArguments(call: Source, name: string, takes: string, args: readonly Source[]): void {
  const parameters = takes === '' ? [] : takes.split(', ');
  const least = parameters.filter((parameter) => parameter !== '…' && !parameter.startsWith('[')).length;
  const most = parameters.includes('…') ? Infinity : parameters.length;
  const usage = takes === '' ? name : `${name}(${takes})`;
  if (args.length < least) call.refuse(`Expected ${parameters[args.length]} in ${usage}.`);
  if (args.length > most) args[most].refuse(`Too many arguments: expected ${usage}.`);
  args.find((arg) => arg.length === 0)?.refuse(`An argument is missing in ${usage}.`);
}
