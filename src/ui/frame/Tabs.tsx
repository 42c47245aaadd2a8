import { useEffect, useRef, type ReactNode } from 'react';
import { useScreen } from '../kit/hooks/screen';
import { useStructure } from '../kit/hooks/structure';
import { Link } from '../kit/parts/Link';
import { viewNamed, viewsOf, type View } from '../kit/manifest';

const tabOf = (view: View): string => view.group ?? view.title;

function useViews(): [views: View[], current: View] {
  const structure = useStructure();
  return [viewsOf(structure), viewNamed(useScreen().view, structure) as View];
}

interface RowProps {
  label: string;
  className: string;
  views: View[];
  titleOf(view: View): string;
}

function Row({ label, className, views, titleOf }: RowProps): ReactNode {
  const { of, select, panel } = useScreen();
  const [[first], current] = useViews();
  const row = useRef<HTMLElement>(null);
  useEffect(() => {
    const tab = row.current!.querySelector<HTMLElement>('[aria-current]');
    if (tab) row.current!.scrollLeft = tab.offsetLeft - (row.current!.clientWidth - tab.clientWidth) / 2;
  }, [current]);
  return (
    <nav ref={row} className={className} aria-label={label}>
      {views.map((view) => (
        <Link
          key={view.name}
          to={{ of, view: view === first && view.name === 'overview' ? undefined : view.name, select, panel }}
          aria-current={titleOf(view) === titleOf(current) ? 'page' : undefined}
        >
          {titleOf(view)}
        </Link>
      ))}
    </nav>
  );
}

export function Tabs(): ReactNode {
  const [views] = useViews();
  const heads = views.filter((view, i) => views.findIndex((other) => tabOf(other) === tabOf(view)) === i);
  return <Row label="Views" className="tabs" views={heads} titleOf={tabOf} />;
}

/** The views that share the current tab, where there are several. */
export function Subtabs(): ReactNode {
  const [views, current] = useViews();
  const siblings = views.filter((view) => tabOf(view) === tabOf(current));
  return (
    siblings.length > 1 && (
      <Row label={tabOf(current)} className="tabs subtabs" views={siblings} titleOf={(view) => view.title} />
    )
  );
}
