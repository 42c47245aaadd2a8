import type { ReactNode } from 'react';
import type { CosetPicture } from '../../../questions/n-group/coset-picture';
import { change } from '../../../state/screen';
import { BoxMap, type Side } from '../../kit/drawings/BoxMap';
import type { Tone } from '../../kit/drawings/sketch';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { useGroup, useStructure, useWording } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { ElementPicker } from '../../kit/parts/ElementPicker';
import { Prose } from '../../kit/parts/Prose';
import { Reason, THE_REASON } from '../../kit/parts/Reason';
import { useHidden } from '../../kit/parts/Reveal';
import { Select } from '../../kit/parts/Select';
import { useOwnPoint } from '../../panels/algorithm-input';

/** H = ⟨a, b⟩, where each generator can be changed. Choosing zero takes one away. */
function Generators({ generators, onChange }: { generators: number[]; onChange(next: number[]): void }): ReactNode {
  const { zero } = useGroup();
  const set = (i: number, x: number): void => onChange(generators.toSpliced(i, 1, x).filter((y) => y !== zero));
  return (
    <span className="choice">
      <Prose>$H = ⟨$</Prose>
      {(generators.length > 0 ? generators : [zero]).map((x, i) => (
        <ElementPicker key={i} label={`Generator ${i + 1} of H`} value={x} onChange={(y) => set(i, y)} />
      ))}
      <Prose>$⟩$</Prose>
      <ElementPicker label="Add a generator of H" face="+" value={-1} onChange={(y) => set(generators.length, y)} />
    </span>
  );
}

/** The boxes, of which those that hold these elements stand out. */
const sideOf = ({ boxes }: CosetPicture, marked: number[], tone: Tone): Side => ({
  boxes: boxes.map((box) => ({ ...box, tone: marked.some((x) => box.elements.includes(x)) ? tone : 'plain' })),
  marked: new Map(marked.map((x) => [x, tone])),
});

interface Props {
  seeds: number[];
  onSeeds(elements: number[]): void;
  choice: ReactNode;
}

/** The cosets of H as boxes under one generator: either it splits a box, or they fold into the quotient. */
export function CosetBoxes({ seeds, onSeeds, choice }: Props): ReactNode {
  const { names, maps } = useStructure();
  const say = useWording();
  const [[text], [fold, setFold]] = [useParam('f'), useParam('fold')];
  const map = [...maps.keys()].filter((i) => text === `f${i + 1}`);
  const at = useOwnPoint('at');
  const hidden = useHidden()(THE_REASON);
  const reply = useKept(useAnswer('coset-picture', [seeds, map, at === undefined ? [] : [at]]));
  const found = reply.answer?.value;
  const folded = Boolean(found?.normal && fold);
  return (
    <>
      <div className="toolbar">
        {choice}
        {found && <Generators generators={found.generators} onChange={onSeeds} />}
        {found && (maps.length > 1 || found.map === null || map.length > 0) && (
          <Select
            label="Map"
            value={found.map === null ? '' : `f${found.map + 1}`}
            options={[
              ...(found.inGroup ? [] : [{ value: '', label: 'adding' }]),
              ...maps.map((_, i) => ({ value: `f${i + 1}`, label: say.map(i) })),
            ]}
            onChange={(value) => change({ f: value || undefined, at: undefined })}
          />
        )}
        {found?.normal && !hidden && (
          <button className="primary" onClick={() => setFold(folded ? '' : '1')}>
            {folded ? 'Unfold' : 'Fold into the quotient'}
          </button>
        )}
      </div>
      <Answered reply={reply}>
        {({ value }) => {
          const [followed, tone] = [hidden ? [] : value.followed, value.splits ? 'bad' : 'chosen'] as const;
          return (
            <Reason says={folded ? value.foldedSays : value.says}>
              <BoxMap
                name={folded ? 'The quotient' : 'The cosets as boxes'}
                names={names}
                values={value.values}
                mapName={value.mapName}
                from={sideOf(value, [...followed], tone)}
                to={sideOf(
                  value,
                  followed.map((x) => value.values[x]),
                  tone,
                )}
                folded={folded}
                onPick={(x) => change({ at: String(x) })}
              />
            </Reason>
          );
        }}
      </Answered>
    </>
  );
}
