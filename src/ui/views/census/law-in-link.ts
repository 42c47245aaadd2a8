// A link's `law` may be an identity as `holds` reads it, where N is a variable and d(x) is a product. A sentence reads
// those otherwise, so such an identity is rewritten, and a sentence that looks like one is linked in brackets.

const ONE_EQUATION = /^[^=≈:!≠<>∀∃\\]*[=≈][^=≈:!≠<>∀∃\\]*$/;
const WORD = /(?<!\p{L})(?:not|and|or|in|if|forall|exists)(?!\p{L})|\p{L}{5}\(/u;
const N = /N(?![_\d₀-₉])/g;
/** With a single N against zero, both readings agree. */
const READ_ALIKE = /^[^N^⁰¹²³⁴-⁹]*N[^N^⁰¹²³⁴-⁹]*[=≈]\s*0\s*$/;
const APPLIED = /([dfDδ]\d*)(?=\s*\()/g;

const isBalanced = (text: string): boolean => text.split('(').length === text.split(')').length;

/** The sentence that a link's `law` stands for. */
export function sentenceOfLaw(law: string): string {
  if (!ONE_EQUATION.test(law) || WORD.test(law) || !isBalanced(law.split(/[=≈]/)[0])) return law;
  const unused = [...'nmkuvwpqrst'].find((letter) => !law.includes(letter));
  return (READ_ALIKE.test(law) ? law : law.replace(N, unused ?? 'N0')).replace(APPLIED, '$1*');
}

export const lawOfSentence = (sentence: string): string =>
  sentenceOfLaw(sentence) === sentence ? sentence : `(${sentence})`;
