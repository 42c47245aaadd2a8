import { useMemo, useState, type ReactNode } from 'react';
import { subscript } from '../../../algebra/sub-and-superscripts';
import type { Refused } from '../../../questions/question';
import { useAnswer, useAsk } from '../hooks/answers';
import { findable, LAST_NUMBER_UNFINISHED, ranked } from '../suggestions/ranking';
import { Status } from './Answered';
import { moveFocus } from './ElementPicker';
import { MathText } from './Prose';
import { Select } from './Select';

const DERIVED = 'Made from this group';
const MOST_FOUND = 300;

interface Choice {
  title: string;
  expression: string;
  order?: number;
  number?: number;
}

function madeFrom(expression: string, title: string): Choice[] {
  const operand = title.includes(' ') ? `(${title})` : title;
  return [
    ...['Aut', 'Inn', 'Out', 'Hol'].map((form) => ({
      title: `${form}(${title})`,
      expression: `${form}(${expression})`,
    })),
    { title: `Z(${title})`, expression: `centre(${expression})` },
    ...['×', '⋊'].flatMap((sign) =>
      [2, 3, 4].map((n) => ({
        title: `${operand} ${sign} Z${subscript(n)}`,
        expression: `(${expression}) ${sign} Z${n}`,
      })),
    ),
  ];
}

interface Props {
  current: { expression: string; title: string };
  onPick(expression: string): void;
}

/** The groups in lists, and a search through all of them that also takes an expression. */
export function GroupChoices({ current, onPick }: Props): ReactNode {
  const known = useAnswer('well-known', [], { of: '' });
  const ask = useAsk();
  const [text, setText] = useState('');
  const [shelf, setShelf] = useState('Orders 1 to 32');
  const [problem, setProblem] = useState<Refused>();
  const groups = useMemo(
    () => known.answer?.value.filter(({ kind }) => kind === 'group').map(findable) ?? [],
    [known.answer],
  );
  const shelves = [...new Set([shelf, DERIVED, ...groups.map((group) => group.shelf!)])].sort(
    (a, b) =>
      Number(b.startsWith('Orders')) - Number(a.startsWith('Orders')) || a.localeCompare(b, 'en', { numeric: true }),
  );
  const onShelf =
    shelf === DERIVED ? madeFrom(current.expression, current.title) : groups.filter((group) => group.shelf === shelf);
  const fitting = text.trim() ? ranked(groups, text).filter(({ fit }) => fit < LAST_NUMBER_UNFINISHED) : undefined;
  const found: Choice[] = fitting?.slice(0, MOST_FOUND).map(({ item }) => item) ?? onShelf;

  async function pickWritten(written: string, otherwise?: Choice): Promise<void> {
    // Where a group is wanted, Z/6Z is one.
    const { answer, refused } = await ask('describe', [], `P(${written})`);
    const alone = refused?.choices ? (await ask('order', [], written)).refused : undefined;
    if (answer) onPick(answer.value.args[0]);
    else if (otherwise && !alone) onPick(otherwise.expression);
    else setProblem(alone ?? refused);
  }

  return (
    <span
      className="picker group-picker"
      onKeyDown={(event) => event.target instanceof HTMLSelectElement || moveFocus(event)}
    >
      <input
        type="search"
        aria-label="Find a group"
        placeholder="Name, order or expression"
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          setProblem(undefined);
        }}
        onKeyDown={({ key }) => key === 'Enter' && void pickWritten(text, found[0])}
      />
      {!fitting && (
        <Select
          label="List"
          value={shelf}
          options={shelves.map((name) => ({
            value: name,
            label: name,
            group: /^Order /.test(name) ? 'Every group of an order' : undefined,
          }))}
          onChange={(name) => {
            setShelf(name);
            setProblem(undefined);
          }}
        />
      )}
      {problem && (
        <span className="problem" role="alert">
          {problem.choices ? 'Several groups fit. Which is meant?' : problem.error}
        </span>
      )}
      <Status reply={known} />
      <span className="menu">
        {(problem?.choices?.map(({ label, expression }): Choice => ({ title: label, expression })) ?? found).map(
          ({ title, expression, order, number }, i) => (
            <button key={i} onClick={() => (order ? onPick(expression) : void pickWritten(expression))}>
              <MathText>{title}</MathText>{' '}
              <span className="hint">
                {order && `order ${order}`}
                {number && `, no. ${number}`}
              </span>
            </button>
          ),
        )}
        {known.answer && found.length === 0 && !problem && (
          <button onClick={() => void pickWritten(text)}>Use “{text.slice(0, 30)}”</button>
        )}
      </span>
    </span>
  );
}
