import { useRef, useState, type ReactNode } from 'react';
import { limitText } from '../../../algebra/limits';
import type { Spot } from '../../../algebra/refusal';
import type { Preview } from '../../../questions/identity/quoted';
import { useAnswer, useAsk, useKept, type Reply } from '../../kit/hooks/answers';
import { Typeset } from './Typeset';

export const FORMULAS = {
  Satisfiable: '(a | b | !c) & (!a | c) & (!b | c) & (a | !b | !c) & (b | c)',
  Unsatisfiable: '(a | b | c) & (!a | b) & (!b | c) & (!c | a) & (!a | !b | !c)',
  DIMACS: 'c Exactly one of x1, x2, x3 is true, and x1 is not.\np cnf 3 5\n1 2 3 0\n-1 -2 0\n-1 -3 0\n-2 -3 0\n-1 0',
};

/** A file this large cannot hold a formula within the limit on literals. */
const FILE_LIMIT = 4 * 2 ** 20;

const base64Of = async (file: File): Promise<string> =>
  btoa(Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(''));

interface Props {
  formula: string;
  /** How the formula of the link reads. */
  read: Reply<{ value: Preview }>;
  onSubmit(formula: string): void;
}

/** The box for a CNF formula. It takes several lines, so leaving it or the button submits, and Enter does not. */
export function FormulaField({ formula, read, onSubmit }: Props): ReactNode {
  const ask = useAsk();
  const [box, chooser] = [useRef<HTMLTextAreaElement>(null), useRef<HTMLInputElement>(null)];
  const [draft, setDraft] = useState<{ text: string; over: string; fileProblem?: string }>({
    text: formula,
    over: formula,
  });
  if (draft.over !== formula) setDraft({ text: formula, over: formula });
  const { text, fileProblem } = draft;
  const typing = useKept(useAnswer('formula-preview', [JSON.stringify(text)], { of: '' }));
  const submitted = text === formula ? read.answer?.value : undefined;
  const refusal = submitted && 'problem' in submitted ? submitted : undefined;

  function submit(next: string): void {
    setDraft({ text: next, over: formula });
    if (next !== formula) onSubmit(next);
  }
  async function load(file: File): Promise<void> {
    if (file.size > FILE_LIMIT)
      return setDraft({
        ...draft,
        fileProblem: `This file is larger than the limit of ${limitText(FILE_LIMIT, 'bytes')} for a formula.`,
      });
    const { answer, refused, failure } = await ask('formula-file', [JSON.stringify(await base64Of(file))], '');
    if (answer) submit(answer.value);
    else setDraft({ ...draft, fileProblem: refused?.error ?? failure });
  }
  function pointAt({ start, end }: Spot): void {
    box.current!.setSelectionRange(start, end);
    box.current!.focus();
  }

  return (
    <>
      <div className="law-field">
        <textarea
          ref={box}
          className="code"
          aria-label="Formula"
          aria-invalid={Boolean(refusal)}
          rows={text.includes('\n') ? 3 : 1}
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={({ target }) => setDraft({ text: target.value, over: formula })}
          onBlur={() => text !== formula && submit(text)}
        />
        <button className="primary" onClick={() => submit(text)}>
          Reduce
        </button>
      </div>
      <div className="buttons formula-sources">
        <span className="hint">Examples:</span>
        {Object.entries(FORMULAS).map(([name, example]) => (
          <button key={name} className="link" onClick={() => submit(example)}>
            {name}
          </button>
        ))}
        <button className="link" onClick={() => chooser.current!.click()}>
          Open a DIMACS file…
        </button>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) void load(target.files[0]);
            target.value = '';
          }}
        />
      </div>
      {(fileProblem ?? refusal) ? (
        <p className="problem" role="alert">
          {fileProblem ?? refusal!.problem}{' '}
          {refusal?.spot && !fileProblem && (
            <button className="link" onClick={() => pointAt(refusal.spot!)}>
              Show where
            </button>
          )}
        </p>
      ) : (
        <Typeset
          label="Typeset formula"
          reply={typing}
          help=""
          pending={text === formula ? undefined : 'not reduced yet'}
        />
      )}
    </>
  );
}
