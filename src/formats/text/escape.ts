/** Text for XML content or an attribute. A character that XML cannot hold becomes U+FFFD. */
export const xmlText = (text: string): string =>
  text
    .replace(/(?![\t\n\r])\p{Cc}|\p{Surrogate}|[\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`);

/** TeX reads at most 200,000 characters as one line. */
const LONGEST_LINE = 50_000;

/** Text as a comment that nothing in it can end. GAP joins a line that ends in a backslash to the next. */
export function comment(mark: '%' | '#', text: string): string {
  const line = text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
  const pieces = line.match(new RegExp(`.{1,${LONGEST_LINE}}`, 'gu')) ?? [];
  return pieces.map((piece) => `${mark} ${piece}${piece.endsWith('\\') ? ' ' : ''}\n`).join('');
}

/** A spreadsheet runs a cell that starts with =, +, - or @, unless an apostrophe comes first. A number is harmless. */
export function csvCell(label: string): string {
  const guarded = /^'*[=+\-@]/.test(label) && !/^-\d+$/.test(label) ? `'${label}` : label;
  return /^[\p{L}\p{N}'-]+$/u.test(guarded) ? guarded : `"${guarded.replaceAll('"', '""')}"`;
}
