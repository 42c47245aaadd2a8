import type { Nodes } from 'mdast';
import { unlessRefused } from '../../algebra/refusal';
import type { Convention } from '../../language/prose/wording';
import { readFigure, type Figure } from '../course/figure';
import { endOf, readMarkdown, settingsOf, startOf, wordsOf } from '../course/markdown';
import { filled, inConvention, valueNamed, VARIABLE, type Values } from '../course/template';
import { UNICHAR_DEFINITION } from '../tex/tex';
import { KATEX_DEFINITIONS, texFormula, texProse, texText } from '../tex/text';
import { stepLetter, type Grid, type Item, type Paper } from './paper';

export interface Setting {
  convention: Convention;
  /** The LaTeX of each figure, asked for in the order of the text. */
  figure(figure: Figure): string;
}

function formula(tex: string, displayed = false): string {
  const checked = texFormula(tex);
  return checked === undefined ? `\\texttt{${texText(tex)}}` : displayed ? `\\[${checked}\\]` : `\\(${checked}\\)`;
}

const tabular = (columns: string, rows: string): string =>
  `\\fitted{\\renewcommand{\\arraystretch}{1.35}\\begin{tabular}{${columns}}\n${rows}\n\\end{tabular}}`;

/** One with cells to fill in is ruled throughout. */
export function gridTex([head, ...rows]: Grid): string {
  const isOpen = rows.some((row) => row.includes(''));
  const line = (cells: readonly string[]): string =>
    `${cells.map((cell) => texProse(cell) || '\\quad').join(' & ')} \\\\`;
  const body = rows.map((row) => line(row) + (isOpen ? ' \\hline' : ''));
  return tabular(`c|*{${head.length - 1}}{${isOpen ? 'c|' : 'c'}}`, [`${line(head)} \\hline`, ...body].join('\n'));
}

/** Markdown as `ui/teaching/text/Markdown.tsx` sets it. Values go in after it has been read, so they stay text. */
function markdownTex(markdown: string, values: Values, { convention, figure }: Setting, inline = false): string {
  const source = inConvention(markdown, convention);
  const plain = (text: string): string => filled(text, (name) => valueNamed(values, name)?.text);
  const words = (text: string): string[] =>
    text.split(VARIABLE).map((part = '', i) => {
      const value = i % 3 > 0 ? valueNamed(values, part) : undefined;
      if (!value) return texText(i % 3 > 0 && part ? `@${part}` : part);
      if (value.prose !== undefined) return texProse(value.prose);
      return value.tex === undefined ? texText(value.text) : formula(value.tex);
    });
  function set(node: Nodes, depth: number): string {
    const nests = node.type === 'list' || node.type === 'blockquote';
    const inside = (between = ''): string =>
      'children' in node ? node.children.map((child) => set(child, depth + Number(nests))).join(between) : '';
    const within = (name: string, text: string): string => `\\begin{${name}}\n${text}\n\\end{${name}}`;
    // LaTeX nests lists only four deep.
    if (nests && depth >= 3) return texText(wordsOf(node));
    switch (node.type) {
      case 'root':
        return inside('\n\n');
      case 'text':
        return words(node.value).join('');
      case 'paragraph':
      case 'link':
      case 'tableCell':
        return inside();
      case 'heading':
      case 'strong':
        return `\\textbf{${inside()}}`;
      case 'emphasis':
        return `\\emph{${inside()}}`;
      case 'blockquote':
        return within('quote', inside('\n\n'));
      case 'list':
        return within(node.ordered ? 'enumerate' : 'itemize', inside('\n'));
      case 'listItem':
        return `\\item ${inside('\n\n')}`;
      case 'break':
        return '\\newline{}';
      case 'thematicBreak':
        return '\\hrulefill';
      case 'inlineCode':
      case 'code':
        return plain(node.value)
          .split('\n')
          .map((line) => `\\texttt{${texText(line)}}`)
          .join('\n\n');
      case 'math':
      case 'inlineMath': {
        const tex = filled(node.value, (name) => valueNamed(values, name)?.tex ?? valueNamed(values, name)?.text);
        return formula(tex, node.type === 'math');
      }
      case 'tableRow':
        return `${inside(' & ')} \\\\ \\hline`;
      case 'table':
        return tabular(
          'l'.repeat(Math.max(...node.children.map((row) => row.children.length))),
          `\\hline\n${inside('\n')}`,
        );
      case 'textDirective':
      case 'leafDirective':
        if (node.name === 'claim' || node.name === 'ref') return inside();
        if (node.name === 'figure' && node.type === 'leafDirective') {
          const settings = unlessRefused(() => readFigure(settingsOf(node, plain)));
          return settings ? within('center', `${figure(settings)}\n\n{\\small ${inside()}}`) : '';
        }
    }
    return texText(source.slice(startOf(node), endOf(node)));
  }
  const root = readMarkdown(source);
  if (!inline) return set(root, 0);
  return root.children[0]?.type === 'paragraph' ? set(root.children[0], 0) : texText(source);
}

function itemTex(
  { label, title, points, values, text, steps, answer, grids, room, solution }: Item,
  setting: Setting,
): string {
  const set = (markdown: string): string => markdownTex(markdown, values, setting);
  return [
    `\\exercise{${label}}{${markdownTex(title, {}, setting, true)}}{${points}}`,
    set(text),
    steps.length > 0 &&
      `\\begin{itemize}\n${steps.map((step, i) => `\\item[${stepLetter(i)}.] ${set(step)}`).join('\n')}\n\\end{itemize}`,
    set(answer),
    ...grids.map((grid) => `\\begin{center}${gridTex(grid)}\\end{center}`),
    room > 0 && `\\vspace*{${room}\\baselineskip}`,
    solution && `\\emph{Solution.} ${set(solution)}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

const PREAMBLE = String.raw`\documentclass[11pt,a4paper]{article}
\usepackage{amsmath,amssymb,graphicx}
\usepackage[margin=22mm]{geometry}
\setlength{\parindent}{0pt}\setlength{\parskip}{0.5\baselineskip}\setlength{\emergencystretch}{3em}
\newcommand{\exercise}[3]{\par\bigbreak\textbf{#1}\quad #2\hfill{\small #3}\par\nobreak}
\newcommand{\fitted}[1]{\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{#1}}
${UNICHAR_DEFINITION}
${KATEX_DEFINITIONS}`;

/** A whole document, in which each paper starts a page. */
export function papersTex(papers: readonly Paper[], setting: Setting): string {
  const pages = papers.map(({ title, name, isKey, note, items }) =>
    [
      `\\section*{${texText(title)}${isKey ? ' (key)' : ''}}`,
      name ? `\\textbf{${texText(name)}}` : !isKey && 'Name: \\dotfill',
      markdownTex(note, {}, setting),
      ...items.map((item) => itemTex(item, setting)),
    ]
      .filter(Boolean)
      .join('\n\n'),
  );
  return `${PREAMBLE}\n\\begin{document}\n\n${pages.join('\n\n\\clearpage\\setcounter{page}{1}\n\n')}\n\n\\end{document}\n`;
}
