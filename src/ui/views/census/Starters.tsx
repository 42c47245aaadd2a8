import type { ReactNode } from 'react';

/** Conditions that papers put on derivations and on elements. Each reads the same in both conventions. */
const STARTERS: Record<string, [words: string, sentence: string][]> = {
  'A non-zero derivation': [
    ['with central values', 'exists derivation d != 0: d(N) in Z(N)'],
    ['that kills commutators', 'exists derivation d != 0: forall x y: d([x,y]) = 0'],
    ['whose square is zero', 'exists derivation d != 0: d^2 = 0'],
  ],
  'Quasiregular elements': [
    ['only zero is quasiregular', 'quasiregular(x) -> x = 0'],
    ['they are nilpotent', 'quasiregular(x) -> nilpotent(x)'],
    ['their sums are quasiregular', 'quasiregular(x) and quasiregular(y) -> quasiregular(x + y)'],
  ],
  Distributors: [
    ['every element is a distributor', 'distributor(x)'],
    ['they are nilpotent', 'distributor(x) -> nilpotent(x)'],
    ['they commute in sums', 'distributor(x) -> x + y = y + x'],
  ],
};

/** Fills the box for a sentence, so that nobody has to learn the syntax first. */
export function Starters({ onChoose }: { onChoose(sentence: string): void }): ReactNode {
  return (
    <select
      className="starters"
      aria-label="Sentences about derivations, quasiregular elements and distributors"
      value=""
      onChange={({ target }) => onChoose(target.value)}
    >
      <option value="">Or choose a sentence…</option>
      {Object.entries(STARTERS).map(([title, starters]) => (
        <optgroup key={title} label={title}>
          {starters.map(([words, sentence]) => (
            <option key={sentence} value={sentence}>
              {words}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
