import { useState, type ReactNode } from 'react';
import { EXPORT_FORMATS, type ExportFormat } from '../../../formats/export-formats';
import { tikzText, type DrawnLattice } from '../../../formats/tex/tikz';
import { addressOf, LONGEST_LINK } from '../../../state/screen';
import { useAnswer } from '../../kit/hooks/answers';
import { useScreen } from '../../kit/hooks/screen';
import { useStructure, useConvention } from '../../kit/hooks/structure';
import { Status } from '../../kit/parts/Answered';
import { Segmented } from '../../kit/parts/Segmented';
import { TextField } from '../../kit/parts/TextField';
import { save } from './save';
import { useQuestions } from './questions';

/** More than this in a text area makes the page slow. */
const LONGEST_SHOWN = 20_000;

const HINTS: Record<ExportFormat | 'tikz', string> = {
  tikz: 'The lattices as they are drawn now.',
  latex: 'Arrays that need no package.',
  csv: 'For a spreadsheet.',
  markdown: 'For notes and course pages.',
  gap: 'Rebuilds the structure in GAP, as a left near-ring for SONATA, and prints the answers.',
  json: 'The whole structure, to open here again or read from a program.',
  uacalc: 'For the Universal Algebra Calculator.',
  mace4: 'An interpretation, as Mace4 and its tools read it.',
};

function Text({ text, name, extension }: { text: string; name: string; extension: string }): ReactNode {
  const [outcome, setOutcome] = useState({ text, said: '' });
  const visible = text.replace(/^\ufeff/, '');
  const copy = async (): Promise<void> => navigator.clipboard.writeText(visible);
  const tell = (said: string) => () => setOutcome({ text, said });
  const shown = visible
    .slice(0, 50 * LONGEST_SHOWN)
    .replace(/^(.{1000}).+/gm, '$1…')
    .slice(0, LONGEST_SHOWN);
  const cut = shown !== visible;
  return (
    <>
      <textarea className="code" aria-label="Exported text" readOnly wrap="off" value={shown} />
      <div className="buttons">
        <button className="primary" onClick={() => save(name, extension, text)}>
          Download .{extension}
        </button>
        <button
          onClick={() => copy().then(tell('Copied.'), tell('The browser would not copy it. Download it instead.'))}
        >
          Copy
        </button>
        <span className="hint" role="status">
          {(outcome.text === text && outcome.said) || (cut && 'It is shown cut short.')}
        </span>
      </div>
    </>
  );
}

/** The structure, or its lattices, as the text of a file. */
export function Texts({ lattices }: { lattices: readonly DrawnLattice[] }): ReactNode {
  const [structure, screen, convention] = [useStructure(), useScreen(), useConvention()];
  const [format, setFormat] = useState<ExportFormat | 'tikz'>(lattices.length > 0 ? 'tikz' : 'latex');
  const [part, setPart] = useState<'generators' | 'tables'>('generators');
  const [questions, setQuestions] = useQuestions();
  const address = addressOf({ ...screen, present: undefined });
  const link = address.length > LONGEST_LINK ? 'this structure is too large for one' : address;

  const hasParts = structure.kind === 'maps' && format !== 'gap' && format !== 'tikz';
  const of = hasParts && part === 'tables' ? `tabulated(${structure.expression})` : structure.expression;
  const args = [JSON.stringify(link), format, ...(format === 'gap' && questions?.trim() ? [questions] : [])];
  const waiting = format === 'gap' && questions === undefined;
  const reply = useAnswer('export-with-link', format === 'tikz' || waiting ? null : args, { of });
  const text = format === 'tikz' ? tikzText(lattices, link) : reply.answer?.value;
  const transposed =
    convention === 'left' &&
    (structure.kind === 'near-ring' || of !== structure.expression) &&
    !['gap', 'json', 'tikz'].includes(format);
  const formats = Object.entries(EXPORT_FORMATS).map(([value, { label }]) => ({ value: value as ExportFormat, label }));
  return (
    <>
      <Segmented<typeof format>
        label="Format"
        value={format}
        onChange={setFormat}
        options={[...(lattices.length > 0 ? [{ value: 'tikz' as const, label: 'TikZ' }] : []), ...formats]}
      />
      <p className="hint">
        {HINTS[format]} {transposed && 'The multiplication is that of the left near-ring.'}
      </p>
      {hasParts && (
        <Segmented<typeof part>
          label="What to write"
          value={part}
          onChange={setPart}
          options={[
            { value: 'generators', label: '$Γ$ and the generators' },
            { value: 'tables', label: 'The tables of $N$' },
          ]}
        />
      )}
      {format === 'gap' && questions !== undefined && (
        <TextField
          label="Questions to ask again"
          placeholder="size, count(ideals)"
          value={questions}
          onSubmit={setQuestions}
        />
      )}
      {format !== 'tikz' && reply.answer?.warning && <p className="note">{reply.answer.warning}</p>}
      {text === undefined ? (
        <Status reply={reply} />
      ) : (
        <Text text={text} name={structure.title} extension={reply.answer?.file ?? 'tex'} />
      )}
    </>
  );
}
