import type { ReactNode } from 'react';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { NamedSentences, NameSentence } from '../../panels/sentences/NameSentence';

const EXAMPLES = [
  'x*y = 0 -> y*x = 0',
  'forall a: exists x: a = x*a*a',
  'regular and not commutative',
  'exists additive f: forall x: f(x) = x*x',
  'aNa = 0 -> nilpotent(a)',
  'exists derivation d != 0: d^2 = 0',
];

/** How to write more than an identity, and what to do with the sentence on screen, which may be empty. */
export function AboutSentences({ sentence, onChoose }: { sentence: string; onChoose(text: string): void }): ReactNode {
  return (
    <Section title="Sentences">
      {sentence !== '' && !sentence.includes('#') && (
        <>
          <Link to={{ view: 'find', then: sentence }}>Test it on the whole census</Link>
          <NameSentence sentence={sentence} />
        </>
      )}
      <NamedSentences />
      <p className="hint">
        Equations and the names of properties can be joined and quantified, in plain letters, Unicode or TeX. A free
        variable means “for all”. Try one:
      </p>
      <ul className="plain-list sentence-examples">
        {EXAMPLES.map((example) => (
          <li key={example}>
            <button className="link code" onClick={() => onChoose(example)}>
              {example}
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}
