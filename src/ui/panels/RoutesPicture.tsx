import type { ReactNode } from 'react';
import type { Prose } from '../../language/prose/prose';
import type { Routes } from '../../questions/n-group/routes';
import { TwoRoutes } from '../kit/drawings/TwoRoutes';
import { useAnswer, useKept } from '../kit/hooks/answers';
import { useChoice } from '../kit/hooks/screen';
import { useStructure } from '../kit/hooks/structure';
import { Answered } from '../kit/parts/Answered';
import { Reason, THE_REASON } from '../kit/parts/Reason';
import { Reveal } from '../kit/parts/Reveal';
import { Segmented } from '../kit/parts/Segmented';

/** Two routes with their sentence. `preface` says what the letters stand for. */
export function RoutesPicture({ routes, preface = '' }: { routes: Routes; preface?: Prose }): ReactNode {
  const { names } = useStructure();
  return (
    <Reveal name={THE_REASON}>
      <Reason says={preface + routes.says}>
        <TwoRoutes name="Two routes" routes={routes} names={names} />
      </Reason>
    </Reveal>
  );
}

/** a·(b + c) against a·b + a·c, for three elements of a near-ring with tables. */
function ProductRoutes({ elements }: { elements: readonly number[] }): ReactNode {
  const reply = useKept(useAnswer('product-routes', elements));
  return <Answered reply={reply}>{({ value }) => <RoutesPicture routes={value} />}</Answered>;
}

/** The routes for a witness of three elements, with its cells in the table as the other choice. Otherwise the cells. */
export function RoutesOrCells({ elements, children }: { elements: unknown; children: ReactNode }): ReactNode {
  const [shown, show] = useChoice('show', ['routes', 'table'] as const);
  if (!Array.isArray(elements) || elements.length !== 3) return children;
  const options = [
    { value: 'routes', label: 'Two routes' },
    { value: 'table', label: 'In the table' },
  ] as const;
  return (
    <div className="picture">
      <div className="toolbar">
        <Segmented label="Picture" value={shown} onChange={show} options={options} />
      </div>
      {shown === 'routes' ? <ProductRoutes elements={elements} /> : children}
    </div>
  );
}
