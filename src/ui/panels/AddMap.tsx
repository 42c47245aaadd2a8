import type { ReactNode } from 'react';
import { writeValues } from '../../language/prose/values';
import type { Preset } from '../../questions/group/presets';
import { useAsk } from '../kit/hooks/answers';
import { useStructure } from '../kit/hooks/structure';
import { CheckedField } from '../kit/parts/CheckedField';
import { moveFocus } from '../kit/parts/ElementPicker';
import { Popover } from '../kit/parts/Popover';

const PRESETS: Record<Preset, string> = {
  identity: 'Identity',
  constant: 'Constant',
  inner: 'Inner automorphism',
  endomorphism: 'Endomorphism',
  random: 'Random map',
  'zero-symmetric': 'Random map that fixes zero',
};

/** A menu of kinds of map, and a field for any other. It passes on one map on the structure's group, as an expression writes it. */
export function AddMap({ onAdd }: { onAdd(map: string): void }): ReactNode {
  const ask = useAsk();
  const { names } = useStructure();
  async function add(preset: Preset): Promise<void> {
    if (preset === 'identity') return onAdd('x -> x');
    const { answer } = await ask('preset', [preset, Math.floor(Math.random() * 2 ** 30)]);
    if (answer) onAdd(answer.formula ?? writeValues(answer.value, names));
  }
  return (
    <Popover label="Kinds of map" button={{ className: 'primary', children: 'Add a map' }}>
      {(close) => (
        <span className="menu" onKeyDown={moveFocus}>
          {Object.entries(PRESETS).map(([preset, title]) => (
            <button
              key={preset}
              onClick={() => {
                close();
                void add(preset as Preset);
              }}
            >
              {title}
            </button>
          ))}
          <CheckedField
            label="Or type your own"
            placeholder="x -> 2x"
            value=""
            check={(text) => ask('read-map', [JSON.stringify(text)])}
            onGood={(text) => {
              close();
              onAdd(text.trim());
            }}
          />
        </span>
      )}
    </Popover>
  );
}
