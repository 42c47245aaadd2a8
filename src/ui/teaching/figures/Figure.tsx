import { useContext, useMemo, useState, type ReactNode } from 'react';
import { itemsOf, type Figure as Settings } from '../../../formats/course/figure';
import { readLink } from '../../../formats/link/link';
import type { FigureData } from '../../../questions/course/figure';
import type { How, Screen } from '../../../state/screen';
import StructurePicture from '../../panels/structure/StructurePicture';
import { Covered } from '../../panels/Covered';
import { Tables } from '../../panels/Tables';
import { useAnswer, useAsk, useKept } from '../../kit/hooks/answers';
import { useScreen, writeSubset } from '../../kit/hooks/screen';
import { useSelection } from '../../kit/hooks/selection';
import { StructureContext, useStructure } from '../../kit/hooks/structure';
import { viewNamed } from '../../kit/manifest';
import { Answered } from '../../kit/parts/Answered';
import { CheckedField } from '../../kit/parts/CheckedField';
import { Link } from '../../kit/parts/Link';
import { Of } from '../../kit/parts/Of';
import { SEALED } from '../../kit/parts/Reveal';
import { useSeen } from './in-view';
import { Island } from './Island';
import { LatticePicture, MapPictures } from './pictures';
import { SurroundingsContext } from './surroundings';
import './figures.css';

type Change = (changes: Screen, how?: How) => void;

function View(): ReactNode {
  return <Covered view={viewNamed(useScreen().view, useContext(StructureContext))} />;
}

function Picture({ figure, data, onChange }: { figure: Settings; data: FigureData; onChange?: Change }): ReactNode {
  const { names } = useStructure();
  const [selection, select] = useSelection();
  if (figure.show === 'table')
    return (
      <Tables
        only={figure.only}
        products={data.cells}
        order={data.cosets?.flat()}
        blockSize={data.cosets?.[0].length}
      />
    );
  if (figure.show === 'lattice')
    return (
      <div className="figure-row">
        {itemsOf(figure.lattice, ';').map((kind) => (
          <LatticePicture key={kind} kind={kind} selected={selection} onPick={select} />
        ))}
      </div>
    );
  if (figure.show === 'structure') return <StructurePicture />;
  if (figure.show !== 'arrows') return <View />;
  const items = figure.maps ? itemsOf(figure.maps, ';') : data.maps.map(({ name, values }) => `${name} = [${values}]`);
  const edit = (i: number, values: number[]): void =>
    onChange!({ maps: items.with(i, `${data.maps[i].name} = [${values}]`).join('; ') });
  return <MapPictures maps={data.maps} names={names} lit={selection} onChange={onChange && edit} />;
}

/** The screen of the explorer that shows what a figure does. */
function explorerScreen(figure: Settings, screen: Screen, data: FigureData | undefined, isGroup: boolean): Screen {
  const own = { ...screen, maps: undefined };
  if (figure.view) return screen;
  if (figure.show === 'table') return { ...own, view: 'table', cosets: data?.cosets && writeSubset(data.cosets[0]) };
  if (figure.show === 'structure') return { ...own, view: 'radicals', lattice: 'structure' };
  const [lattice, second] = itemsOf(figure.lattice, ';');
  if (lattice)
    return {
      ...own,
      view: /ideals|near-rings/.test(lattice) ? 'ideals' : 'lattices',
      lattice: second ? undefined : lattice,
    };
  const maps = data?.maps.filter(({ derived }) => !derived).map(({ values }) => `[${values}]`);
  const group = isGroup ? screen.of : `gamma(${screen.of})`;
  return {
    ...own,
    view: 'generators',
    of: figure.maps && maps ? `generated(${group}, ${maps.join(', ')})` : screen.of,
  };
}

function Controls({
  figure,
  original,
  onChange,
}: {
  figure: Settings;
  original: Settings;
  onChange(next: Screen): void;
}): ReactNode {
  const ask = useAsk();
  const check = async (changes: Partial<Settings>) => {
    const reply = await ask(
      'figure-data',
      [JSON.stringify({ ...figure, lit: undefined, cells: undefined, cosets: undefined, ...changes })],
      '',
    );
    return { ...reply, refused: reply.refused && { error: reply.refused.error } };
  };
  const choices = itemsOf(original.choices, '|');
  return (
    <div className="figure-controls stack">
      <CheckedField
        label="Structure"
        value={figure.of ?? ''}
        check={(of) => check({ of })}
        onGood={(of) => onChange({ of })}
      />
      {figure.maps && (
        <CheckedField
          label="Maps"
          value={figure.maps}
          check={(maps) => check({ maps })}
          onGood={(maps) => onChange({ maps })}
        />
      )}
      {choices.length > 0 && (
        <div className="buttons">
          {[original.of!, ...choices].map((of) => (
            <button key={of} aria-pressed={of === figure.of} onClick={() => onChange({ of, maps: undefined })}>
              <code>{of}</code>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

interface Props {
  figure: Settings;
  caption?: ReactNode;
  /** What the reader has changed, where the page keeps that in its link. */
  kept?: [Screen, (changed: Screen, how?: How) => void];
}

/** A picture in a text. It can be changed in place, and opens in the explorer. */
export default function Figure({ figure: original, caption, kept }: Props): ReactNode {
  const { wayBack, sealed, witness } = useContext(SurroundingsContext);
  const [ref, seen] = useSeen();
  const [editing, setEditing] = useState(false);
  const local = useState<Screen>({});
  const [changed, setChanged] = kept ?? [local[0], (next: Screen) => local[1](next)];
  const isOther = changed.of !== undefined && changed.of !== original.of;
  const shown = witness?.of === original.of && !isOther ? witness : undefined;
  const figure: Settings = {
    ...original,
    ...(isOther && { of: changed.of, lit: undefined, cells: undefined, cosets: undefined, params: undefined }),
    ...(shown?.lit?.length && { lit: JSON.stringify(shown.lit) }),
    ...(shown?.cells && { cells: JSON.stringify(shown.cells) }),
    ...(changed.maps && { maps: changed.maps }),
  };
  const reply = useKept(useAnswer('figure-data', seen ? [JSON.stringify(figure)] : null, { of: '' }));
  const data = reply.answer?.value;
  const described = useAnswer('describe', seen && figure.of ? [] : null, { of: figure.of }).answer?.value;
  const params = useMemo(() => readLink(figure.params ?? ''), [figure.params]);
  const isCovered = sealed && params.hide !== undefined;
  const screen: Screen = {
    select: data?.lit && writeSubset(data.lit),
    ...params,
    ...changed,
    ...(isCovered && { hide: SEALED, revealed: undefined, why: undefined }),
    of: figure.of,
    view: figure.view,
  };
  // An empty value stands for a parameter that the figure sets and the reader has removed.
  const change: Change = (changes, how) =>
    setChanged(
      {
        ...changed,
        ...Object.fromEntries(Object.entries(changes).map(([key, value]) => [key, value ?? (screen[key] && '')])),
      },
      how,
    );
  const present = Object.fromEntries(Object.entries(screen).filter(([, value]) => value));
  const look = figure.view ? `stage ${editing ? '' : 'picture-only'}` : '';
  return (
    <figure
      ref={ref}
      className="live-figure"
      data-show={figure.show ?? 'view'}
      data-size={figure.size}
      data-only={figure.only}
    >
      <Island screen={present} onChange={isCovered ? () => {} : change} className={`figure-body ${look}`}>
        {seen && !figure.of && <View />}
        {seen && figure.of && (
          <Answered reply={reply}>
            {({ value }) => (
              <Of expression={figure.of!}>
                <Picture figure={figure} data={value} onChange={sealed ? undefined : change} />
              </Of>
            )}
          </Answered>
        )}
      </Island>
      {editing && !sealed && figure.of && (
        <Controls
          figure={figure}
          original={original}
          onChange={(next) => setChanged({ of: changed.of, maps: changed.maps, ...next })}
        />
      )}
      <figcaption>
        {caption} {isOther && <i>You have changed its structure. </i>}
        {!sealed && (
          <span className="figure-actions">
            <button className="link" aria-expanded={editing} onClick={() => setEditing(!editing)}>
              Change
            </button>
            {Object.values(changed).some((value) => value !== undefined) && (
              <button className="link" onClick={() => setChanged({})}>
                Reset
              </button>
            )}
            <Link
              to={{
                ...explorerScreen(figure, present, data, described?.kind === 'group'),
                ...(wayBack && { reading: wayBack() }),
              }}
            >
              Open in the explorer
            </Link>
          </span>
        )}
      </figcaption>
    </figure>
  );
}
