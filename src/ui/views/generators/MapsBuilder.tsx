import { useState, type ReactNode } from 'react';
import { currentScreen, open } from '../../../state/screen';
import { ValueRow } from '../../kit/drawings/ValueRow';
import { useAsk } from '../../kit/hooks/answers';
import { useSelection } from '../../kit/hooks/selection';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { CheckedField } from '../../kit/parts/CheckedField';
import { GroupPicker } from '../../kit/parts/GroupPicker';
import { MathText, Sentence } from '../../kit/parts/Prose';
import { AddMap } from '../../panels/AddMap';
import { useEditing } from './editing';
import { SizeLine } from '../../panels/Size';

const AT_FIRST = 6;

/** The group and the generators of a near-ring of maps, each as a formula and as a row of values. */
export default function MapsBuilder(): ReactNode {
  const { form, maps, names } = useStructure();
  const say = useWording();
  const ask = useAsk();
  const [selection] = useSelection();
  const [all, setAll] = useState(false);
  const editing = useEditing();
  const { texts } = editing;

  /** Keeps the maps that make sense on the new group too. */
  async function changeGroup(group: string): Promise<void> {
    const { view } = currentScreen();
    if (form !== 'generated') return open({ of: `${form}(${group})`, view });
    // The new group has other names, so a list of values goes by its numbers.
    const portable = texts.map((text, i) => (text.startsWith('[') ? `[${maps[i]}]` : text));
    const replies = await Promise.all(portable.map((text) => ask('read-map', [JSON.stringify(text)], group)));
    const kept = portable.filter((_, i) => replies[i].answer);
    open({ of: `generated(${group}, ${kept.join(', ') || 'x -> x'})`, view });
  }

  return (
    <>
      <GroupPicker value={editing.group} onChange={(group) => void changeGroup(group)} />
      <div className="size-and-add">
        <SizeLine />
        <AddMap onAdd={(map) => editing.setAll([...texts, map])} />
      </div>
      {maps.slice(0, all ? undefined : AT_FIRST).map((values, i) => (
        <section key={i} className="map-card" aria-label={`Generator ${say.map(i)}`}>
          <div className="map-head">
            <MathText>{say.map(i)}</MathText>
            <CheckedField
              label={`Formula of ${say.map(i)}`}
              hideLabel
              value={texts[i]}
              check={(text) => ask('read-map', [JSON.stringify(text)])}
              onGood={(text) => editing.setAll(texts.with(i, text.trim()))}
            />
            {maps.length > 1 && (
              <button
                className="quiet"
                aria-label={`Remove ${say.map(i)}`}
                title="Remove"
                onClick={() => editing.setAll(texts.toSpliced(i, 1))}
              >
                ×
              </button>
            )}
          </div>
          <ValueRow
            name={say.map(i)}
            values={values}
            names={names}
            lit={selection}
            onChange={(x, image) => editing.setValue(i, x, image)}
          />
        </section>
      ))}
      {!all && maps.length > AT_FIRST && <button onClick={() => setAll(true)}>Show all {maps.length}</button>}
      {form === 'generated' && (
        <Sentence className="hint">
          $N$ is all that these maps give by adding and composing. $f₁²$ means $f₁∘f₁$.
        </Sentence>
      )}
    </>
  );
}
