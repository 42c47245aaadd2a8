import type { Nodes, Parent } from 'mdast';
import { Fragment, memo, useContext, useMemo, type ReactNode } from 'react';
import { Refusal, unlessRefused } from '../../../algebra/refusal';
import { readFigure } from '../../../formats/course/figure';
import { endOf, readMarkdown, settingsOf, startOf, wordsOf } from '../../../formats/course/markdown';
import { filled, inConvention, valueNamed, VARIABLE, type Values } from '../../../formats/course/template';
import { readLink } from '../../../formats/link/link';
import { breakable, withTightSigns } from '../../../formats/tex/breaks';
import { literal } from '../../../language/prose/prose';
import { useConvention } from '../../kit/hooks/structure';
import { onDemand } from '../../kit/on-demand';
import { Formula } from '../../kit/parts/Formula';
import { Link } from '../../kit/parts/Link';
import { Explained, Prose } from '../../kit/parts/Prose';
import { SurroundingsContext } from '../figures/surroundings';
import './text.css';

const Figure = onDemand(() => import('../figures/Figure'));

interface Setting {
  source: string;
  values: Values;
  /** In a slide's note, terms unfold and a formula without commands is plain Unicode. */
  note?: boolean;
}

/** MathML does not break across lines, so a long formula is set in pieces. Punctuation stays with the last. */
function InlineFormula({ tex, after = '' }: { tex: string; after?: string }): ReactNode {
  return breakable(withTightSigns(tex)).map((piece, i, { length }) => (
    <Fragment key={i}>
      {i > 0 && <wbr />}
      <span className="tied">
        <Formula tex={piece} />
        {i === length - 1 && after}
      </span>
    </Fragment>
  ));
}

function Reference({ id }: { id: string }): ReactNode {
  const found = useContext(SurroundingsContext).find?.(id);
  return found ? <Link to={found.screen}>{found.label.replace(' ', '\u00a0')}</Link> : id;
}

function Target({ url, children }: { url: string; children: ReactNode }): ReactNode {
  const { wayBack } = useContext(SurroundingsContext);
  const [, chapter, at] = /^chapter:([^#]*)(?:#(.*))?/.exec(url) ?? [];
  if (chapter) return <Link to={{ view: 'chapter', chapter, at, reading: undefined }}>{children}</Link>;
  const screen = url.startsWith('#') && unlessRefused(() => readLink(url));
  if (screen) return <Link to={{ ...screen, ...(wayBack && { reading: wayBack() }) }}>{children}</Link>;
  if (!/^https?:\/\//.test(url)) return children;
  return (
    <a href={url} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

/** Values go in after the Markdown has been read, so whatever they hold stays text. */
function words(text: string, { values, note }: Setting): ReactNode {
  if (note) return <Explained>{literal(text)}</Explained>;
  const parts = text.split(VARIABLE);
  return parts.map((part, i) => {
    const value = i % 3 > 0 && part ? valueNamed(values, part) : undefined;
    if (!value) return i % 3 > 0 && part ? `@${part}` : part;
    if (value.prose !== undefined) return <Prose key={i}>{value.prose}</Prose>;
    return value.tex === undefined ? value.text : <InlineFormula key={i} tex={value.tex} />;
  });
}

const TRAILING = /^(?:[.,;:?!)’]+|-\p{L}+)/u;

function inside({ children }: Parent, setting: Setting): ReactNode {
  const tail = (i: number): string => {
    const [node, next] = [children[i], children[i + 1]];
    return node?.type === 'inlineMath' && next?.type === 'text' ? (TRAILING.exec(next.value)?.[0] ?? '') : '';
  };
  return children.map((node, i) => (
    <Fragment key={i}>
      {set(node.type === 'text' ? { ...node, value: node.value.slice(tail(i - 1).length) } : node, setting, tail(i))}
    </Fragment>
  ));
}

function set(node: Nodes, setting: Setting, after = ''): ReactNode {
  const { values, source } = setting;
  const plain = (text: string): string => filled(text, (name) => valueNamed(values, name)?.text);
  const tex = (text: string): string =>
    filled(text, (name) => valueNamed(values, name)?.tex ?? valueNamed(values, name)?.text);
  const content = 'children' in node && node.type !== 'table' ? inside(node, setting) : null;
  switch (node.type) {
    case 'root':
      return content;
    case 'text':
      return words(node.value, setting);
    case 'paragraph':
      return <p>{content}</p>;
    case 'heading':
      return (
        <p>
          <b>{content}</b>
        </p>
      );
    case 'emphasis':
      return <em>{content}</em>;
    case 'strong':
      return <strong>{content}</strong>;
    case 'blockquote':
      return <blockquote>{content}</blockquote>;
    case 'list':
      return node.ordered ? <ol start={node.start ?? 1}>{content}</ol> : <ul>{content}</ul>;
    case 'listItem':
      return <li>{content}</li>;
    case 'break':
      return <br />;
    case 'thematicBreak':
      return <hr />;
    case 'inlineCode':
      return <code>{plain(node.value)}</code>;
    case 'code':
      return <pre>{plain(node.value)}</pre>;
    case 'math':
      return <Formula tex={withTightSigns(tex(node.value))} block />;
    case 'inlineMath':
      if (setting.note && !node.value.includes('\\'))
        return <Prose>{`$${node.value.replaceAll('-', '−')}$${after}`}</Prose>;
      return <InlineFormula tex={tex(node.value)} after={after} />;
    case 'link':
      return <Target url={plain(node.url)}>{inside(node, { ...setting, note: false })}</Target>;
    case 'table': {
      const [head, ...rows] = node.children.map((row) => row.children.map((cell) => inside(cell, setting)));
      return (
        <div className="scroll" tabIndex={0}>
          <table className="data">
            <thead>
              <tr>
                {head.map((cell, i) =>
                  node.children[0].children[i].children.length > 0 ? <th key={i}>{cell}</th> : <td key={i} />,
                )}
              </tr>
            </thead>
            <tbody>
              {rows.map((row, i) => (
                <tr key={i}>
                  {row.map((cell, j) => (
                    <td key={j}>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      );
    }
    case 'textDirective':
    case 'leafDirective':
      if (node.name === 'claim') return content;
      if (node.name === 'ref') return <Reference id={wordsOf(node)} />;
      if (node.name === 'figure' && node.type === 'leafDirective')
        try {
          const figure = readFigure(settingsOf(node, plain));
          return <Figure key={JSON.stringify(figure)} figure={figure} caption={content} />;
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          return <p className="problem">{error.message}</p>;
        }
  }
  return source.slice(startOf(node), endOf(node));
}

const NO_VALUES: Values = {};

interface Props extends Partial<Pick<Setting, 'values' | 'note'>> {
  children: string;
  /** For a title or a caption: no paragraph is put around it. */
  inline?: boolean;
}

/** A chapter's Markdown, typeset in the reader's convention. */
export default memo(function Markdown({ children, values = NO_VALUES, note, inline }: Props): ReactNode {
  const source = inConvention(children, useConvention());
  return useMemo(() => {
    const root = readMarkdown(source);
    const [first] = root.children;
    const setting = { source, values, note };
    if (!inline) return set(root, setting);
    return first?.type === 'paragraph' ? inside(first, setting) : source;
  }, [source, values, note, inline]);
});
