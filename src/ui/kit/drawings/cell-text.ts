import { tight, widestOf, widthOf } from './text';

const MOST_LINES = 5;
const LONGEST_TERM = 60;
export const LINE_HEIGHT = 1.02;

/** A term breaks before its signs. Any other name has none with spaces around it, and stays whole. */
const BREAKS = /(?<=\u200a)(?=[+−]\u200a)|(?=∘)/u;

/** Letters as Unicode's mathematical italics, which leaves digits, signs and id upright. */
export const italic = (text: string): string =>
  text.replace(/\bid\b|(?<=\d)id\b|[a-z]/g, (letter) =>
    letter === 'id' ? letter : letter === 'h' ? 'ℎ' : String.fromCodePoint(0x1d44e + letter.charCodeAt(0) - 97),
  );

/** A name in a cell. A formula goes without its "x ↦", which the line under the table gives. */
export function cellLabel(name: string): string {
  const isTerm = name.length <= LONGEST_TERM && / [+−] |∘|^x ↦ /.test(name);
  return isTerm ? name.replace(/^x ↦ /, '').replaceAll(' ', '\u200a') : tight(name);
}

/** The label in as few lines of this many ems as its breaks allow. */
export function wrapped(label: string, ems: number): string[] {
  const lines: string[] = [];
  for (const piece of label.split(BREAKS))
    if (lines.length > 0 && widthOf(italic((lines.at(-1) + piece).trim())) <= ems) lines[lines.length - 1] += piece;
    else lines.push(piece);
  return lines.map((line) => line.trim());
}

/** The ems that the labels need in one line, in two, and so on, judged from the longest few. */
export function widthsByLines(labels: readonly string[]): number[] {
  const longest = labels.toSorted((a, b) => b.length - a.length).slice(0, 24);
  if (!longest.some((label) => BREAKS.test(label))) return [widestOf(labels)];
  const widths = [widestOf(labels.map(italic))];
  const least = widestOf(labels.flatMap((label) => wrapped(label, 0).map(italic)));
  for (let ems = widths[0] * 0.9; ems > least * 0.9; ems *= 0.9) {
    const width = Math.max(ems, least);
    const count = Math.max(...longest.map((label) => wrapped(label, width).length));
    if (count > MOST_LINES) break;
    while (widths.length < count) widths.push(widths.at(-1)!);
    if (count > 1) widths[count - 1] = width;
  }
  return widths;
}
