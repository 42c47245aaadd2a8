import { useCallback, useState, type ReactNode } from 'react';
import { shapeOf, type Exercise } from '../../../formats/course/exercise';
import { amended, demandIn, membersOf, withMembers } from '../../../formats/course/set-exercise';
import { inConvention } from '../../../formats/course/template';
import { completionOf, type Way } from '../../../formats/course/ways';
import type { How } from '../../../state/screen';
import { useAnswer, useAsk } from '../../kit/hooks/answers';
import { isGroup, useConvention, type Description } from '../../kit/hooks/structure';
import { CheckedField } from '../../kit/parts/CheckedField';
import { Select } from '../../kit/parts/Select';
import { TextField } from '../../kit/parts/TextField';
import { useLoaded } from '../book/loaded';
import { Problem } from '../homework/notes';
import { NumberField } from '../homework/NumberField';
import Markdown from '../text/Markdown';
import { Remove, Words } from './fields';
import { factsOf, screenOf, withFact, withLaw } from './starting';

export interface SettingsProps {
  exercise: Exercise;
  /** The first member of its family. */
  structure: Description;
  onChange(exercise: Exercise, how?: How): void;
}

const quoted = (text: string): string => JSON.stringify(text);
const CHOOSE = '';
const EXAMPLES: Record<string, string> = {
  pick: '{0, 2}',
  map: 'x -> 2x or [0, 2, 0, 2]',
  table: '[[0, 0], [0, 1]], for right near-rings',
};

/** The question of an exercise with its variables put back, as the list of facts has it. */
const askedIn = ({ ask = '', lets }: Exercise): string =>
  ask.replace(/@(\w+)/g, (_, variable: string) => lets.find(({ name }) => name === variable)?.from ?? 'any');

function Fact({ exercise, structure, onChange }: SettingsProps): ReactNode {
  const ask = useAsk();
  const { screen } = exercise;
  const facts = useLoaded(useCallback(() => factsOf(screenOf({ screen }), structure, ask), [screen, structure, ask]));
  const [problem, setProblem] = useState<string>();
  const [busy, setBusy] = useState(false);
  const exerciseFor = (question: string) => ask('fact-exercise', [quoted(structure.expression), quoted(question)], '');
  async function choose(question: string): Promise<void> {
    setBusy(true);
    const { answer, refused, failure } = await exerciseFor(question);
    setBusy(false);
    setProblem(refused?.error ?? failure);
    if (answer) onChange(withFact(exercise, answer.value));
  }
  const asked = askedIn(exercise);
  const options = (facts ?? []).map(({ ask: value, label, topic }) => ({
    value,
    label,
    group: topic,
  }));
  return (
    <div className="stack" aria-busy={busy || !facts}>
      <Select
        stacked
        label="Ask for"
        value={asked}
        options={options.some(({ value }) => value === asked) ? options : [{ value: asked, label: asked }, ...options]}
        onChange={(question) => void choose(question)}
      />
      <Problem>{problem}</Problem>
      <details>
        <summary>Type any question of the command line</summary>
        <CheckedField
          label="The question, as for right near-rings"
          value={asked}
          check={async (text) => {
            const reply = await exerciseFor(text);
            return { ...reply, refused: reply.refused && { error: reply.refused.error } };
          }}
          onGood={(_, { value }) => onChange(withFact(exercise, value))}
        />
      </details>
    </div>
  );
}

function Conditions({ exercise, structure, onChange }: SettingsProps): ReactNode {
  const { checks } = exercise;
  // The other conditions on a table or a structure make no sense without the first.
  const isBasic = exercise.kind === 'table' || exercise.as === 'structure';
  const convention = useConvention();
  const reply = useAnswer('conditions-to-set', [quoted(structure.expression), shapeOf(exercise)], { of: '' });
  const demands = (reply.answer?.value ?? []).filter(({ check }) => !checks.some(({ say }) => say === check.say));
  const set = (next: Exercise['checks']): void => onChange(amended(exercise, { checks: next }));
  const options = demands.map(({ words, group }) => ({
    value: words,
    label: inConvention(words, convention).replaceAll('$', ''),
    group,
  }));
  return (
    <div className="stack" aria-busy={reply.busy}>
      <ul className="plain-list" aria-label="Conditions">
        {checks.map((check, i) => (
          <li key={i} className="removable">
            <span>
              <Markdown inline>{`It must ${demandIn(check)}.`}</Markdown>
            </span>
            {checks.length > 1 && !(i === 0 && isBasic) && (
              <Remove what={`condition ${i + 1}`} onClick={() => set(checks.toSpliced(i, 1))} />
            )}
          </li>
        ))}
      </ul>
      <Select
        stacked
        label="Add a condition"
        value={CHOOSE}
        options={[{ value: CHOOSE, label: 'It must…' }, ...options]}
        onChange={(chosen) => set([...checks, demands.find(({ words }) => words === chosen)!.check])}
      />
      {exercise.as !== 'structure' && (
        <details>
          <summary>Give a right answer, where the search finds none</summary>
          <TextField
            label={`A right answer, as ${EXAMPLES[exercise.kind]}`}
            value={exercise.answer ?? ''}
            onSubmit={(text) => onChange({ ...exercise, answer: text.trim() || undefined })}
          />
        </details>
      )}
    </div>
  );
}

function Subset(props: SettingsProps): ReactNode {
  const { exercise, onChange } = props;
  return (
    <>
      <Conditions {...props} />
      <label className="choice">
        <input
          type="checkbox"
          checked={exercise.lattice !== undefined}
          onChange={({ target }) => onChange({ ...exercise, lattice: target.checked ? 'subgroups' : undefined })}
        />
        Let the student pick from the lattice of subgroups
      </label>
    </>
  );
}

function Blanks({ exercise, structure, onChange }: SettingsProps): ReactNode {
  const check = completionOf({ kind: structure.kind, isGroup: isGroup(structure) });
  return (
    <>
      <NumberField
        label="Empty cells, drawn for each student"
        whole
        least={1}
        most={256}
        value={Number(exercise.blanks)}
        onChange={(count) => onChange({ ...exercise, blanks: String(count) }, 'replace')}
      />
      <label className="choice">
        <input
          type="checkbox"
          checked={exercise.checks.length > 0}
          onChange={({ target }) => onChange(amended(exercise, { checks: target.checked ? [check] : [] }))}
        />
        Accept any completion that obeys the same laws
      </label>
    </>
  );
}

function Law({ exercise, structure: { expression }, onChange }: SettingsProps): ReactNode {
  const ask = useAsk();
  const convention = useConvention();
  const laws = useAnswer('named-laws', [], { of: expression }).answer?.value ?? [];
  const read = (text: string) => ask('law-to-set', [quoted(expression), quoted(text)], '');
  // Mirrored twice, a law is itself.
  const own = useAnswer('law-to-set', convention === 'left' ? [quoted(expression), quoted(exercise.law ?? '')] : null, {
    of: '',
  });
  const options = laws.map(({ name, text, holds }) => ({ value: text, label: holds ? `${name} (holds here)` : name }));
  return (
    <>
      <CheckedField
        label="The law to break"
        value={own.answer?.value.law ?? exercise.law ?? ''}
        check={async (text) => {
          const reply = await read(text);
          return { ...reply, refused: reply.refused && { error: reply.refused.error } };
        }}
        onGood={(_, { value }) => onChange(withLaw(exercise, value))}
      />
      <Select
        stacked
        label="Or a named law"
        value={CHOOSE}
        options={[{ value: CHOOSE, label: 'Choose…' }, ...options]}
        onChange={(text) => void read(text).then(({ answer }) => answer && onChange(withLaw(exercise, answer.value)))}
      />
    </>
  );
}

function Example(props: SettingsProps): ReactNode {
  const { exercise, structure, onChange } = props;
  const ask = useAsk();
  return (
    <>
      <Conditions {...props} />
      <CheckedField
        label={`One ${isGroup(structure) ? 'group' : 'near-ring'} that meets them, for the solution`}
        value={membersOf(exercise)[0]}
        whole
        check={(text) => ask('describe', [], text)}
        onGood={(_, { value }) => onChange(withMembers(exercise, [value.expression]))}
      />
    </>
  );
}

function Steps({ exercise, onChange }: SettingsProps): ReactNode {
  const { steps } = exercise;
  const set = (next: Exercise['steps'], how?: How): void => onChange({ ...exercise, steps: next }, how);
  // A step that may change places with the one before rests on what that one does, and the next rests on both.
  function withOrder(list: Exercise['steps'], loose: readonly boolean[]): Exercise['steps'] {
    let start = 0;
    return list.map((step, i) => {
      if (!loose[i]) start = i;
      return { ...step, after: Array.from({ length: start }, (_, k) => k + 1).join(' ') || 'none' };
    });
  }
  const loose = steps.map(({ after }, i) => i > 0 && after !== undefined && after === steps[i - 1].after);
  return (
    <>
      {steps.map((step, i) => (
        <div key={i} className="stack">
          <Words
            label={`Step ${i + 1}`}
            rows={1}
            value={step.text}
            onChange={(text) => set(steps.with(i, { ...step, text }), 'replace')}
            onRemove={steps.length > 2 ? () => set(withOrder(steps.toSpliced(i, 1), loose.toSpliced(i, 1))) : undefined}
          />
          {i > 0 && (
            <label className="choice hint">
              <input
                type="checkbox"
                checked={loose[i]}
                onChange={() => set(withOrder(steps, loose.with(i, !loose[i])))}
              />
              It may also come before step {i}
            </label>
          )}
        </div>
      ))}
      <button onClick={() => set(withOrder([...steps, { text: '', say: '' }], loose))}>Add a step</button>
    </>
  );
}

/** The settings that only one way has. */
export const SETTINGS: Record<Way, (props: SettingsProps) => ReactNode> = {
  fact: Fact,
  subset: Subset,
  map: Conditions,
  product: Conditions,
  table: Blanks,
  law: Law,
  structure: Example,
  order: Steps,
  text: () => null,
};
