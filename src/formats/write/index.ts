import { labelsOf } from '../../algebra/labels';
import { opposite } from '../../algebra/table/table';
import type { Structure } from '../../language/expression/structure';
import type { Convention } from '../../language/prose/wording';
import type { ExportFormat } from '../export-formats';
import { sheetOf } from '../sheet';
import { jsonText, mace4Text, uacalcText } from './algebras';
import { csvText, latexText, markdownText, type Signs } from './grids';

/** A longer expression only repeats the tables. */
const LONGEST_EXPRESSION = 100_000;

/** The structure's tables in a format. A near-ring is written in the reader's convention, except in JSON, whose
 * expression also brings back the labels. `sign` is that of a group. */
export function writeTables(
  structure: Structure,
  format: Exclude<ExportFormat, 'gap'>,
  convention: Convention,
  link: string,
  { labelled = false, sign = '+' }: { labelled?: boolean; sign?: Signs[number] } = {},
): string {
  const { kind, expression, title } = structure;
  const sheet = sheetOf(structure);
  if (format === 'json') return jsonText(sheet, expression.length > LONGEST_EXPRESSION ? undefined : expression);
  if (labelled) sheet.names = labelsOf(sheet.names);
  if (kind === 'near-ring' && convention === 'left') sheet.tables[1] = { ...opposite(sheet.tables[1]), strangers: [] };
  const signs: Signs = kind === 'table' ? ['·'] : [sign, '·'];
  if (format === 'latex') return latexText(sheet, signs, link);
  if (format === 'uacalc') return uacalcText(sheet, signs, title);
  return { csv: csvText, markdown: markdownText, mace4: mace4Text }[format](sheet, signs);
}
