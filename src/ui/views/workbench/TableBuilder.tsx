import type { ReactNode } from 'react';
import type { AnswerTo } from '../../../questions/registry';
import { useAsk, type Reply } from '../../kit/hooks/answers';
import { useConvention, type Description } from '../../kit/hooks/structure';
import { CheckedField } from '../../kit/parts/CheckedField';
import { Section } from '../../kit/parts/Inspector';
import { Select } from '../../kit/parts/Select';
import { draftOf, emptyDraft, transposed, withSecondTable, type Draft } from './draft';
import { edit, useDraft } from './editing';

const SIZES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16];

/** The tables of another structure, to change by hand. */
function CopyField(): ReactNode {
  const [ask, convention] = [useAsk(), useConvention()];
  /** Of a near-ring of maps, the tables are those of N and not of Γ. */
  async function check(of: string): Promise<Reply<AnswerTo<'describe'>>> {
    const reply = await ask('describe', [], of);
    return reply.answer?.value.kind === 'maps' ? ask('describe', [], `tabulated(${of})`) : reply;
  }
  async function copy({ expression, names, kind }: Description): Promise<void> {
    const operations = (await ask('operations', [], expression)).answer?.value;
    const draft = operations && draftOf(names, operations);
    if (draft) edit(kind === 'near-ring' && convention === 'left' ? transposed(draft, 1) : draft);
  }
  return (
    <CheckedField
      label="A copy of"
      placeholder="Q8, Zmod(6), …"
      value=""
      check={check}
      onGood={(_, { value }) => void copy(value)}
    />
  );
}

function Operations({ draft }: { draft: Draft }): ReactNode {
  const { tables } = draft;
  return (
    <div className="buttons">
      {tables.length === 1 ? (
        <button onClick={() => edit(withSecondTable(draft))}>Add a second table</button>
      ) : (
        ['+', '·'].map((sign, i) => (
          <button key={sign} onClick={() => edit({ ...draft, tables: [tables[i]] })}>
            Keep only {sign}
          </button>
        ))
      )}
      <button onClick={() => edit(transposed(draft, tables.length - 1))}>Transpose{tables.length > 1 && ' ·'}</button>
    </div>
  );
}

export default function TableBuilder(): ReactNode {
  const draft = useDraft();
  if (!draft) return null;
  const { names, tables } = draft;
  function startAgain(size: string): void {
    const fresh = size === 'same' ? names : Array.from({ length: Number(size) }, (_, x) => String(x));
    edit(emptyDraft(fresh, tables.length));
  }
  return (
    <>
      <Operations draft={draft} />
      <Section title="Start again from">
        <Select
          label="Empty cells"
          stacked
          value=""
          options={[
            { value: '', label: 'Choose a size…', disabled: true },
            { value: 'same', label: 'With these elements' },
            ...SIZES.map((size) => ({ value: String(size), label: `${size} × ${size}` })),
          ]}
          onChange={startAgain}
        />
        <CopyField />
      </Section>
      <Section title="Typing">
        <ul className="plain-list hint">
          <li>Click a cell and type a name. Enter, Tab and the arrow keys move on.</li>
          <li>Type over the head of a row or column to rename that element.</li>
          <li>A block from a spreadsheet can be pasted at any cell.</li>
          <li>Escape and then Tab leaves the table.</li>
        </ul>
      </Section>
    </>
  );
}
