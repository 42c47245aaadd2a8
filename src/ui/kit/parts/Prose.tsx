import { Fragment, type ReactNode } from 'react';
import { plainText, runsOf, type Prose as ProseText, type Run } from '../../../language/prose/prose';
import { glossary } from '../terms/glossary';
import type { Term } from '../terms/term';
import { useConvention } from '../hooks/structure';
import { Link } from './Link';
import { Popover } from './Popover';

/** Words that a book sets upright inside a formula. */
const UPRIGHT = /^(gcd|lcm|mod|id|Aut|End|Inn|Hom|Ann|ker|im|min|max|log|det|and|or|for|if|GF|SL|GL|Dic|QD)$/;

/** Letters in a formula lean, except capital Greek and the names of functions. */
export const leaningPieces = (formula: string): { text: string; leans: boolean }[] =>
  formula
    .split(/([A-Za-zα-ω]+)/)
    .map((text, i) => ({ text, leans: i % 2 === 1 && !UPRIGHT.test(text) }))
    .filter(({ text }) => text !== '');

/** A line may break inside a formula, but not inside a cycle such as (1 2 3). */
const lean = (formula: string): ReactNode =>
  leaningPieces(formula.replace(/(?<=\d) (?=\d)/g, '\u00a0')).map(({ text, leans }, i) =>
    leans ? <i key={i}>{text}</i> : text,
  );

function typeset({ text, style }: Run): ReactNode {
  if (style === 'text') return text;
  if (style === 'math') return <span className={text.length > 22 ? 'math' : 'math whole'}>{lean(text)}</span>;
  return style === 'subscript' ? <sub>{lean(text)}</sub> : <sup>{lean(text)}</sup>;
}

/** Text with `$mathematics$` in it; see `language/prose/prose.ts`. It is safe inside a button or a link. */
export function Prose({ children }: { children: ProseText }): ReactNode {
  return runsOf(children).map((run, i) => <Fragment key={i}>{typeset(run)}</Fragment>);
}

/** Plain text, such as an element's name or a structure's title, set as a formula. */
export function MathText({ children }: { children: string }): ReactNode {
  return <span className="math">{/[A-Za-z]{4}/.test(children) ? children : lean(children)}</span>;
}

function TermButton({ text, term }: { text: ProseText; term: Term }): ReactNode {
  return (
    <Popover label={plainText(term.name)} button={{ className: 'term', children: <Prose>{text}</Prose> }}>
      {(close) => (
        <span className="definition">
          <b>
            <Prose>{term.name}</Prose>
          </b>
          <span>
            <Explained>{term.definition}</Explained>
          </span>
          <Link to={term.example} onClick={close}>
            See an example
          </Link>
        </span>
      )}
    </Popover>
  );
}

const punctuationOf = (text = ''): string => /^[.,;:?)]*/.exec(text)![0];

/** Prose in which technical terms unfold to their definitions. Not for the inside of a button or a link. */
export function Explained({ children }: { children: ProseText }): ReactNode {
  const pieces = glossary(useConvention()).split(children);
  // A line may break after a button, so the punctuation that follows a term is tied to it.
  return pieces.map(({ text, term }, i) =>
    term ? (
      <span key={i} className="tied">
        <TermButton text={text} term={term} />
        {punctuationOf(pieces[i + 1]?.text)}
      </span>
    ) : (
      <Prose key={i}>{i > 0 ? text.slice(punctuationOf(text).length) : text}</Prose>
    ),
  );
}

/** A paragraph of explained prose. */
export function Sentence({ children, className }: { children: ProseText; className?: string }): ReactNode {
  return (
    <p className={className}>
      <Explained>{children}</Explained>
    </p>
  );
}
