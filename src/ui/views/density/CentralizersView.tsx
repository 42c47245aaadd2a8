import type { ReactNode } from 'react';
import type { FixedPointFreeData } from '../../../questions/maps/centralizers';
import { change } from '../../../state/screen';
import { Arrows } from '../../kit/drawings/Arrows';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { useSelection } from '../../kit/hooks/selection';
import { groupExpression, isMaps, useStructure } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { BigNumber } from '../../kit/parts/BigNumber';
import { ElementPicker } from '../../kit/parts/ElementPicker';
import { Element } from '../../kit/parts/Elements';
import { AskedFact, Fact, Facts } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { centralizerExpression, readMaps, symmetriesTitle, writeMaps } from './symmetries';
import './density.css';

/** The orbits of D, each over its images. Only the image of the representative can be chosen. */
function Orbits({
  orbits,
  map,
  onChange,
}: {
  orbits: number[][];
  map: number[];
  onChange(orbit: number, image: number): void;
}): ReactNode {
  const { names } = useStructure();
  return (
    <ol className="orbit-list scroll" data-drawing="The orbits and their images">
      {orbits.map((orbit, i) => (
        <li key={orbit[0]}>
          {orbit.map((x, j) => (
            <span key={x} className={j === 0 ? 'orbit-point representative' : 'orbit-point'}>
              <Element x={x} />
              <span className="arrow">↧</span>
              {j === 0 ? (
                <ElementPicker label={`f at ${names[x]}`} value={map[x]} onChange={(image) => onChange(i, image)} />
              ) : (
                <Element x={map[x]} />
              )}
            </span>
          ))}
        </li>
      ))}
    </ol>
  );
}

function Editor({ symmetries }: { symmetries: FixedPointFreeData }): ReactNode {
  const structure = useStructure();
  const { names } = structure;
  const { orbits, generators, order } = symmetries;
  const [text, setText] = useParam('values');
  const [selection] = useSelection();
  const given = text.split(',', orbits.length);
  // At first each orbit goes on to the next.
  const values = orbits.map((_, i) =>
    /^\d+$/.test(given[i] ?? '') && Number(given[i]) < names.length
      ? Number(given[i])
      : orbits[(i + 1) % orbits.length].at(-1)!,
  );
  const group = groupExpression(structure);
  const name = order === 1 ? '$M₀(Γ)$' : '$M_D(Γ)$';
  return (
    <Answered reply={useKept(useAnswer('extend-by-symmetry', [values, ...generators]))}>
      {({ value: map, reason }) => (
        <>
          <div className="pictures">
            <section className="picture">
              <h2 className="picture-head">
                <span>
                  <Prose>The orbits of $D$, and their images</Prose>
                </span>
              </h2>
              <Orbits
                orbits={orbits}
                map={map}
                onChange={(orbit, image) => setText(values.with(orbit, image).join())}
              />
              <p className="hint caption">Choose the framed values; they fill in the rest.</p>
            </section>
            <section className="picture">
              <h2 className="picture-head">
                <span>
                  <Prose>The map $f$</Prose>
                </span>
              </h2>
              <Arrows label="Arrow diagram of f" values={map} names={names} lit={selection} />
            </section>
          </div>
          <Inspector>
            <Facts>
              <Fact
                label={`Size of ${name}`}
                reason={`${reason} So there are $${names.length}^{${orbits.length}}$ such maps.`}
              >
                <BigNumber value={String(BigInt(names.length) ** BigInt(orbits.length))} />
              </Fact>
              {isMaps(structure) && <AskedFact label="$f$ lies in $N$" ask="contains" args={[map]} />}
            </Facts>
            <div className="buttons">
              <Link className="button" to={{ of: centralizerExpression(group, symmetries) }}>
                <Prose>{`Open ${name}`}</Prose>
              </Link>
              <Link className="button" to={{ of: `generated(${group}, [${map}])`, view: 'density' }}>
                <Prose>Generate a near-ring with $f$</Prose>
              </Link>
            </div>
          </Inspector>
        </>
      )}
    </Answered>
  );
}

/** Γ's fixed-point-free groups D, and an editor for the members of M_D(Γ) (Theorem 8.2). */
export default function CentralizersView(): ReactNode {
  const structure = useStructure();
  const listed = useAnswer('fixed-point-free-groups');
  const natural = useAnswer('natural-target', isMaps(structure) ? [] : null);
  const [by] = useParam('by');
  const groups = listed.answer?.value ?? [];
  const own = natural.answer?.value.name === 'M_D(Γ)' ? natural.answer.value.generators : undefined;
  const fallback = natural.busy ? undefined : (own ?? (groups[1] ?? groups[0])?.generators);
  const generators = readMaps(by).length > 0 ? readMaps(by) : fallback;
  const chosen = useAnswer('fixed-point-free-group', generators ?? null);
  const option = (maps: number[][], title: string): ReactNode => (
    <button
      key={title + writeMaps(maps)}
      aria-pressed={writeMaps(maps) === writeMaps(generators ?? [])}
      onClick={() => change({ by: writeMaps(maps), values: undefined })}
    >
      {title}
    </button>
  );
  return (
    <>
      <Inspector>
        <Section title="Fixed-point-free groups $D$">
          <Answered reply={listed}>
            {({ reason }) => (
              <>
                <div className="buttons">
                  {groups.map((symmetries) => option(symmetries.generators, symmetriesTitle(symmetries)))}
                  {own &&
                    !groups.some((other) => writeMaps(other.generators) === writeMaps(own)) &&
                    option(own, 'The N-automorphisms')}
                </div>
                <Sentence className="hint">{reason}</Sentence>
              </>
            )}
          </Answered>
        </Section>
      </Inspector>
      <Answered reply={chosen}>
        {({ value }) => <Editor key={writeMaps(value.generators)} symmetries={value} />}
      </Answered>
    </>
  );
}
