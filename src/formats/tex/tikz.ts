import type { Run } from '../../language/prose/prose';
import { comment } from '../text/escape';
import { toTex, UNICHAR_DEFINITION } from './tex';

/** In ems, with y growing upwards. */
export interface Place {
  x: number;
  y: number;
}

/** A Hasse diagram as it is drawn. */
export interface DrawnLattice {
  title: string;
  /** A node without lines of text is a dot. What it is known to be stands over those lines, and its marks under them. */
  nodes: (Place & { known?: Run[]; lines: string[]; marks?: Run[][]; chosen: boolean })[];
  /** An edge bends where it has to pass a node. */
  edges: { from: number; via: Place[]; to: number }[];
}

/** In ems of 10 points: the narrowest text width of the standard classes, and most of their height. */
const PAGE = { width: 30, height: 45 };

/** Words are set upright. */
function formula(label: string): string {
  const tex = toTex(label.replace(/\s*=\s*/g, '=').replace(/\s/g, ' '));
  return /[A-Za-z]{4}/.test(label) ? `\\mathrm{${tex.replace(/-(?=[a-z]{2})/g, '\\mbox{-}')}}` : tex;
}

const SCRIPT_MARKS = { text: '', math: '', subscript: '{}_', superscript: '{}^' };

const markTex = (runs: readonly Run[]): string =>
  runs
    .map(({ text, style }) => (SCRIPT_MARKS[style] ? `${SCRIPT_MARKS[style]}{${formula(text)}}` : `${formula(text)} `))
    .join('');

function picture({ title, nodes, edges }: DrawnLattice): string {
  const [xs, ys] = [nodes.map(({ x }) => x), nodes.map(({ y }) => y)];
  const [left, bottom] = [Math.min(...xs), Math.min(...ys)];
  const scale = Math.min(1, PAGE.width / (Math.max(...xs) - left), PAGE.height / (Math.max(...ys) - bottom));
  const at = ({ x, y }: Place): string => `(${(x - left).toFixed(2)}, ${(y - bottom).toFixed(2)})`;
  const node = (drawn: DrawnLattice['nodes'][number], i: number): string => {
    const known = drawn.known?.length ? [markTex(drawn.known)] : [];
    const lines = [...known, ...drawn.lines.map(formula), ...(drawn.marks ?? []).map(markTex)].map(
      (line, k) => `$${k > 0 ? '\\scriptstyle ' : ''}${line}$`,
    );
    return `  \\node[${lines.length > 0 ? 'member' : 'dot'}${drawn.chosen ? ', chosen' : ''}] (n${i}) at ${at(drawn)} {${lines.join(' \\\\ ')}};`;
  };
  return [
    `${comment('%', title)}\\begin{tikzpicture}[x=1em, y=1em, scale=${scale.toFixed(2)}, transform shape,`,
    '    member/.style={draw, fill=white, rounded corners, align=center, inner sep=2.5pt, minimum size=1.5em, font=\\small},',
    '    dot/.style={draw, fill=white, circle, inner sep=1.5pt},',
    '    chosen/.style={very thick, fill=black!12}]',
    ...nodes.map(node),
    '  \\pgfdeclarelayer{edges} \\pgfsetlayers{edges,main} \\begin{pgfonlayer}{edges}',
    ...edges.map(
      ({ from, via, to }) =>
        `  \\draw${via.length > 0 ? '[rounded corners=1em]' : ''} ${[`(n${from})`, ...via.map(at), `(n${to})`].join(' -- ')};`,
    ),
    '  \\end{pgfonlayer}',
    '\\end{tikzpicture}\n',
  ].join('\n');
}

export function tikzText(lattices: readonly DrawnLattice[], link: string): string {
  const pictures = lattices.map(picture).join('\\qquad\n');
  const definition = pictures.includes('\\unichar') ? `${UNICHAR_DEFINITION}\n` : '';
  return `${comment('%', `Link: ${link}`)}% Needs \\usepackage{tikz}\n${definition}${pictures}`;
}
