import { Fragment, type ReactNode } from 'react';
import { mapsNamedIn, piecesOf } from '../../../language/prose/member-terms';
import { plainText, runsOf, type Prose as ProseText, type Run } from '../../../language/prose/prose';
import { splitCitations } from '../terms/citations';
import { glossary } from '../terms/glossary';
import type { Term } from '../terms/term';
import { showingMaps, useNamesMaps } from '../hooks/pointing';
import { useConvention } from '../hooks/structure';
import { HelpLink } from './HelpLink';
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

/** Pointing at the name of a map shows its arrows, and the focus on the formula shows those of all that it names. */
function InlineMath({ text, focusable }: { text: string; focusable?: boolean }): ReactNode {
  const maps = useNamesMaps() ? mapsNamedIn(text) : [];
  const className = text.length > 22 ? 'math' : 'math whole';
  if (maps.length === 0) return <span className={className}>{lean(text)}</span>;
  return (
    <span className={className} tabIndex={focusable ? 0 : undefined} {...showingMaps(maps)}>
      {piecesOf(text).map((piece, i) => (
        <span key={i} {...showingMaps(piece.isMap ? [piece.text] : [])}>
          {lean(piece.text)}
        </span>
      ))}
    </span>
  );
}

function typeset({ text, style }: Run, focusable?: boolean): ReactNode {
  if (style === 'text') return text;
  if (style === 'math') return <InlineMath text={text} focusable={focusable} />;
  return style === 'subscript' ? <sub>{lean(text)}</sub> : <sup>{lean(text)}</sup>;
}

/** Text with `$mathematics$` in it; see `language/prose/prose.ts`. It is safe inside a button or a link,
 * unless the names of maps in it are `focusable`. */
export function Prose({ children, focusable }: { children: ProseText; focusable?: boolean }): ReactNode {
  return runsOf(children).map((run, i) => <Fragment key={i}>{typeset(run, focusable)}</Fragment>);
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

/** Prose in which each citation leads to the bibliography. */
function Cited({ children }: { children: ProseText }): ReactNode {
  return splitCitations(children).map(({ text, place }, i) =>
    place ? (
      <HelpLink key={i} place={place}>
        {text}
      </HelpLink>
    ) : (
      <Prose key={i} focusable>
        {text}
      </Prose>
    ),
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
      <Cited key={i}>{i > 0 ? text.slice(punctuationOf(text).length) : text}</Cited>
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
