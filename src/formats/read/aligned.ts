import { checkCellLimit, linesOf, rejoin, wordCount, type Row } from './rows';

const BAR = /[|¦│┃║]/;
/** How Mace4's tabular format heads an operation, as in `+ :`. */
const OPERATION_NAME = /^ *\S+ : *$/;

/** A corner of several words, such as `+ (mod 4)`. */
const MODULAR_SIGN = /^ {0,40}(?:[+×·∗*] ?\(?mod \d+\)?|\(?mod \d+\)? ?[+×·∗*])/;

const isRule = (line: string): boolean =>
  /^[-+=_|:\s─-╿—–]*$/.test(line) && /[^\s|_]|_{3}/.test(line) && !OPERATION_NAME.test(line);

/** GAP breaks a long line with a backslash. Lines are kept in their places, so that messages can name them. */
export function unwrapped(text: string): string[] {
  const lines = linesOf(text);
  for (let i = lines.length - 2; i >= 0; i--)
    if (lines[i].endsWith('\\')) [lines[i], lines[i + 1]] = [lines[i].slice(0, -1) + lines[i + 1], ''];
  return lines;
}

export function words(text: string): string[] {
  const pieces: string[] = [];
  for (const [word] of text.matchAll(/"[^"]*"(?=\s|$)|[^\s|¦│┃║]+/g))
    checkCellLimit(pieces.push(/^".+"$/.test(word) ? word.slice(1, -1) : word));
  return /[([{⟨]/.test(text) ? rejoin(pieces, ' ') : pieces;
}

/** Makes one cell of the words of a label that has spaces in it, such as GAP's `<identity> of ...`. */
function joinLabels(cells: string[], labels: ReadonlyMap<string, string[][]>): string[] {
  const joined: string[] = [];
  for (let i = 0; i < cells.length;) {
    const label = labels.get(cells[i])?.find((parts) => parts.every((part, k) => cells[i + k] === part)) ?? [cells[i]];
    joined.push(label.join(' '));
    i += label.length;
  }
  return joined;
}

/** The labels of several words that stand before the only bar of a line, by their first word, the longest first. */
function longLabels(lines: readonly string[]): Map<string, string[][]> {
  const labels = new Map<string, string[][]>();
  for (const line of lines) {
    const parts = line.split(BAR, 3);
    const label = parts.length === 2 && parts[0].length < 400 ? words(parts[0]) : [];
    const alike = labels.get(label[0]) ?? [];
    if (label.length > 1 && alike.length < 50)
      labels.set(
        label[0],
        [...alike, label].sort((a, b) => b.length - a.length),
      );
  }
  return labels;
}

/** The lines without rules, and with a plain bar for each bracket of a matrix and each mark of a wiki's header. */
export const unruled = (text: string): string[] =>
  unwrapped(text).map((line) =>
    isRule(line)
      ? ''
      : (/^[|^]/.test(line) ? line.replace(/(?<!\S)\^(?!\S)|\|(?:=|_\.)(?=\s*[^\s|])/g, '|') : line).replace(
          /[⎛-⎭]/g,
          ' ',
        ),
  );

/** Cells set apart by spaces, perhaps with rules and bars, as people type them and as GAP and SONATA print them. */
export function alignedRows(text: string): Row[] {
  if (!/[([{⟨]/.test(text)) checkCellLimit(wordCount(text));
  const lines = unruled(text);
  const labels = longLabels(lines);
  // Mace4's tabular format sets a unary operation under its name as two rows, which belong to no table.
  const startsUnary = (i: number): boolean =>
    OPERATION_NAME.test(lines[i - 1] ?? '') && /^[ \d]+$/.test(lines[i]) && lines[i + 1] === '';
  let count = 0;
  return lines.map((line, i) => {
    const isRemark =
      /^\s*(?:gap>|>|>>>?|sage:|julia>|octave:\d+>) |^\d+[×x]\d+ \w/.test(line) || startsUnary(i) || startsUnary(i - 2);
    const pieces = isRemark
      ? [line.trim()]
      : words(line.replace(/^(\s*\d+):\s/, '$1 ').replace(MODULAR_SIGN, (sign) => sign.replaceAll(' ', '')));
    const cells = labels.size > 0 ? joinLabels(pieces, labels) : pieces;
    checkCellLimit((count += cells.length));
    return { cells, place: `line ${i + 1}` };
  });
}
