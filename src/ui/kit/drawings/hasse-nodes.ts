import { plainText, type Prose } from '../../../language/prose/prose';
import type { Diagram } from '../../../questions/lattice';

/** One line of a node's label. Its width and height are in ems of the drawing. */
export interface Line {
  role: 'known' | 'name' | 'generators' | 'letter' | 'mark';
  /** Prose for a mark and for what it is known to be, and otherwise plain text. */
  text: string;
  scale: number;
  width: number;
  height: number;
}

/** One way to write a node, with the size of its box in ems. */
export interface Face {
  lines: Line[];
  width: number;
  height: number;
}

/**
 * The ways to write a node, from the most telling down. Each of them tells any two nodes of a lattice apart: where the
 * generators have no room, nodes of one type or order get a letter each.
 */
export type Detail = 'full' | 'span' | 'type' | 'order';

/** A node of a lattice, ready to draw. Its key is the same in every lattice that has this subgroup. */
export interface NodeLabel {
  key: string;
  elements: number[];
  order: string;
  /** Its type and generators in one line. */
  title: string;
  /** All of that, what it covers and its mark, in words. */
  spoken: string;
  mark?: Prose;
  /** Only a cyclic subgroup is written by its span alone. */
  faces: Record<Exclude<Detail, 'span'>, Face> & { span?: Face };
}

/** A few words on the node with these elements, such as "$J_2$" or "prime". */
export interface Mark {
  elements: readonly number[];
  label: Prose;
}

export function subsetKey(elements: readonly number[]): string {
  let hash = elements.length;
  for (const x of elements) hash = Math.imul(hash ^ (hash >>> 15) ^ x, 0x9e3779b1) + 1;
  return (hash >>> 0).toString(36) + elements.length.toString(36);
}

const SCALES: Record<Line['role'], number> = { known: 1, name: 1, generators: 0.8, letter: 0.74, mark: 0.84 };
/** The marks of one node share a line up to this many characters. */
const MARK_LINE = 16;
/** Generators, and the things that a node is known to be, are listed up to this many characters. */
const [LONGEST_SPAN, LONGEST_KNOWN] = [30, 20];

const letterAt = (n: number): string =>
  (n >= 26 ? letterAt(Math.floor(n / 26) - 1) : '') + String.fromCharCode(97 + (n % 26));

/** For each node a letter, counted from the left among those with the same text, or none if it is the only one. */
function letters(texts: readonly string[], { nodes }: Diagram): string[] {
  const alike = new Map<string, number[]>();
  for (const i of [...texts.keys()].sort((a, b) => nodes[a].y - nodes[b].y || nodes[a].x - nodes[b].x))
    alike.set(texts[i], [...(alike.get(texts[i]) ?? []), i]);
  return texts.map((text, i) => (alike.get(text)!.length > 1 ? letterAt(alike.get(text)!.indexOf(i)) : ''));
}

function markLines(labels: readonly Prose[]): Prose[] {
  const lines: Prose[] = [];
  for (const label of labels) {
    const joined = `${lines.at(-1)}, ${label}`;
    if (lines.length > 0 && plainText(joined).length <= MARK_LINE) lines[lines.length - 1] = joined;
    else lines.push(label);
  }
  return lines;
}

/** As many of the items as have room, and at least one. */
const fitting = (items: readonly string[], room: number): string[] =>
  items.filter((_, i) => i === 0 || plainText(items.slice(0, i + 1).join(', ')).length <= room);

function spanOf(generators: readonly string[]): string {
  const shown = generators.filter((_, i) => i === 0 || generators.slice(0, i + 1).join().length <= LONGEST_SPAN);
  return generators.length === 0 ? '' : `⟨${shown.join(', ')}${shown.length < generators.length ? ', …' : ''}⟩`;
}

/** Such as "$J_2$ = $N_0$", without what a mark says already. */
function knownText({ known = [] }: Diagram['nodes'][number], mark: Prose = ''): Prose {
  const symbols = known.filter(({ symbol }) => symbol === 'N' || !mark.includes(symbol));
  return fitting(
    symbols.map(({ symbol }) => `$${symbol}$`),
    LONGEST_KNOWN,
  ).join(' = ');
}

/** `widthOf` measures plain text in ems. */
export function labelNodes(
  diagram: Diagram,
  names: readonly string[],
  marks: readonly Mark[],
  widthOf: (text: string) => number,
): NodeLabel[] {
  const { nodes, edges } = diagram;
  function line(role: Line['role'], text: string, scale = SCALES[role]): Line {
    return {
      role,
      text,
      scale,
      width: widthOf(role === 'mark' || role === 'known' ? plainText(text) : text) * scale,
      height: 1.12 * scale,
    };
  }
  function face(...written: Line[]): Face {
    const lines = written.filter(({ text }) => text !== '');
    const width = Math.max(...lines.map((line) => line.width));
    const height = lines.reduce((sum, line) => sum + line.height, 0);
    return { lines, width: Math.max(width + (width > 2 ? 0.8 : 0.5), 1.45), height: height + 0.42 };
  }

  const spans = nodes.map(({ generators }) => spanOf(generators.map((g) => names[g])));
  const { trivial = '0' } = diagram;
  const sizes = nodes.map(({ elements, order }) => order ?? String(elements.length));
  const orders = nodes.map(({ elements }, i) => (elements.length === 1 ? trivial : sizes[i]));
  const types = nodes.map(({ elements, type }, i) => (elements.length === 1 ? trivial : (type ?? `order ${sizes[i]}`)));
  // A long name comes cut short, so even two spans may read alike.
  const [spanLetters, typeLetters, orderLetters] = [spans, types, orders].map((texts) => letters(texts, diagram));
  const keyedMarks = marks.map(({ elements, label }) => ({ key: subsetKey(elements), label }));
  const below = nodes.map((): string[] => []);
  for (const [lower, upper] of edges) below[upper].push(spans[lower] || types[lower]);

  return nodes.map(({ elements, generators }, i) => {
    const key = subsetKey(elements);
    const own = keyedMarks.flatMap((mark) => (mark.key === key ? mark.label : []));
    const mark = own.length > 0 ? own.join(', ') : undefined;
    const marked = markLines(own).map((text) => line('mark', text));
    const known = knownText(nodes[i], mark);
    const title = `${known && `${plainText(known)}: `}${types[i]} ${spans[i]}`.trim();
    const covers = below[i].length > 4 ? below[i].length : below[i].join(' and ');
    const spanLetter = line('letter', (nodes[i].order ? typeLetters : spanLetters)[i]);
    const byOrder = face(line('name', orders[i] + orderLetters[i], 0.8), ...marked);
    return {
      key,
      elements,
      title,
      mark,
      order: sizes[i],
      spoken: `${title}, order ${sizes[i]}${covers && `, covers ${covers}`}${mark ? `, ${plainText(mark)}` : ''}`,
      faces: known
        ? {
            full: face(line('known', known), line('generators', types[i]), ...marked),
            span: generators.length === 1 ? face(line('known', known.split(' = ')[0], 0.92), ...marked) : undefined,
            type: face(line('known', known.split(' = ')[0], 0.92), ...marked),
            order:
              plainText(known.split(' = ')[0]).length <= 4
                ? face(line('known', known.split(' = ')[0], 0.8), ...marked)
                : byOrder,
          }
        : {
            full: face(line('name', types[i]), line('generators', spans[i]), spanLetter, ...marked),
            span: generators.length === 1 ? face(line('generators', spans[i], 0.86), spanLetter, ...marked) : undefined,
            type: face(line('name', types[i], 0.92), line('letter', typeLetters[i]), ...marked),
            order: byOrder,
          },
    };
  });
}
