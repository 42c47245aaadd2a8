import { useState, type ReactNode } from 'react';
import { range } from '../../../algebra/numbers';
import { subscript } from '../../../algebra/sub-and-superscripts';
import { change } from '../../../state/screen';
import { ValueRow } from '../../kit/drawings/ValueRow';
import { useAsk } from '../../kit/hooks/answers';
import { useStructure } from '../../kit/hooks/structure';
import { MathText, Sentence } from '../../kit/parts/Prose';

/** On one point fewer. What went to the last point stays where it is. */
const shrunk = (map: readonly number[]): number[] =>
  map.slice(0, -1).map((image, x) => (image === map.length - 1 ? x : image));

export default function TransformationsBuilder(): ReactNode {
  const { args, expression } = useStructure();
  const ask = useAsk();
  const [problem, setProblem] = useState<{ text: string; over: string }>();
  const maps = args.map((arg) => arg.normalize('NFKC').match(/\d+/g)!.map(Number));
  const points = range(maps[0].length);

  /** One changed value can generate too many elements, so the change is tried first. */
  async function tryMaps(next: readonly (readonly number[])[]): Promise<void> {
    const of = `transformations(${next.map((map) => `[${map}]`).join(', ')})`;
    const { refused } = await ask('describe', [], of);
    if (refused) setProblem({ text: refused.error, over: expression });
    else change({ of, select: undefined, step: undefined, item: undefined });
  }

  return (
    <>
      {maps.map((map, i) => {
        const name = `f${subscript(i + 1)}`;
        return (
          <div key={i} className="map-card">
            <div className="map-head" style={{ justifyContent: 'space-between' }}>
              <MathText>{name}</MathText>
              <button
                className="quiet"
                aria-label={`Remove ${name}`}
                disabled={maps.length === 1}
                onClick={() => void tryMaps(maps.toSpliced(i, 1))}
              >
                ×
              </button>
            </div>
            <ValueRow
              name={name}
              values={map}
              names={points.map(String)}
              onChange={(x, image) => void tryMaps(maps.with(i, map.with(x, image)))}
            />
          </div>
        );
      })}
      {problem?.over === expression && (
        <p className="problem" role="alert">
          {problem.text}
        </p>
      )}
      <div className="buttons">
        <button onClick={() => void tryMaps([...maps, points])}>Add a map</button>
        <button onClick={() => void tryMaps(maps.map((map) => [...map, points.length]))}>Add a point</button>
        <button disabled={points.length === 1} onClick={() => void tryMaps(maps.map(shrunk))}>
          Remove a point
        </button>
      </div>
      <Sentence className="hint">Click a value to change it. The product $f·g$ is $f$ after $g$.</Sentence>
    </>
  );
}
