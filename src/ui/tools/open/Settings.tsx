import type { ReactNode } from 'react';
import type { Setting } from '../../../formats/read/decisions';
import { Select } from '../../kit/parts/Select';

/** A longer menu is slow to open and of no use, so the choice is typed as a number. */
const LONGEST_MENU = 500;

/** How the file is read, with a control for each guess. */
export function Settings({
  settings,
  onChoose,
}: {
  settings: readonly Setting[];
  onChoose(key: string, value: string): void;
}): ReactNode {
  return (
    <div className="read-settings" role="group" aria-label="How it is read">
      {settings.map(({ key, label, options, value }) =>
        options.length > LONGEST_MENU ? (
          <label key={key} className="field stacked">
            <span className="label">
              {label}, from 1 to {options.length}
            </span>
            <input
              type="number"
              min={1}
              max={options.length}
              defaultValue={value ?? ''}
              onChange={(event) => onChoose(key, event.target.value)}
            />
          </label>
        ) : (
          <div key={key} className={value === null ? 'undecided' : undefined}>
            <Select
              stacked
              label={label}
              value={value ?? ''}
              options={value === null ? [{ value: '', label: 'Choose…', disabled: true }, ...options] : options}
              onChange={(chosen) => onChoose(key, chosen)}
            />
          </div>
        ),
      )}
    </div>
  );
}
