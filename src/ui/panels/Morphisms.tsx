import type { ReactNode } from 'react';
import { Arrows } from '../kit/drawings/Arrows';
import { ValueRow } from '../kit/drawings/ValueRow';
import { useAnswer, useKept } from '../kit/hooks/answers';
import { useChoice, useIndex } from '../kit/hooks/screen';
import { groupExpression, useStructure } from '../kit/hooks/structure';
import { change } from '../../state/screen';
import { Answered } from '../kit/parts/Answered';
import { Facts, ReplyFact } from '../kit/parts/Facts';
import { Inspector, Section, Subtitle } from '../kit/parts/Inspector';
import { Link } from '../kit/parts/Link';
import { Pager } from '../kit/parts/Pager';
import { Reveal } from '../kit/parts/Reveal';
import { Segmented } from '../kit/parts/Segmented';

const PAGE = 12;

/** The endomorphisms or automorphisms of a group, a page at a time. */
export default function MorphismsView(): ReactNode {
  const structure = useStructure();
  const { names } = structure;
  const [kind] = useChoice('maps', ['automorphisms', 'endomorphisms'] as const);
  const [chosen, choose] = useIndex('map', 1e9);
  const start = chosen - (chosen % PAGE);
  const count = useAnswer('count', [kind]);
  const page = useKept(useAnswer('page', [kind, start, PAGE + 1]));
  const maps = (page.answer?.value ?? []) as number[][];
  const map = maps[chosen - start];
  const noun = kind === 'automorphisms' ? 'Automorphism' : 'Endomorphism';
  const total = (
    <Facts>
      <ReplyFact label={`${noun}s`} reply={count} />
    </Facts>
  );
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Maps"
          value={kind}
          onChange={(value) => change({ maps: value === 'automorphisms' ? undefined : value, map: undefined })}
          options={[
            { value: 'automorphisms', label: 'Automorphisms' },
            { value: 'endomorphisms', label: 'Endomorphisms' },
          ]}
        />
        <Pager page={start / PAGE} pages={{ more: maps.length > PAGE }} onChange={(to) => choose(to * PAGE)} />
      </div>
      <Answered reply={page}>
        {() => (
          <Reveal name={`the ${kind}`}>
            <div className="pictures">
              <div className="picture">
                <div className="tiles">
                  {maps.slice(0, PAGE).map((values, i) => (
                    <button
                      key={i}
                      className="tile"
                      aria-pressed={start + i === chosen}
                      onClick={() => choose(start + i)}
                    >
                      <Arrows thumbnail label={noun} values={values} names={names} />
                      {start + i + 1}
                    </button>
                  ))}
                </div>
              </div>
              {map && (
                <section className="picture">
                  <h2 className="picture-head">{`${noun} ${chosen + 1}`}</h2>
                  <Arrows label={`${noun} ${chosen + 1}`} values={map} names={names} />
                </section>
              )}
            </div>
          </Reveal>
        )}
      </Answered>
      <Subtitle>{total}</Subtitle>
      <Inspector>
        {total}
        {map && (
          <Section title={`${noun} ${chosen + 1}`}>
            <ValueRow name={`${noun.toLowerCase()} ${chosen + 1}`} values={map} names={names} />
            <Link className="button" to={{ of: `generated(${groupExpression(structure)}, [${map}])` }}>
              Generate a near-ring with it
            </Link>
          </Section>
        )}
      </Inspector>
    </>
  );
}
