import type { ReactNode } from 'react';
import { useAnswer, useAsk, type Argument, type Reply } from '../kit/hooks/answers';
import { useGroup, useStructure, useWording } from '../kit/hooks/structure';
import { CheckedField } from '../kit/parts/CheckedField';
import { ElementPicker } from '../kit/parts/ElementPicker';
import { Prose } from '../kit/parts/Prose';
import { Select } from '../kit/parts/Select';
import './maps.css';

const isGenerator = (text: string): boolean => /^f\d+$/.test(text);

/** How a link names generator i, or the last one if there are fewer: "f2", or for tables the element that multiplies. */
export function useGeneratorText(): (index: number) => string {
  const { maps, multipliers } = useStructure();
  return (index) => {
    const i = Math.min(index, maps.length - 1);
    return multipliers ? String(multipliers[i]) : `f${i + 1}`;
  };
}

/** A map from the link as an argument for questions, once a worker has read it. */
export function mapArgument(
  text: string,
  { answer }: Reply<{ value: number[] }>,
  isTable: boolean,
): Argument | undefined {
  return answer && (isTable || isGenerator(text) ? text : answer.value);
}

export function useMap(text: string): { argument?: Argument; values?: number[]; reply: Reply<unknown> } {
  const reply = useAnswer('read-action', [JSON.stringify(text)]);
  return {
    argument: mapArgument(text, reply, useStructure().multipliers !== null),
    values: reply.answer?.value,
    reply,
  };
}

interface Props {
  /** The letter for the map. */
  name: string;
  text: string;
  /** Whether its values are shown by name beside it, so that a list of their numbers need not be. */
  drawn?: boolean;
  onChange(text: string): void;
}

/** Chooses a generator or any typed map; for a near-ring given by its tables, an element to multiply by. */
export function MapChoice({ name, text, drawn, onChange }: Props): ReactNode {
  const { maps, multipliers, names } = useStructure();
  const group = useGroup();
  const say = useWording();
  const ask = useAsk();
  if (multipliers)
    return (
      <span className="choice">
        <Prose>{`$${name} =$`}</Prose>
        <ElementPicker
          label={name}
          value={Number(text) in names ? Number(text) : group.zero}
          onChange={(x) => onChange(String(x))}
        />
      </span>
    );
  const typed = !isGenerator(text) || !(Number(text.slice(1)) - 1 in maps);
  const cryptic = drawn && /^\[[\d,]*\]$/.test(text) && names.some((element, x) => element !== String(x));
  return (
    <div className="choice map-choice">
      <Select
        label={`${name} =`}
        value={typed ? 'typed' : text}
        options={[
          ...maps.map((_, i) => ({ value: `f${i + 1}`, label: say.map(i) })),
          { value: 'typed', label: 'another map' },
        ]}
        onChange={(value) => onChange(value === 'typed' ? 'x -> x' : value)}
      />
      {typed && (
        <CheckedField
          label={`The map ${name}`}
          hideLabel
          value={cryptic ? '' : text}
          placeholder="x -> …"
          check={(draft) => ask('read-action', [JSON.stringify(draft)])}
          onGood={(draft) => onChange(draft.trim())}
        />
      )}
    </div>
  );
}

export const MOST_MAPS = 8;

/** Chooses the maps that generate something. */
export function MapChoices({
  name,
  texts,
  drawn,
  onChange,
}: {
  name(index: number): string;
  texts: string[];
  drawn?: boolean;
  onChange(texts: string[]): void;
}): ReactNode {
  const generator = useGeneratorText();
  return (
    <>
      {texts.map((text, i) => (
        <div key={i} className="choice">
          <MapChoice name={name(i)} text={text} drawn={drawn} onChange={(next) => onChange(texts.with(i, next))} />
          {texts.length > 1 && (
            <button className="quiet" aria-label={`Remove ${name(i)}`} onClick={() => onChange(texts.toSpliced(i, 1))}>
              ×
            </button>
          )}
        </div>
      ))}
      {texts.length < MOST_MAPS && (
        <button onClick={() => onChange([...texts, generator(texts.length)])}>Add a generator</button>
      )}
    </>
  );
}

/** An element with its letter, as in "x = 3". */
export function PointChoice({
  name,
  value,
  onChange,
}: {
  name: string;
  value: number;
  onChange(x: number): void;
}): ReactNode {
  return (
    <span className="choice">
      <Prose>{`$${name} =$`}</Prose>
      <ElementPicker label={name} value={value} onChange={onChange} />
    </span>
  );
}
