import { EXPORT_FORMATS, type ExportFormat } from '../../formats/export-formats';
import { writeLink } from '../../formats/link/link';
import { writeTables } from '../../formats/write';
import { gapText } from '../../formats/write/gap';
import { translationsWith } from '../../formats/write/gap/translations';
import { readChoice, readString } from '../../language/text/literals';
import type { Source } from '../../language/text/source';
import { DECLARED_GAP } from '../near-ring/gap';
import { question, type Answer, type Context } from '../question';
import { anything } from '../subjects';

/** `file` is the extension of the file that the value is the text of. */
type Exported = Answer<string> & { file: string };

function exported([name, ...questions]: readonly Source[], link: string, { structure, convention }: Context): Exported {
  const format = readChoice(name, Object.keys(EXPORT_FORMATS) as ExportFormat[]);
  if (format !== 'gap') questions[0]?.refuse('Only GAP code repeats questions.');
  const value =
    format === 'gap'
      ? gapText(structure, questions, convention, link, translationsWith(DECLARED_GAP))
      : writeTables(structure, format, convention, link);
  return { value, file: EXPORT_FORMATS[format].extension };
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
      answer: (_, context) => exported(context.args.slice(1), readString(context.args[0]), context),
    }),
  },
] as const;
