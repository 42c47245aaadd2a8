import { negative, productOf, sumOf, ZERO, type Term } from '../../algebra/identity/term';
import { limitText, NESTING_LIMIT } from '../../algebra/limits';
import { range } from '../../algebra/numbers';
import {
  joined,
  mentions,
  not,
  quantify,
  someTerm,
  variableIn,
  type Formula,
  type Range,
  type Slot,
} from '../../algebra/sentence/formula';
import { TermParser, type Signature } from '../identity/identity';
import { suggestion } from '../text/source';
import { SentenceTokens } from './tokens';

/** The words that a sentence may use besides its logic. */
export interface Lexicon {
  /** The properties of near-rings, by each of their spellings. See `foldName`. */
  properties: ReadonlyMap<string, string>;
  /** The kinds of element, as in `central(x)`. */
  kinds: readonly string[];
}

/** A name without case, spaces or hyphens. */
export const foldName = (name: string): string => name.toLowerCase().replace(/[\s_–-]/g, '');

const NEXT_WORD = /[ _–-]?[\p{L}\d]+/uy;
const LONGEST_NAME = 6;
const MOST_REPEATS = 9;
/** Each bracket doubles the length of the term that it stands for. */
const DEEPEST_COMMUTATOR = 4;
const APPLIED_WORD = /\p{L}[\p{L}-]{3,}(?=\s*\()/uy;
const CENTRE = /Z(?:\s*\(\s*N\s*\))?(?!\p{L})/uy;
const AGAINST_ZERO = /(?:=|!=|≠|<>|\/=|\\neq?|\\not=)\s*0/y;
const USUAL_MAP = /^[dfDδ]\d*$/;
const ONE_ARGUMENT = /\(\s*\p{L}\s*\)/uy;
const ONLY_ZERO = 'N is the whole near-ring, so it can only be compared with zero, as in aNb = 0. Use a quantifier.';

const isZero = (left: Term): Formula => ({ kind: 'equation', left, right: ZERO });

/** Reads the smallest parts of a sentence: equations, properties and kinds of element. It keeps the variables. */
export class AtomParser extends TermParser<SentenceTokens> {
  protected readonly slots: Slot[] = [];
  protected readonly free: number[] = [];
  /** The slots of the quantifiers around this place, the innermost last. */
  protected readonly bound: number[] = [];
  private readonly lexicon: Lexicon;
  /** The variables that stand for N in this equation, and where N was written. */
  private sweeping: { slot: number; at: number }[] = [];
  private variableCount = 0;
  private commutators = 0;

  constructor(text: string, lexicon: Lexicon, names: Signature['names']) {
    super(new SentenceTokens(text), { kind: 'near-ring', names }, 'sentence');
    this.lexicon = lexicon;
  }

  /** The longest name that stands here, unless its letters are a product in an equation. */
  protected property(): Formula | undefined {
    const { tokens } = this;
    const from = tokens.at;
    const ends: number[] = [];
    for (NEXT_WORD.lastIndex = from; ends.length < LONGEST_NAME && NEXT_WORD.test(tokens.text);)
      ends.push(NEXT_WORD.lastIndex);
    for (const end of ends.reverse()) {
      const name = this.lexicon.properties.get(foldName(tokens.text.slice(from, end)));
      if (!name) continue;
      tokens.moveTo(end);
      if (!tokens.continuesTerm || tokens.sees(/\s*\p{L}{2}/uy)) return { kind: 'property', name };
      tokens.moveTo(from);
    }
    return undefined;
  }

  /** A kind of element applied to a term, as in nilpotent(xy). */
  protected element(): Formula | undefined {
    const { tokens } = this;
    const word = tokens.peek(APPLIED_WORD);
    const name = word && this.lexicon.kinds.find((kind) => foldName(kind) === foldName(word));
    if (!name) return undefined;
    tokens.match(APPLIED_WORD);
    return this.swept({ kind: 'element', name, term: this.argument() });
  }

  /** a = b = c says a = b and b = c. */
  protected equations(): Formula {
    const { tokens } = this;
    const from = tokens.at;
    const parts: Formula[] = [];
    let left = this.sum();
    if (tokens.next === '∈' || tokens.next === '∉') return this.inCentre(left);
    while (tokens.next === '=' || tokens.next === '!=') {
      const isDenied = !tokens.take('=') && tokens.take('!=');
      const right = this.sum();
      if (this.sweeping.length > 0 && (right.kind !== 'zero' || tokens.next === '=' || tokens.next === '!='))
        this.refuseAt(this.sweeping[0].at, ONLY_ZERO);
      parts.push(this.swept({ kind: 'equation', left, right }, isDenied));
      left = right;
    }
    if (parts.length > 0) return joined('and', parts);
    const word = tokens.since(from);
    const { properties, kinds } = this.lexicon;
    if (/^[\p{L}\d -]+$/u.test(word.text) && /\p{L}{3}/u.test(word.text))
      word.refuse(`No property is called ${word.quoted}.${suggestion(word.text, [...properties.values()])}`);
    const applied = word.slice(0, /^\p{L}{4,}(?=\()/u.exec(word.text)?.[0].length ?? 0);
    if (applied.length > 0)
      applied.refuse(`No kind of element is called ${applied.quoted}.${suggestion(applied.text, [...kinds])}`);
    return tokens.expected('an operation, = or !=');
  }

  /** That the element or the map in this slot is not zero. */
  protected nonZero(slot: number): Formula {
    const variable = { kind: 'variable', index: slot } as const;
    if (variableIn(this.slots, slot).range === 'element') return not(isZero(variable));
    return this.swept(isZero(this.applied(slot, this.anyElement())), true);
  }

  /** Once all is read, gives the variables that the reader did not write letters that the reader did not use. */
  protected nameUnnamed(): void {
    const { slots } = this;
    const taken = new Set(slots.map((slot) => 'name' in slot && slot.name));
    const letters = [...'nmkuvw', ...range(NESTING_LIMIT).map((i) => `n${i + 1}`)].filter((name) => !taken.has(name));
    for (const [i, slot] of slots.entries())
      if ('name' in slot && slot.name === '') slots[i] = { ...slot, name: letters.shift()! };
  }

  protected declare(name: string, over: Range): number {
    if (++this.variableCount > NESTING_LIMIT)
      this.tokens.refuse(`This sentence has more variables than the limit of ${limitText(NESTING_LIMIT)}.`);
    return this.slots.push({ name, range: over }) - 1;
  }

  protected override variable(name: string): Term {
    const { tokens, slots, free } = this;
    const isNamed = (slot: number): boolean => variableIn(slots, slot).name === name;
    const from = tokens.at;
    const bound = this.bound.findLast(isNamed);
    if (bound === undefined && name === 'N') return this.anyElement(tokens.text.lastIndexOf('N', from - 1));
    if (bound === undefined && USUAL_MAP.test(name) && tokens.sees(ONE_ARGUMENT))
      tokens.refuse(
        `Say first what kind of map ${name} is, as in forall derivation ${name}: or exists additive ${name}:`,
        tokens.text.lastIndexOf(name[0], from - 1),
      );
    const index = bound ?? free.find(isNamed) ?? free[free.push(this.declare(name, 'element')) - 1];
    if (variableIn(slots, index).range === 'element') return { kind: 'variable', index };
    const times = tokens.exponent() ?? 1;
    if (times < 1 || times > MOST_REPEATS)
      tokens.refuse(`Expected a power of ${name} from 1 to the limit of ${MOST_REPEATS}.`, from);
    const isBare = tokens.sees(AGAINST_ZERO);
    if (!isBare && tokens.next !== '(') tokens.expected(`( after the map ${name}, as in ${name}(x),`);
    let term = isBare ? this.anyElement() : this.argument();
    for (let i = 0; i < times; i++) term = this.applied(index, term);
    return term;
  }

  /** [x,y] is xy − yx, as in papers on derivations. */
  protected override commutator(from: number): Term {
    const { tokens } = this;
    if (++this.commutators > DEEPEST_COMMUTATOR)
      tokens.refuse(`These commutators are nested deeper than the limit of ${DEEPEST_COMMUTATOR}.`, from);
    const a = this.sum();
    if (!tokens.take(',')) tokens.expected('a comma, as in [x,y],');
    const b = this.sum();
    if (!tokens.take(']')) tokens.expected('an operation or ]');
    this.commutators--;
    return sumOf([productOf([a, b]), negative(productOf([b, a]))]);
  }

  private argument(): Term {
    const { tokens } = this;
    tokens.take('(');
    const term = this.nested(() => this.sum());
    return tokens.take(')') ? term : tokens.expected('an operation or )');
  }

  private applied(map: number, at: Term): Term {
    return { kind: 'variable', index: this.slots.push({ map, at }) - 1 };
  }

  private inCentre(term: Term): Formula {
    const { tokens } = this;
    const isDenied = !tokens.take('∈') && tokens.take('∉');
    if (!tokens.match(CENTRE)) tokens.expected('the centre Z(N)');
    return this.swept({ kind: 'element', name: 'central', term }, isDenied);
  }

  /** A new variable that runs through N within this equation. `nameUnnamed` gives it a letter. */
  private anyElement(at = this.tokens.at): Term {
    const slot = this.declare('', 'element');
    this.sweeping.push({ slot, at });
    return { kind: 'variable', index: slot };
  }

  /** The atom for all values of the variables that stand for N in it, or the denial of that. */
  private swept(atom: Formula, isDenied = false): Formula {
    const slots = this.sweeping.map(({ slot }) => slot);
    const inPower = (slot: number): boolean =>
      someTerm(this.slots, atom, (term) => term.kind === 'power' && mentions(this.slots, isZero(term), slot));
    const raised = this.sweeping.find(({ slot }) => inPower(slot));
    if (raised) this.refuseAt(raised.at, 'Expected a power of N written out, as in aNaN = 0.');
    this.sweeping = [];
    return isDenied ? quantify('exists', slots, not(atom)) : quantify('forall', slots, atom);
  }

  private refuseAt(at: number, message: string): never {
    return this.tokens.source.slice(at, at + 1).refuse(message);
  }
}
