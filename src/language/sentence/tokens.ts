import { Tokens } from '../identity/tokens';
import { signs } from '../text/scanner';
import { Source } from '../text/source';
import { fromTex } from '../text/tex';

const SIGNS = signs({
  '*': ['·', '⋅', '×', '∘', '\\cdot', '\\ast', '\\times', '\\circ'],
  '-': ['−', '–'],
  '=': ['≈', '==', '\\approx'],
  '!=': ['≠', '<>', '/=', '~=', '\\ne', '\\neq', '\\not='],
  not: ['¬', '!', '\\neg', '\\lnot'],
  and: ['∧', '&', '&&', '\\land', '\\wedge'],
  or: ['∨', '|', '||', '\\lor', '\\vee'],
  '->': '→ ⇒ ⟹ ⟶ => ==> implies \\to \\rightarrow \\Rightarrow \\longrightarrow \\Longrightarrow \\implies'.split(' '),
  '<->': '↔ ⇔ ⟺ <=> iff \\iff \\leftrightarrow \\Leftrightarrow \\Longleftrightarrow'.split(' '),
  forall: ['∀', 'for all', 'for every', 'for each', '\\forall'],
  exists: ['∃', 'there exists', 'there is', 'for some', '\\exists'],
  'exists no': ['∄', '\\nexists'],
  ':': ['.', '\\colon', 'such that'],
  '∈': ['in', '⊆', '⊂', '\\in', '\\subseteq', '\\subset'],
  '∉': ['not in', '⊈', '\\notin', '\\not\\in', '\\nsubseteq'],
  if: [],
  then: [],
});

const KEYWORDS = new Set(['not', 'and', 'or', '->', '<->', 'forall', 'exists', ':', '∈', '∉', 'if', 'then']);

const LAYOUT = /\\(?:text\w*|math\w+|operatorname|mbox)\s*\{([^{}]*)\}|\\[A-Za-z]+|\\[()[\],;:! ]|\$|~(?!=)/g;

/** Without TeX's fonts, sizes, spaces and braces around 0, and with its Greek letters. Everything keeps its place, for errors to point at. */
const withoutLayout = (text: string): string =>
  text.replaceAll('\\{0\\}', '  0  ').replace(LAYOUT, (whole, inside?: string) => {
    const plain = inside ?? (whole === '~' ? '' : fromTex(whole).trim());
    if (inside !== undefined) return `${plain} `.padStart(whole.length);
    return /^\p{Script=Greek}?$/u.test(plain) ? plain.padStart(whole.length) : whole;
  });

/** The words of a sentence. A connective that stands as a word of its own is not a product of variables. */
export class SentenceTokens extends Tokens {
  constructor(text: string) {
    super(Source.of(withoutLayout(text)), SIGNS);
  }

  get atKeyword(): boolean {
    return KEYWORDS.has(this.next) && !/\p{L}/u.test(this.text[this.at - 1] ?? '');
  }

  override get startsOperand(): boolean {
    return !this.atKeyword && super.startsOperand;
  }

  override variable(): string | undefined {
    return this.atKeyword ? undefined : super.variable();
  }

  /** Whether what stands here carries a term on, or ends the left side of an equation. */
  get continuesTerm(): boolean {
    return (
      ['=', '!=', '∈', '∉', '*', '+', '-', '^'].includes(this.next) || this.startsOperand || this.sees(/[⁰¹²³⁴-⁹]/y)
    );
  }

  override expected(what: string): never {
    const word = this.peek(this.atKeyword ? /\\?\p{L}+|[-=<>]+/uy : /\\[A-Za-z]+/y);
    return word ? this.ahead(word.length).refuse(`Expected ${what} but found “${word}”.`) : super.expected(what);
  }
}

/** Whether a text is one equation between elements and nothing more, so that the methods for identities apply. */
export function isPlainIdentity(text: string): boolean {
  const bare = text.replace(/#[([].*?[)\]]/g, '#');
  const connective =
    /[\\$:∀∃∄¬∧∨→⇒⟹↔⇔≠!&|<>[]|N.*=\s*0\s*$|(?:[/~=]=)|(?<!\p{L})(?:not|and|or|iff|implies|for ?all|for (?:some|each|every)|exists|there is|if|then|in)(?!\p{L})/u;
  return bare.match(/[=≈]/g)?.length === 1 && !connective.test(bare);
}
