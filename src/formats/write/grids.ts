import { subscript } from '../../algebra/sub-and-superscripts';
import { comment, csvCell } from '../text/escape';
import { toTex, UNICHAR_DEFINITION } from '../tex/tex';
import { spelledRows, type Sheet } from '../sheet';

/** The signs in the corners of a sheet's tables. */
export type Signs = readonly ('+' | '·')[];

/** Each table with its headers, and then any maps in two-row notation. `spell` writes a label. */
function grids(
  { names, tables, maps }: Sheet,
  corners: readonly string[],
  spell: (label: string) => string,
): string[][][] {
  const labels = names.map((name) => spell(name));
  const headed = tables.map((table, i) => [
    [corners[i], ...labels],
    ...spelledRows(table, (x) => labels[x], spell, '').map((row, a) => [labels[a], ...row]),
  ]);
  const values = maps.map((map, i) => [spell(`f${subscript(i + 1)}(x)`), ...Array.from(map, (x) => labels[x])]);
  return maps.length > 0 ? [...headed, [['x', ...labels], ...values]] : headed;
}

/** Without a byte-order mark Excel takes UTF-8 for the local code page. A corner of + alone would be a formula. */
export function csvText(sheet: Sheet, signs: Signs): string {
  const corners = signs.map((sign) => `a${sign}b`);
  const text = grids(sheet, corners, csvCell)
    .map((rows) => rows.map((row) => `${row.join()}\r\n`).join(''))
    .join('\r\n');
  return /[^\0-~]/.test(text) ? `\ufeff${text}` : text;
}

const markdownCell = (label: string): string =>
  label.replace(/\s/g, ' ').replace(/[\\`*_[\]{}<>|$&~]|^[-:]+$/g, '\\$&');

export function markdownText(sheet: Sheet, signs: Signs): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |\n`;
  return grids(sheet, signs, markdownCell)
    .map(([header, ...rows]) => {
      const body = rows.map(([label, ...cells]) => line([`**${label}**`, ...cells]));
      return [line(header), `|${':-:|'.repeat(header.length)}\n`, ...body].join('');
    })
    .join('\n');
}

/** Arrays that need no package. */
export function latexText(sheet: Sheet, signs: Signs, link: string): string {
  const line = (cells: readonly string[]): string => `  ${cells.join(' & ')} \\\\`;
  const arrays = grids(sheet, signs.map(toTex), toTex).map(
    ([header, ...rows]) =>
      `\\[\\begin{array}{c|*{${header.length - 1}}{c}}\n${line(header)} \\hline\n${rows.map(line).join('\n')}\n\\end{array}\\]\n`,
  );
  const definition = arrays.some((array) => array.includes('\\unichar')) ? `${UNICHAR_DEFINITION}\n` : '';
  return comment('%', `Link: ${link}`) + definition + arrays.join('');
}
