import type { ReactNode } from 'react';
import { amended, membersOf, withMembers, wordingOf } from '../../../formats/course/set-exercise';
import { useAsk } from '../../kit/hooks/answers';
import { CheckedField } from '../../kit/parts/CheckedField';
import { Select } from '../../kit/parts/Select';
import { Remove } from './fields';
import type { SettingsProps } from './Settings';
import { picturesOf, screenOf } from './starting';

// What an exercise is about: its structures, and the picture of them.

export function Family({ exercise, onChange }: SettingsProps): ReactNode {
  const ask = useAsk();
  const members = membersOf(exercise);
  const set = (next: string[]): void => onChange(withMembers(exercise, [...new Set(next)]));
  return (
    <div className="stack">
      <ul className="family-members" aria-label="Structures">
        {members.map((member, i) => (
          <li key={member}>
            <code>{member.length > 60 ? `${member.slice(0, 60)}…` : member}</code>
            {members.length > 1 && <Remove what={`structure ${i + 1}`} onClick={() => set(members.toSpliced(i, 1))} />}
          </li>
        ))}
      </ul>
      <CheckedField
        key={members.length}
        label="Another structure, so that each student’s name draws one of them"
        placeholder="Type, then press Enter"
        value=""
        whole
        check={(text) => ask('describe', [], text)}
        onGood={(_, { value }) => set([...members, value.expression])}
      />
    </div>
  );
}

export function Picture({ exercise, structure, onChange }: SettingsProps): ReactNode {
  const pictures = picturesOf(screenOf(exercise), structure);
  const key = (figure = {}): string =>
    JSON.stringify(
      Object.entries(figure)
        .filter(([, value]) => value)
        .sort(),
    );
  const now = key(wordingOf(exercise).figure);
  return (
    <Select
      stacked
      label="Picture"
      value={(pictures.find(({ figure }) => key(figure) === now) ?? pictures[0]).label}
      options={pictures.map(({ label }) => ({ value: label, label }))}
      onChange={(chosen) =>
        onChange(amended(exercise, { figure: pictures.find(({ label }) => label === chosen)!.figure }))
      }
    />
  );
}
