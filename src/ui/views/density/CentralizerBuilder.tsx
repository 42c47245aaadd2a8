import type { ReactNode } from 'react';
import { subscript } from '../../../algebra/sub-and-superscripts';
import { change, currentScreen, open } from '../../../state/screen';
import { ValueRow } from '../../kit/drawings/ValueRow';
import { SizeLine } from '../../panels/Size';
import { useAnswer, useAnswers, useAsk } from '../../kit/hooks/answers';
import { useStructure } from '../../kit/hooks/structure';
import { CheckedField } from '../../kit/parts/CheckedField';
import { GroupPicker } from '../../kit/parts/GroupPicker';
import { MathText } from '../../kit/parts/Prose';
import { Select } from '../../kit/parts/Select';
import { symmetriesTitle, writeMaps } from './symmetries';

/** The group and the endomorphisms S of a centralizer near-ring M_S(Γ). */
export default function CentralizerBuilder(): ReactNode {
  const { args, names } = useStructure();
  const ask = useAsk();
  const [group, ...texts] = args;
  const read = useAnswers(
    'read-map',
    texts.map((text) => ({ of: group, args: [JSON.stringify(text)] })),
  );
  const listed = useAnswer('fixed-point-free-groups', [], { of: group, background: true }).answer?.value.slice(1) ?? [];
  const options = listed.map((symmetries) => ({
    value: writeMaps(symmetries.generators, ', '),
    label: symmetriesTitle(symmetries),
  }));
  const setAll = (next: readonly string[]): void => change({ of: `centralizer(${group}, ${next.join(', ')})` });
  async function addRandom(): Promise<void> {
    const { answer } = await ask('preset', ['endomorphism', Math.floor(Math.random() * 2 ** 30)], group);
    if (answer) setAll([...texts, `[${answer.value}]`]);
  }
  return (
    <>
      <GroupPicker
        value={group}
        onChange={(next) => open({ of: `centralizer(${next}, x -> 0x)`, view: currentScreen().view })}
      />
      <SizeLine />
      {options.length > 0 && (
        <Select
          label="Fixed-point-free group"
          stacked
          value={options.find(({ value }) => value === texts.join(', '))?.value ?? ''}
          options={[{ value: '', label: 'Choose one', disabled: true }, ...options]}
          onChange={(value) => setAll([value])}
        />
      )}
      {texts.map((text, i) => {
        const [name, values] = [`s${subscript(i + 1)}`, read[i]?.answer?.value];
        return (
          <section key={i} className="map-card" aria-label={`Endomorphism ${name}`}>
            <div className="map-head">
              <MathText>{name}</MathText>
              <CheckedField
                label={`Formula of ${name}`}
                hideLabel
                value={text}
                check={(draft) => ask('read-endomorphism', [JSON.stringify(draft)], group)}
                onGood={(draft) => setAll(texts.with(i, draft.trim()))}
              />
              {texts.length > 1 && (
                <button className="quiet" aria-label={`Remove ${name}`} onClick={() => setAll(texts.toSpliced(i, 1))}>
                  ×
                </button>
              )}
            </div>
            {values && <ValueRow name={name} values={values} names={names} />}
          </section>
        );
      })}
      <div className="buttons">
        <button onClick={() => void addRandom()}>Add a random endomorphism</button>
      </div>
    </>
  );
}
