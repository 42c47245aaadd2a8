import type { ReactNode } from 'react';
import type { Point } from '../../../algebra/lattice/layout';
import { plainText } from '../../../language/prose/prose';
import type { Routes, Stop } from '../../../questions/n-group/routes';
import type { Box } from '../hooks/box';
import { elementColour } from './colours';
import { between, Chip, chipWidth, fittingEm, Frame, Line, proseWidth, Sketch, Words, type Tone } from './sketch';

const [CARD_HEIGHT, SMALL] = [3.15, 0.9];

interface Props {
  name: string;
  routes: Routes;
  names: readonly string[];
}

const columnsOf = ({ parts }: Stop, names: readonly string[]): number[] =>
  parts.map(({ formula, value }) => Math.max(proseWidth(`$${formula}$`) * SMALL, chipWidth([names[value]])) + 0.6);

const cardWidth = (stop: Stop, names: readonly string[]): number => columnsOf(stop, names).reduce((a, b) => a + b, 0.3);

/** The values at one stop, each under its formula. */
function Card({ at, stop, names, tone }: { at: Point; stop: Stop; names: readonly string[]; tone: Tone }): ReactNode {
  const [columns, width] = [columnsOf(stop, names), cardWidth(stop, names)];
  return (
    <g className="stop">
      <Frame at={at} width={width} height={CARD_HEIGHT} className={`box ${tone}`} />
      {stop.parts.map(({ formula, value }, i) => {
        const x = columns.slice(0, i).reduce((a, b) => a + b, at.x - width / 2 + 0.15 + columns[i] / 2);
        return (
          <g key={i}>
            <Words at={{ x, y: at.y - 0.85 }} size={SMALL}>{`$${formula}$`}</Words>
            <Chip
              at={{ x, y: at.y + 0.55 }}
              width={chipWidth([names[value]])}
              name={names[value]}
              colour={elementColour(value, names.length)}
            />
          </g>
        );
      })}
    </g>
  );
}

/** The routes run down a tall room, and along a wide one. */
function laidOut({ routes: { shared, lanes, agree }, names }: Props, wide: boolean): Box & { content: ReactNode } {
  const stages = [...shared.map((stop) => [stop]), ...lanes[0].map((stop, i) => [stop, lanes[1][i]])];
  const width = (stop: Stop): number => cardWidth(stop, names);
  const label = ({ by }: Stop): number => proseWidth(by) * SMALL;
  const [widest, longest] = [width, label].map((measure) => Math.max(...lanes.flat().map(measure)));
  const apart = wide ? 3.5 : widest / 2 + 1.3;
  const breadth = 2 * (apart + (wide ? CARD_HEIGHT / 2 : Math.max(widest / 2, longest + 0.5)) + 0.2);
  const extent = (stop: Stop): number => (wide ? width(stop) : CARD_HEIGHT);
  let length = 0.2;
  const middles = stages.map((stops, i) => {
    const [own, gap] = [Math.max(...stops.map(extent)), wide ? Math.max(2.2, ...stops.map(label)) + 1 : 2];
    length += (i > 0 ? gap : 0) + own;
    return length - own / 2;
  });
  const point = (along: number, aside: number): Point =>
    wide ? { x: along, y: breadth / 2 + aside } : { x: breadth / 2 + aside, y: along };
  const tone = agree ? 'chosen' : 'bad';
  const drawn = stages.flatMap((stops, i) =>
    stops.map((stop, lane) => {
      const side = stops.length === 1 ? 0 : 2 * lane - 1;
      const card = (
        <Card
          at={point(middles[i], side * apart)}
          stop={stop}
          names={names}
          tone={i === stages.length - 1 ? tone : 'plain'}
        />
      );
      if (i === 0) return <g key="start">{card}</g>;
      const forks = stages[i - 1].length < stops.length;
      const before = stages[i - 1][forks ? 0 : lane];
      const from = point(middles[i - 1] + extent(before) / 2 + 0.1, side * (forks ? 0.8 : apart));
      const to = point(middles[i] - extent(stop) / 2 - 0.12, side * (forks ? apart - 0.6 : apart));
      const { x, y } = between(from, to, 0.5);
      const outward = side || (wide ? -1 : 1);
      const at = wide
        ? { x: x + (forks ? 0.3 : 0), y: y + outward * (forks ? 0.85 : 0.75) }
        : { x: x + outward * (forks ? 0.9 : 0.45), y: y - (forks ? 0.35 : 0.1) };
      const anchor = wide ? (forks ? 'end' : 'middle') : outward < 0 ? 'end' : 'start';
      return (
        <g key={`${i} ${lane}`}>
          <Line from={from} to={to} />
          <Words at={at} anchor={anchor} size={SMALL} tone="chosen">
            {stop.by}
          </Words>
          {card}
        </g>
      );
    }),
  );
  return {
    ...(wide ? { width: length + 0.2, height: breadth } : { width: breadth, height: length + 0.2 }),
    content: (
      <>
        {drawn}
        <Words at={point(middles.at(-1)!, 0)} size={2} tone={tone}>
          {agree ? '=' : '≠'}
        </Words>
      </>
    ),
  };
}

/** Two ways to work something out from one start, and whether they arrive at one value. */
export function TwoRoutes(props: Props): ReactNode {
  const ends = props.routes.lanes
    .map((lane) => lane.at(-1)!.parts[0])
    .map(({ formula, value }) => `${plainText(`$${formula}$`)} = ${props.names[value]}`);
  return (
    <Sketch name={props.name} label={`${props.name}: ${ends.join(' and ')}`}>
      {(room) => {
        const [wide, tall] = [laidOut(props, true), laidOut(props, false)];
        return fittingEm(wide, room) >= fittingEm(tall, room) ? wide : tall;
      }}
    </Sketch>
  );
}
