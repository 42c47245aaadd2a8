/** A table that was copied as HTML, with the plain text that came with it. */
export class FormattedText extends File {
  readonly plain: string;

  constructor(html: string, plain: string) {
    super([html], 'A table from the clipboard', { type: 'text/html' });
    this.plain = plain;
  }
}

const LOST_IN_TEXT = /<(?:su[pb]|math|img)\b|vertical-align:\s*su|overline|(?:row|col)span="?[2-9]/i;

/** The HTML of a copied table, unless its plain text says as much, as that of a spreadsheet's cells mostly does. */
export function formatted(data: DataTransfer): FormattedText | null {
  const [html, plain] = [data.getData('text/html'), data.getData('text/plain')];
  const count = (tag: RegExp): number => html.slice(0, 1_000_000).match(tag)?.length ?? 0;
  // A listing of code is often a table of two columns, with the numbers of its lines.
  const isTable = /<table\b/i.test(html) && count(/<t[dh]\b/gi) > 2 * count(/<tr\b/gi);
  const hasCells = plain.includes('\t') && !/\t\n|\n\t.*\n\t/.test(plain.slice(0, 10_000));
  return isTable && (!hasCells || LOST_IN_TEXT.test(html)) ? new FormattedText(html, plain) : null;
}
