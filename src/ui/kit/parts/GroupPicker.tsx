import type { ReactNode } from 'react';
import { useAnswer } from '../hooks/answers';
import { GroupChoices } from './GroupChoices';
import { Popover } from './Popover';
import { MathText } from './Prose';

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
          <GroupChoices
            current={{ expression: value, title }}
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
