import type { ReactNode } from 'react';
import type { Prose } from '../../language/prose/prose';
import { BoxMap } from '../kit/drawings/BoxMap';
import { useAnswer, useKept } from '../kit/hooks/answers';
import { useSelection } from '../kit/hooks/selection';
import { useStructure } from '../kit/hooks/structure';
import { Answered } from '../kit/parts/Answered';
import { Reason } from '../kit/parts/Reason';
import { useSelectedPoints } from './algorithm-input';
import { RoutesPicture } from './RoutesPicture';

interface Props {
  map: readonly number[];
  /** What the map has to respect. Products count only in a near-ring with tables. */
  respecting: 'sums' | 'products';
  preface?: Prose;
}

/** A homomorphism with its kernel and image. For any other map, the two routes that show it to be none. */
export function KernelPicture({ map, respecting, preface = '' }: Props): ReactNode {
  const { names } = useStructure();
  const [, select] = useSelection();
  const reply = useKept(useAnswer('kernel-picture', [map, useSelectedPoints().slice(0, 1), respecting]));
  return (
    <Answered reply={reply}>
      {({ value }) => {
        if ('routes' in value)
          return <RoutesPicture routes={value.routes} preface={`${preface}It is no homomorphism. `} />;
        const { values, fibres, image, missed, followed, says } = value;
        return (
          <Reason says={preface + says}>
            <BoxMap
              name="Kernel and image"
              names={names}
              values={values}
              mapName="$f$"
              from={{
                boxes: fibres.map(({ elements, name }, i) => ({
                  elements,
                  name: i === 0 ? 'kernel $K$' : elements.length > 1 ? name : '',
                  tone: i === followed ? 'chosen' : 'plain',
                })),
                marked: new Map(fibres[followed].elements.map((x) => [x, 'chosen'])),
                others: 'plain',
              }}
              to={{
                boxes: [
                  { elements: image, name: 'image', tone: 'chosen' },
                  ...(missed.length > 0
                    ? [{ elements: missed, name: `${missed.length} missed`, tone: 'faint' as const }]
                    : []),
                ],
                marked: new Map([[image[followed], 'chosen']]),
              }}
              onPick={(x) => select([x])}
            />
          </Reason>
        );
      }}
    </Answered>
  );
}
