import { useState, type ReactNode } from 'react';
import { useAnswer, useAsk } from '../hooks/answers';
import { Status } from './Answered';
import { moveFocus } from './ElementPicker';
import { Popover } from './Popover';
import { MathText } from './Prose';

interface Choice {
  name: string;
  expression: string;
  order: number;
  /** Its number in the Small Groups Library. */
  number?: number;
}

const LARGER: Choice[] = [
  { name: 'GL(2,3)', expression: 'GL(2,3)', order: 48 },
  { name: 'A₅', expression: 'A5', order: 60 },
  { name: 'S₅', expression: 'S5', order: 120 },
  { name: 'SL(2,5)', expression: 'SL(2,5)', order: 120 },
  { name: 'A₆', expression: 'A6', order: 360 },
  { name: 'S₆', expression: 'S6', order: 720 },
];

const ALSO_CALLED: Record<string, string> = { 'Z2^2': 'V4 Klein', S3: 'D3', Q8: 'Dic2 quaternion' };
const FAMILIES: Record<string, string> = {
  Z: 'cyclic',
  D: 'dihedral',
  Dic: 'dicyclic',
  Q: 'quaternion',
  S: 'symmetric',
  A: 'alternating',
};

const typed = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s^_]/g, '')
    .replaceAll('×', 'x')
    .replace(/^c(?=\d)/, 'z');

function search(choices: readonly Choice[], text: string): Choice[] {
  const wanted = typed(text).replace(/^order/, '');
  if (/^\d+$/.test(wanted)) return choices.filter(({ order }) => order === Number(wanted));
  const spellings = ({ name, expression, order, number }: Choice): string[] =>
    [
      name,
      expression,
      `SmallGroup(${order},${number})`,
      FAMILIES[expression.replace(/\d+$/, '')] ?? '',
      ...(ALSO_CALLED[expression]?.split(' ') ?? []),
    ].map(typed);
  const exact = (choice: Choice): number => Number(spellings(choice).includes(wanted) && wanted !== '');
  return choices
    .filter((choice) => spellings(choice).some((spelling) => spelling.includes(wanted)))
    .sort((a, b) => exact(b) - exact(a));
}

function Choices({ onPick }: { onPick(expression: string): void }): ReactNode {
  const catalogue = useAnswer('catalogue', [], { of: '' });
  const ask = useAsk();
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string>();
  const small = catalogue.answer?.value.map(({ id: [order, number], ...entry }) => ({ ...entry, order, number }));
  const found = small ? search([...small, ...LARGER], text) : [];

  async function pickTyped(): Promise<void> {
    const { answer, refused } = await ask('order', [], text);
    if (answer) onPick(text.trim());
    else if (found.length > 0) onPick(found[0].expression);
    else setProblem(refused?.error);
  }

  return (
    <span className="picker group-picker" onKeyDown={moveFocus}>
      <input
        type="search"
        aria-label="Find a group"
        placeholder="Name, order or expression"
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          setProblem(undefined);
        }}
        onKeyDown={({ key }) => key === 'Enter' && void pickTyped()}
      />
      {problem && (
        <span className="problem" role="alert">
          {problem}
        </span>
      )}
      <Status reply={catalogue} />
      <span className="menu">
        {found.map(({ name, expression, order, number }) => (
          <button key={expression} onClick={() => onPick(expression)}>
            <MathText>{name}</MathText>{' '}
            <span className="hint">
              order {order}
              {number && `, no. ${number}`}
            </span>
          </button>
        ))}
        {small && found.length === 0 && <button onClick={() => void pickTyped()}>Use “{text.slice(0, 30)}”</button>}
      </span>
    </span>
  );
}

/** A group, by its expression, that opens a searchable list of groups when it is pressed. */
export function GroupPicker({ value, onChange }: { value: string; onChange(expression: string): void }): ReactNode {
  const group = useAnswer('describe', [], { of: value }).answer?.value;
  const title = group?.title ?? value.slice(0, 24);
  const face = (
    <>
      <span className="unseen">Group: </span>
      <MathText>{title}</MathText> {group && <span className="hint">order {group.names.length}</span>}
    </>
  );
  return (
    <div className="field stacked">
      <span className="label" aria-hidden>
        Group
      </span>
      <Popover label="Groups" button={{ className: 'select', children: face }}>
        {(close) => (
          <Choices
            onPick={(expression) => {
              close();
              onChange(expression);
            }}
          />
        )}
      </Popover>
    </div>
  );
}
