import type { Term } from '../../algebra/identity/term';
import { blockOf, variableIn, type Formula, type Slot } from '../../algebra/sentence/formula';
import { typeset, variableProse, writeTerm, type Spelling } from '../identity/writing';
import { literal, type Prose } from '../prose/prose';

const LONGEST_TERM = 120;
const MOST_PARTS = 20;

const SIGNS = { iff: '⇔', implies: '⇒', or: 'or', and: 'and', forall: '∀', exists: '∃' };
const BINDING = {
  forall: 0,
  exists: 0,
  iff: 1,
  implies: 2,
  or: 3,
  and: 4,
  not: 5,
  equation: 6,
  element: 6,
  property: 7,
};

/** Words inside a formula, which leave the mathematics for their length. */
const words = (text: string): Prose => `$${literal(text)}$`;

/** What follows “is” for a kind of element. */
export const elementPhrase = (kind: string): string => (['unit', 'distributor'].includes(kind) ? `a ${kind}` : kind);

/** Sets the parts of a sentence as a book would. What it gives goes between dollar signs. */
export class SentenceWriter {
  private readonly slots: readonly Slot[];
  private readonly spelling: Spelling;
  private readonly wordsOf: (property: string) => string;

  constructor(slots: readonly Slot[], element: (x: number) => Prose, wordsOf: (property: string) => string) {
    this.slots = slots;
    this.spelling = typeset(element);
    this.wordsOf = wordsOf;
  }

  variable(slot: number): Prose {
    return variableProse(variableIn(this.slots, slot).name);
  }

  /** With `values`, each variable and constant is written as the element that it stands for. */
  term(term: Term, values?: (leaf: Term) => Prose): Prose {
    const rename = (part: Term): Prose | undefined => {
      if (part.kind !== 'variable') return part.kind === 'constant' ? values?.(part) : undefined;
      const slot = this.slots[part.index];
      if ('map' in slot) return `${this.variable(slot.map)}(${this.term(slot.at, values)})`;
      return values?.(part) ?? this.variable(part.index);
    };
    const spelling = values ? { ...this.spelling, times: () => '·' } : this.spelling;
    return writeTerm(term, { variables: [] }, spelling, LONGEST_TERM, rename);
  }

  /** In brackets if it binds less tightly than `least`. A quantifier that ends the formula needs none. */
  formula(formula: Formula, least = 0, isLast = true): Prose {
    const binding = BINDING[formula.kind];
    const isBare = binding === 0 ? isLast : binding >= least;
    return isBare ? this.bare(formula, isLast) : `(${this.bare(formula, true)})`;
  }

  private bare(formula: Formula, isLast: boolean): Prose {
    switch (formula.kind) {
      case 'equation':
        return `${this.term(formula.left)} = ${this.term(formula.right)}`;
      case 'element':
        return this.term(formula.term) + words(` is ${elementPhrase(formula.name)}`);
      case 'property':
        return words(this.wordsOf(formula.name));
      case 'not': {
        const { of } = formula;
        if (of.kind === 'equation') return `${this.term(of.left)} ≠ ${this.term(of.right)}`;
        if (of.kind === 'element') return this.term(of.term) + words(` is not ${elementPhrase(of.name)}`);
        return words('not ') + this.formula(of, BINDING.not, isLast);
      }
      case 'forall':
      case 'exists': {
        const { bound, body } = blockOf(this.slots, formula);
        const { range } = variableIn(this.slots, formula.slot);
        const variables = bound.map((slot) => this.variable(slot)).join(', ');
        const sort = range === 'element' ? '' : words(` ${range} `);
        return `${SIGNS[formula.kind]}${sort}${variables}${'slot' in body ? '' : ':'} ${this.formula(body)}`;
      }
      default: {
        const { kind, parts } = formula;
        // Brackets around "and" inside "or", and around an arrow inside an arrow, save the reader a rule.
        const least = kind === 'iff' || kind === 'implies' ? BINDING.or : BINDING.not;
        const shown = parts
          .slice(0, MOST_PARTS)
          .map((part, i) => this.formula(part, least, isLast && i === parts.length - 1));
        return [...shown, ...(parts.length > MOST_PARTS ? ['…'] : [])].join(` ${SIGNS[kind]} `);
      }
    }
  }
}
