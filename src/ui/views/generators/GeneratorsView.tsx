import type { ReactNode } from 'react';
import { change } from '../../../state/screen';
import { Arrows } from '../../kit/drawings/Arrows';
import { useChoice, useIndex } from '../../kit/hooks/screen';
import { useSelection } from '../../kit/hooks/selection';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Inspector, Section, Subtitle } from '../../kit/parts/Inspector';
import { MathText, Prose } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';
import { Select } from '../../kit/parts/Select';
import { useEditing } from './editing';
import { Additive, Distributive } from './Laws';
import { Membership } from './Membership';
import { OverTheGraph } from './OverTheGraph';
import { Pointwise } from './Pointwise';
import { typeset } from '../../panels/map-text';
import Size, { SizeLine } from '../../panels/Size';

const AT_A_TIME = 4;

function Generators({ choice }: { choice: ReactNode }): ReactNode {
  const { maps, names } = useStructure();
  const say = useWording();
  const [selection] = useSelection();
  const editing = useEditing();
  const [first, setFirst] = useIndex('from', maps.length);
  const shown = [...maps.keys()].slice(first, first + AT_A_TIME);
  const pages = [...maps.keys()].filter((i) => i % AT_A_TIME === 0);
  return (
    <>
      <div className="toolbar">
        {choice}
        {pages.length > 1 && (
          <Select
            label="Show"
            value={String(first)}
            onChange={(value) => setFirst(Number(value))}
            options={pages.map((i) => ({
              value: String(i),
              label: `${say.map(i)} to ${say.map(Math.min(i + AT_A_TIME, maps.length) - 1)}`,
            }))}
          />
        )}
        <p className="hint">
          To change a value, drag from an element to its new image, or pick one and then the other.
        </p>
      </div>
      <div className={shown.length > 2 ? 'pictures two-by-two' : 'pictures'}>
        {shown.map((i) => (
          <section key={i} className="picture">
            <h2 className="picture-head">
              <MathText>{say.map(i)}</MathText>
              {!editing.texts[i].startsWith('[') && (
                <span className="count">
                  <Prose>{`$${typeset(editing.texts[i])}$`}</Prose>
                </span>
              )}
            </h2>
            <Arrows
              label={`Arrow diagram of ${say.map(i)}`}
              values={maps[i]}
              names={names}
              lit={selection}
              onChange={(x, image) => editing.setValue(i, x, image)}
            />
          </section>
        ))}
      </div>
      <Subtitle>
        <SizeLine />
      </Subtitle>
    </>
  );
}

const PICTURES = {
  arrows: 'Arrows',
  sum: '$f + g$',
  composite: '$f ∘ g$',
  additive: 'Additive?',
  distributive: 'Distributive?',
  cayley: 'Cayley',
};
type Shown = keyof typeof PICTURES;

/** The generators as arrows, and the pictures of what can be done with maps. */
export default function GeneratorsView(): ReactNode {
  const [shown] = useChoice('show', Object.keys(PICTURES) as Shown[]);
  const choice = (
    <Segmented
      label="Picture"
      value={shown}
      options={Object.entries(PICTURES).map(([value, label]) => ({ value, label }))}
      onChange={(value) => {
        // The two operations share their maps. Every other picture starts from those that show it best.
        const shared = [shown, value].every((name) => name === 'sum' || name === 'composite');
        const maps = shared ? {} : { f: undefined, g: undefined, h: undefined };
        change({ show: value === 'arrows' ? undefined : value, step: undefined, ...maps });
      }}
    />
  );
  return (
    <>
      {shown === 'arrows' && <Generators choice={choice} />}
      {(shown === 'sum' || shown === 'composite') && <Pointwise operation={shown} choice={choice} />}
      {shown === 'additive' && <Additive choice={choice} />}
      {shown === 'distributive' && <Distributive choice={choice} />}
      {shown === 'cayley' && <OverTheGraph choice={choice} />}
      {shown !== 'distributive' && (
        <Inspector>
          <Section title="Size">
            <Size />
          </Section>
          <Membership />
        </Inspector>
      )}
    </>
  );
}
