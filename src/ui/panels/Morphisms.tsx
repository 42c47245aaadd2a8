import type { ReactNode } from 'react';
import { Arrows } from '../kit/drawings/Arrows';
import { ValueRow } from '../kit/drawings/ValueRow';
import { useAnswer, useAsk, useKept } from '../kit/hooks/answers';
import { useChoice, useIndex, useParam } from '../kit/hooks/screen';
import { useSelection } from '../kit/hooks/selection';
import { groupExpression, useStructure, useWording } from '../kit/hooks/structure';
import { change } from '../../state/screen';
import { Answered, Status } from '../kit/parts/Answered';
import { CheckedField } from '../kit/parts/CheckedField';
import { Facts, ReplyFact } from '../kit/parts/Facts';
import { Inspector, Section, Subtitle } from '../kit/parts/Inspector';
import { Link } from '../kit/parts/Link';
import { Pager } from '../kit/parts/Pager';
import { Reason } from '../kit/parts/Reason';
import { Reveal } from '../kit/parts/Reveal';
import { Segmented } from '../kit/parts/Segmented';
import { CayleyPicture } from './CayleyPicture';
import { KernelPicture } from './KernelPicture';
import { whichMaps } from './map-text';
import './morphisms.css';

const PAGE = 12;

const PICTURES = { arrows: 'Arrows', kernel: 'Kernel and image', cayley: 'Cayley graph' };
type Shown = keyof typeof PICTURES;

function Picture({
  shown,
  map,
  name,
  preface,
}: {
  shown: Shown;
  map: number[];
  name: string;
  preface: string;
}): ReactNode {
  const { names } = useStructure();
  const [selection] = useSelection();
  if (shown === 'kernel') return <KernelPicture map={map} respecting="products" preface={preface} />;
  if (shown === 'cayley') return <CayleyPicture maps={[{ name: 'f', values: map }]} preface={preface} />;
  return (
    <Reason>
      <h2 className="picture-head">{name}</h2>
      <Arrows label={name} values={map} names={names} lit={selection} />
    </Reason>
  );
}

/** The endomorphisms or automorphisms of a group, a page at a time, and a picture of one of them or of a typed map. */
export default function MorphismsView(): ReactNode {
  const structure = useStructure();
  const { names } = structure;
  const [say, ask] = [useWording(), useAsk()];
  const [kind] = useChoice('maps', ['automorphisms', 'endomorphisms'] as const);
  const [typed, setTyped] = useParam('f');
  const usual: Shown = kind === 'automorphisms' && !typed ? 'arrows' : 'kernel';
  const [shown, show] = useChoice('show', [usual, ...(Object.keys(PICTURES) as Shown[])]);
  const [chosen] = useIndex('map', 1e9);
  const choose = (index: number): void => change({ map: index > 0 ? String(index) : undefined, f: undefined });
  const start = chosen - (chosen % PAGE);
  const count = useAnswer('count', [kind]);
  const page = useKept(useAnswer('page', [kind, start, PAGE + 1]));
  const read = useKept(useAnswer('read-map', typed ? [JSON.stringify(typed)] : null));
  const maps = (page.answer?.value ?? []) as number[][];
  const map = typed ? read.answer?.value : maps[chosen - start];
  const noun = kind === 'automorphisms' ? 'Automorphism' : 'Endomorphism';
  const name = typed ? 'Your map' : `${noun} ${chosen + 1}`;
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
          onChange={(value) =>
            change({ maps: value === 'automorphisms' ? undefined : value, map: undefined, f: undefined })
          }
          options={[
            { value: 'automorphisms', label: 'Automorphisms' },
            { value: 'endomorphisms', label: 'Endomorphisms' },
          ]}
        />
        <Segmented
          label="Picture"
          value={shown}
          onChange={show}
          options={Object.entries(PICTURES).map(([value, label]) => ({ value: value as Shown, label }))}
        />
        <Pager page={start / PAGE} pages={{ more: maps.length > PAGE }} onChange={(to) => choose(to * PAGE)} />
      </div>
      {typed && !read.answer && <Status reply={read} />}
      <Answered reply={page}>
        {() => (
          <Reveal name={`the ${kind}`}>
            <div className="tiles in-a-row">
              {maps.slice(0, PAGE).map((values, i) => (
                <button
                  key={i}
                  className="tile"
                  aria-pressed={!typed && start + i === chosen}
                  onClick={() => choose(start + i)}
                >
                  <Arrows thumbnail label={noun} values={values} names={names} />
                  {start + i + 1}
                </button>
              ))}
            </div>
            {map && <Picture shown={shown} map={map} name={name} preface={typed && whichMaps({ f: typed }, say)} />}
          </Reveal>
        )}
      </Answered>
      {shown === 'arrows' && <Subtitle>{total}</Subtitle>}
      <Inspector>
        {total}
        {map && (
          <Section title={name}>
            <ValueRow
              name={name.toLowerCase()}
              values={map}
              names={names}
              onChange={(x, image) => setTyped(`[${map.with(x, image)}]`)}
            />
            <CheckedField
              label="Try a map of your own"
              value={typed}
              check={(text) => ask('read-map', [JSON.stringify(text)])}
              onGood={(text) => setTyped(text.trim())}
            />
            <Link className="button" to={{ of: `generated(${groupExpression(structure)}, [${map}])` }}>
              Generate a near-ring with it
            </Link>
          </Section>
        )}
      </Inspector>
    </>
  );
}
