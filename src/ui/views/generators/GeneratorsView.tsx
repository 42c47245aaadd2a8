import type { ReactNode } from 'react';
import { literal } from '../../../language/prose/prose';
import { Arrows } from '../../kit/drawings/Arrows';
import { useIndex } from '../../kit/hooks/screen';
import { useSelection } from '../../kit/hooks/selection';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Inspector, Section, Subtitle } from '../../kit/parts/Inspector';
import { MathText, Prose } from '../../kit/parts/Prose';
import { Select } from '../../kit/parts/Select';
import { useEditing } from './editing';
import { Membership } from './Membership';
import Size, { SizeLine } from '../../panels/Size';

const AT_A_TIME = 4;

const typeset = (formula: string): string =>
  `$${literal(formula.replace('->', '↦').replaceAll('-', '−').replaceAll('*', '·')).replace(/\\\^(\d+)/g, '^{$1}')}$`;

export default function GeneratorsView(): ReactNode {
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
                  <Prose>{typeset(editing.texts[i])}</Prose>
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
      <Inspector>
        <Section title="Size">
          <Size />
        </Section>
        <Membership />
      </Inspector>
    </>
  );
}
