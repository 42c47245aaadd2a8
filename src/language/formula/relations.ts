import type { Word } from '../../algebra/group/coset-enumeration';
import { inverseWord } from '../../algebra/group/presentation';
import { limitText } from '../../algebra/limits';
import { subscript } from '../../algebra/sub-and-superscripts';
import { plainDigits, readList } from '../text/literals';
import { Scanner, signs } from '../text/scanner';
import type { Source } from '../text/source';

const GENERATOR_LIMIT = 26;
const LETTER_LIMIT = 100_000;
const SIGNS = signs({ '-': ['−'], '*': ['·', '⋅', '∘'] });

/** A generator as elements are named by it: x₁ for x1 or x_1. */
const typeset = (name: string): string =>
  plainDigits(name).replace(/_?(\d+)$/, (_, digits: string) => subscript(Number(digits)));

export function readGenerators(source: Source): string[] {
  const items = readList(source, 'the generators');
  if (items.length === 0) source.refuse('A presentation needs a generator.');
  if (items.length > GENERATOR_LIMIT)
    source.refuse(`There are more generators than the limit of ${limitText(GENERATOR_LIMIT)}.`);
  const names = items.map(({ text }) => typeset(text));
  names.forEach((name, i) => {
    if (!/^\p{L}{1,12}[₀-₉]{0,4}$/u.test(name)) items[i].refuse(`Expected a letter but found ${items[i].quoted}.`);
    if (names.indexOf(name) < i) items[i].refuse(`Two generators are named ${items[i].quoted}.`);
  });
  return names;
}

/** Reads words in the generators, written as products or as sums. */
class Words {
  private readonly scanner: Scanner;
  private readonly names: readonly string[];

  constructor(source: Source, names: readonly string[]) {
    this.scanner = new Scanner(source, SIGNS);
    this.names = names;
  }

  /** A lone word is a relator. In u = v = w, each word equals the last. */
  relators(): Word[] {
    const words = [this.sum()];
    while (this.scanner.take('=')) words.push(this.sum());
    if (this.scanner.next !== '') this.scanner.expected('= or the end of the relation');
    const last = words.length > 1 ? inverseWord(words.pop()!) : [];
    this.checkLength(words.length * last.length);
    return words.map((word) => [...word, ...last]);
  }

  private sum(): Word {
    const { scanner } = this;
    const word: number[] = [];
    do {
      const sign = scanner.take('-') ? -1 : 1;
      const coefficient = Number(scanner.match(/\d+(?=\s*[\p{L}([])/uy) ?? 1);
      this.append(word, this.repeated(this.product(), sign * coefficient));
    } while (scanner.take('+') || scanner.next === '-');
    return word;
  }

  private product(): Word {
    const { scanner } = this;
    const word = [...this.power()];
    for (;;)
      if (scanner.take('/')) this.append(word, inverseWord(this.power()));
      else if (scanner.take('*') || scanner.sees(/[\p{L}([]/uy)) this.append(word, this.power());
      else return word;
  }

  /** As in GAP, u^v is v⁻¹uv. */
  private power(): Word {
    const { scanner } = this;
    let word = this.atom();
    for (;;) {
      const exponent = scanner.raised() ?? scanner.match(/\^\s*[−-]?\d+|\^\s*[({]\s*[−-]?\d+\s*[)}]/y);
      if (exponent) word = this.repeated(word, Number(exponent.replace('−', '-').replace(/[^\d-]/g, '')));
      else if (scanner.take('^')) {
        const by = this.atom();
        word = this.repeated([...inverseWord(by), ...word, ...by], 1);
      } else return word;
    }
  }

  /** As in GAP, [u, v] is u⁻¹v⁻¹uv. */
  private atom(): Word {
    const { scanner } = this;
    const close = (sign: string): unknown => scanner.take(sign) || scanner.expected(sign);
    if (scanner.take('(')) {
      const word = this.sum();
      close(')');
      return word;
    }
    if (scanner.take('[')) {
      const [u, , v] = [this.sum(), close(','), this.sum(), close(']')] as Word[];
      return this.repeated([...inverseWord(u), ...inverseWord(v), ...u, ...v], 1);
    }
    const run = scanner.peek(/\p{L}{1,12}(?:_?\d{1,4}|[₀-₉]{1,4})?/uy) ?? '';
    for (let length = run.length; length > 0; length--) {
      const generator = this.names.indexOf(typeset(run.slice(0, length)));
      if (generator < 0) continue;
      scanner.moveTo(scanner.at + length);
      return [2 * generator];
    }
    return scanner.match(/[01](?!\d)|id|e/y) ? [] : scanner.expected(`one of the generators ${this.names.join(', ')}`);
  }

  private repeated(word: Word, exponent: number): Word {
    const unit = exponent < 0 ? inverseWord(word) : word;
    const length = word.length && word.length * Math.abs(exponent);
    this.checkLength(length);
    return Array.from({ length }, (_, i) => unit[i % unit.length]);
  }

  private append(word: number[], more: Word): void {
    this.checkLength(word.length + more.length);
    for (const letter of more) word.push(letter);
  }

  private checkLength(length: number): void {
    if (length > LETTER_LIMIT) tooLong(this.scanner.source);
  }
}

const tooLong = (source: Source): never =>
  source.refuse(`Written out, the relations have more letters than the limit of ${limitText(LETTER_LIMIT)}.`);

/** The words that some relations make equal to the identity. */
export function readRelators(relations: readonly Source[], names: readonly string[]): Word[] {
  let letters = 0;
  return relations.flatMap((source) => {
    const relators = new Words(source, names).relators();
    for (const word of relators) letters += word.length + 1;
    return letters > LETTER_LIMIT ? tooLong(source) : relators;
  });
}
