import { limitText, TEXT_LIMIT } from '../../algebra/limits';
import { EXPORT_FORMATS, type ExportFormat } from '../../formats/export-formats';
import { writeLink } from '../../formats/link/link';
import { occurrences } from '../../formats/read/rows';
import { writeTables } from '../../formats/write';
import { gapText } from '../../formats/write/gap';
import { translationsWith } from '../../formats/write/gap/translations';
import { readChoice, readString } from '../../language/text/literals';
import type { Source } from '../../language/text/source';
import { groupSign } from '../group/notation';
import { DECLARED_GAP } from '../near-ring/gap';
import { question, type Answer, type Context } from '../question';
import { gapSatisfies } from '../sentence/gap';
import { anything } from '../subjects';

/** `file` is the extension of the file that the value is the text of. `warning` says if it cannot be read back. */
type Exported = Answer<string> & { file: string; warning?: string };

/** A workbook unpacks to some 30 bytes a cell. */
const WORKBOOK_CELLS = TEXT_LIMIT / 32;

function sizeWarning(text: string, format: ExportFormat): string | undefined {
  if (format === 'gap') return undefined;
  const bytes = new TextEncoder().encode(text).length;
  if (bytes > TEXT_LIMIT)
    return `This file has ${Math.ceil(bytes / 2 ** 20)} MB, past the limit of ${limitText(TEXT_LIMIT, 'bytes')}, so it cannot be opened here again. JSON is smaller.`;
  if (format === 'csv' && occurrences(text, ',') > WORKBOOK_CELLS)
    return 'Keep this file as CSV. Saved as a workbook, it will be too large to open here again.';
  return undefined;
}

/** Programs get the names that `element-names` gives, unless they ask for `labels`. The app always writes labels. */
function exported([name, ...rest]: readonly Source[], link: string, context: Context, inApp = false): Exported {
  const { structure, convention } = context;
  const questions = rest.filter(({ text }) => text !== 'labels');
  const labelled = inApp || questions.length < rest.length;
  const format = readChoice(name, Object.keys(EXPORT_FORMATS) as ExportFormat[]);
  if (format !== 'gap') questions[0]?.refuse('Only GAP code repeats questions.');
  const value =
    format === 'gap'
      ? gapText(
          structure,
          questions,
          convention,
          link,
          translationsWith({ ...DECLARED_GAP, satisfies: gapSatisfies(structure, convention) }),
        )
      : writeTables(structure, format, convention, link, { labelled, sign: groupSign(context) });
  const warning = sizeWarning(value, format);
  return { value, file: EXPORT_FORMATS[format].extension, ...(warning && { warning }) };
}

export const fileQuestions = [
  {
    export: question({
      of: anything,
      takes: 'FORMAT, [QUESTION], …',
      summary:
        'The text of a file in latex, csv, markdown, json, uacalc or mace4, or gap code that asks the questions again',
      answer: (structure, context) => exported(context.args, writeLink({ of: structure.expression }), context),
    }),
    'export-with-link': question({
      of: anything,
      takes: 'LINK, FORMAT, [QUESTION], …',
      internal: true,
      summary: 'The same, with the whole address of a screen as its comment',
      answer: (_, context) => exported(context.args.slice(1), readString(context.args[0]), context, true),
    }),
  },
] as const;
