import { useId, type ReactNode } from 'react';
import type { Exercise } from '../../../formats/course/exercise';
import { filled, valueNamed } from '../../../formats/course/template';
import type { Witness } from '../../../questions/course/mark';
import type { Posed } from '../../../questions/course/pose';
import { Arrows } from '../../kit/drawings/Arrows';
import { elementColour } from '../../kit/drawings/colours';
import { useAnswer } from '../../kit/hooks/answers';
import { toggled } from '../../kit/hooks/selection';
import { useConvention } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { Element } from '../../kit/parts/Elements';
import { Of } from '../../kit/parts/Of';
import { MathText } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';
import { LatticePicture, MapPictures } from '../figures/pictures';
import Markdown from '../text/Markdown';

export interface InputProps {
  exercise: Exercise;
  posed: Posed;
  /** As text, in which `_` is a gap. It may come from a file, so anything else reads as a gap too. */
  answer: string;
  witness?: Witness;
  onChange(answer: string): void;
  onSubmit(): void;
}

const GAP = -1;
const isList = (text: string): boolean => /^(\[[\d_,[\]]*\])?$/.test(text);
const numbersIn = (text: string): number[] =>
  (isList(text) ? (text.match(/\d+|_/g) ?? []) : []).map((x) => (x === '_' ? GAP : Number(x)));
const padded = (text: string, length: number): number[] => {
  const numbers = numbersIn(text);
  return Array.from({ length }, (_, i) => numbers[i] ?? GAP);
};
const written = (list: readonly unknown[]): string => JSON.stringify(list).replaceAll(String(GAP), '_');

interface SlotProps {
  label: string;
  names: readonly string[];
  value: number;
  lit?: boolean;
  onChange(x: number): void;
}

/** A place for one element. */
function Slot({ label, names, value, lit, onChange }: SlotProps): ReactNode {
  const given = names[value] !== undefined;
  return (
    <select
      className={`slot${given ? ' given' : ''}${lit ? ' at-fault' : ''}`}
      aria-label={label}
      style={given ? { backgroundColor: elementColour(value, names.length) } : undefined}
      value={given ? value : GAP}
      onChange={(event) => onChange(Number(event.target.value))}
    >
      <option value={GAP}>?</option>
      {names.map((name, x) => (
        <option key={x} value={x}>
          {name}
        </option>
      ))}
    </select>
  );
}

function Typed({
  label,
  placeholder,
  answer,
  onChange,
  onSubmit,
}: InputProps & { label: string; placeholder?: string }): ReactNode {
  const id = useId();
  return (
    <div className="field typed">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        className="code"
        value={answer}
        placeholder={placeholder}
        maxLength={20_000}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={({ key }) => key === 'Enter' && onSubmit()}
      />
    </div>
  );
}

function ElementsInput({ posed: { fields, names }, answer, onChange }: InputProps): ReactNode {
  const chosen = padded(answer, fields.length);
  return (
    <div className="slots">
      {fields.map((field, i) => (
        <span key={field}>
          <MathText>{`${field} = `}</MathText>
          <Slot label={field} names={names} value={chosen[i]} onChange={(x) => onChange(written(chosen.with(i, x)))} />
        </span>
      ))}
    </div>
  );
}

function SubsetInput({ exercise, posed: { of, names, values }, answer, witness, onChange }: InputProps): ReactNode {
  const chosen = numbersIn(answer).filter((x) => x in names);
  const choose = (elements: number[]): void => onChange(written(elements.toSorted((a, b) => a - b)));
  const maps = exercise.maps && filled(exercise.maps, (name) => valueNamed(values, name)?.text);
  const arrows = useAnswer('figure-data', maps ? [JSON.stringify({ show: 'arrows', of, maps })] : null, { of: '' });
  const { lattice } = exercise;
  const kind = useAnswer('describe', lattice ? [] : null, { of }).answer?.value.kind;
  const ofGroup = /^(normal-)?subgroups$/.test(lattice ?? '') && kind !== 'group';
  return (
    <>
      {(lattice ?? maps) && (
        <div className="live-figure" data-show={lattice ? 'lattice' : 'arrows'}>
          <div className="figure-body">
            {lattice && kind && (
              <Of expression={ofGroup ? `gamma(${of})` : of!}>
                <LatticePicture kind={lattice} selected={chosen} onPick={choose} />
              </Of>
            )}
            <Answered reply={arrows}>
              {({ value }) => (
                <MapPictures maps={value.maps} names={names} lit={chosen} onPick={(x) => choose(toggled(chosen, x))} />
              )}
            </Answered>
          </div>
        </div>
      )}
      <div className="chips" role="group" aria-label="Elements to pick">
        {names.map((_, x) => (
          <button
            key={x}
            className={witness?.lit?.includes(x) ? 'at-fault' : undefined}
            aria-pressed={chosen.includes(x)}
            onClick={() => choose(toggled(chosen, x))}
          >
            <Element x={x} names={names} />
          </button>
        ))}
      </div>
    </>
  );
}

function MapInput(props: InputProps): ReactNode {
  const { posed, answer, witness, onChange } = props;
  const { of, names } = posed;
  const formula = isList(answer) ? null : [JSON.stringify({ show: 'arrows', of, maps: `f = ${answer}` })];
  const values =
    useAnswer('figure-data', formula, { of: '' }).answer?.value.maps[0]?.values ?? padded(answer, names.length);
  const set = (x: number, image: number): void => onChange(written(values.with(x, image)));
  return (
    <div className="map-input">
      <div className="picture">
        <Arrows label="Arrow diagram of your map" values={values} names={names} lit={witness?.lit} onChange={set} />
      </div>
      <div className="stack">
        <div className="slots">
          {names.map((name, x) => (
            <span key={x}>
              <MathText>{`${name} ↦ `}</MathText>
              <Slot
                label={`The value at ${name}`}
                names={names}
                value={values[x]}
                lit={witness?.lit?.includes(x)}
                onChange={(image) => set(x, image)}
              />
            </span>
          ))}
        </div>
        <Typed {...props} label="Or type it" placeholder="x -> …" answer={answer} />
      </div>
    </div>
  );
}

function TableInput({ posed: { names, table }, answer, witness, onChange }: InputProps): ReactNode {
  const { given, symbol, mirrored } = table!;
  const turned = useConvention() === 'left' && mirrored;
  const typed = padded(answer, given.length ** 2);
  const rows = given.map((row, a) => row.map((entry, b) => entry ?? typed[a * given.length + b]));
  function cell(row: number, column: number): ReactNode {
    const [a, b] = turned ? [column, row] : [row, column];
    const lit = witness?.cells?.some(([x, y]) => x === a && y === b);
    return (
      <td key={column}>
        {given[a][b] === null ? (
          <Slot
            label={`Row ${names[row]}, column ${names[column]}`}
            names={names}
            value={rows[a][b]}
            lit={lit}
            onChange={(x) => onChange(written(rows.with(a, rows[a].with(b, x))))}
          />
        ) : (
          <span className={lit ? 'at-fault' : undefined}>
            <Element x={rows[a][b]} names={names} />
          </span>
        )}
      </td>
    );
  }
  return (
    <div className="scroll table-input-frame">
      <table className="table-input">
        <tbody>
          <tr>
            <td>{symbol}</td>
            {names.map((name, x) => (
              <th key={x} scope="col">
                <MathText>{name}</MathText>
              </th>
            ))}
          </tr>
          {names.map((name, row) => (
            <tr key={row}>
              <th scope="row">
                <MathText>{name}</MathText>
              </th>
              {names.map((_, column) => cell(row, column))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function OrderInput({ exercise, posed, answer, witness, onChange }: InputProps): ReactNode {
  const [dealt, given] = [posed.dealt!, numbersIn(answer)];
  const order = given.length === dealt.length && dealt.every((step) => given.includes(step)) ? given : dealt;
  const mover = (place: number, to: number, way: string, sign: string): ReactNode => (
    <button
      aria-label={`Move step ${place + 1} ${way}`}
      aria-disabled={!(to in order)}
      onClick={() => to in order && onChange(written(order.with(place, order[to]).with(to, order[place])))}
    >
      {sign}
    </button>
  );
  return (
    <ol className="steps">
      {order.map((step, place) => (
        <li key={step} className={witness?.step === step ? 'at-fault' : undefined}>
          <div className="text">
            <Markdown values={posed.values}>{exercise.steps[step - 1].text}</Markdown>
          </div>
          {mover(place, place - 1, 'up', '↑')}
          {mover(place, place + 1, 'down', '↓')}
        </li>
      ))}
    </ol>
  );
}

const YES_OR_NO = ['yes', 'no'].map((value) => ({ value, label: value }));

/** Where the student gives an answer of the exercise's shape. */
export function AnswerInput(props: InputProps): ReactNode {
  const { posed, answer, onChange } = props;
  switch (posed.shape) {
    case 'number':
      return <Typed {...props} label="Your answer" />;
    case 'structure':
      return <Typed {...props} label="Your example" />;
    case 'yes-no':
      return <Segmented label="Your answer" value={answer} options={YES_OR_NO} onChange={onChange} />;
    case 'element':
      return (
        <div className="slots">
          <span>
            Your answer{' '}
            <Slot
              label="Your answer"
              names={posed.names}
              value={answer ? Number(answer) : GAP}
              onChange={(x) => onChange(x === GAP ? '' : String(x))}
            />
          </span>
        </div>
      );
    case 'text':
      return (
        <textarea
          aria-label="Your answer"
          rows={6}
          maxLength={20_000}
          value={answer}
          onChange={(event) => onChange(event.target.value)}
        />
      );
  }
  const Input = { elements: ElementsInput, subset: SubsetInput, map: MapInput, table: TableInput, order: OrderInput }[
    posed.shape
  ];
  return <Input {...props} />;
}
