import type { ReactNode } from 'react';
import type { CatalogueEntry } from '../../../algebra/group/catalogue';
import { change } from '../../../state/screen';
import { Popover } from '../../kit/parts/Popover';
import { MathText, Prose } from '../../kit/parts/Prose';
import type { ColumnChoice } from './columns';
import { writeGroups } from './groups';

function Tick({ on, onToggle, children }: { on: boolean; onToggle(): void; children: ReactNode }): ReactNode {
  return (
    <label>
      <input type="checkbox" checked={on} onChange={onToggle} />
      <span>{children}</span>
    </label>
  );
}

const toggled = <Item,>(items: readonly Item[], item: Item): Item[] =>
  items.includes(item) ? items.filter((other) => other !== item) : [...items, item];

interface ColumnProps {
  /** The choices under their headings. */
  choices: Record<string, readonly ColumnChoice[]>;
  chosen: readonly string[];
}

export function ColumnChooser({ choices, chosen }: ColumnProps): ReactNode {
  return (
    <Popover label="Columns" button={{ className: 'select', children: 'Columns' }}>
      {() =>
        Object.entries(choices).map(([title, columns]) => (
          <span key={title} className="ticks two-across" role="group" aria-label={title}>
            <b aria-hidden>{title}</b>
            {columns.map(({ name, heading }) => (
              <Tick
                key={name}
                on={chosen.includes(name)}
                onToggle={() => change({ columns: toggled(chosen, name).join() || 'none' })}
              >
                <Prose>{heading}</Prose>
              </Tick>
            ))}
          </span>
        ))
      }
    </Popover>
  );
}

interface GroupProps {
  all: readonly CatalogueEntry[];
  /** The groups that are listed now. */
  chosen: readonly CatalogueEntry[];
}

export function GroupChooser({ all, chosen }: GroupProps): ReactNode {
  const choose = (groups: readonly CatalogueEntry[]): void =>
    change({ groups: writeGroups(groups, all), page: undefined });
  const orders = [...new Set(all.map(({ id }) => id[0]))];
  return (
    <Popover label="Groups to list" button={{ className: 'select', children: 'Groups' }}>
      {() => (
        <span className="stack">
          <span className="buttons">
            <button onClick={() => choose([])}>This group alone</button>
            <button onClick={() => choose(all)}>All to order {orders.at(-1)}</button>
          </span>
          {orders.map((order) => {
            const groups = all.filter(({ id }) => id[0] === order);
            const others = chosen.filter((group) => !groups.includes(group));
            const isWhole = groups.every((group) => chosen.includes(group));
            return (
              <span key={order} className="ticks of-order">
                <Tick on={isWhole} onToggle={() => choose(isWhole ? others : [...others, ...groups])}>
                  <b>Order {order}</b>
                </Tick>
                <span className="ticks">
                  {groups.map((group) => (
                    <Tick key={group.name} on={chosen.includes(group)} onToggle={() => choose(toggled(chosen, group))}>
                      <MathText>{group.name}</MathText>
                    </Tick>
                  ))}
                </span>
              </span>
            );
          })}
        </span>
      )}
    </Popover>
  );
}
