import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { useNarrow } from '../kit/hooks/narrow';
import { useScreen } from '../kit/hooks/screen';
import { useStructure } from '../kit/hooks/structure';
import { Link } from '../kit/parts/Link';
import { Popover } from '../kit/parts/Popover';
import { viewNamed, type View } from '../kit/manifest';
import { tabsOf, type Tab } from './topics';

/** How many tabs fit on a phone beside the menu. */
const NARROW_TABS = 4;

const useCurrent = (): View => viewNamed(useScreen().view, useStructure()) as View;

/** A link to a view, which keeps the selection. */
function ViewLink({ view, here, ...props }: { view: View; here: boolean } & ComponentProps<'a'>): ReactNode {
  const { of, select, members, panel } = useScreen();
  return (
    <Link
      to={{ of, view: view.name === 'overview' ? undefined : view.name, select, members, panel }}
      aria-current={here ? 'page' : undefined}
      {...props}
    />
  );
}

/** The views that have no tab, under the questions that they answer. */
function More({ tabs, label }: { tabs: Tab[]; label: string }): ReactNode {
  const current = useCurrent();
  const here = tabs.some(({ views }) => views.includes(current));
  return (
    <Popover
      label="More views"
      button={{
        className: 'more opens',
        'aria-current': here || undefined,
        'aria-label': here ? `More: ${label}` : undefined,
        children: <span>{here ? label : 'More'}</span>,
      }}
    >
      {(close) => (
        <div className="view-menu">
          {tabs.map(({ title, question, views }) => (
            <div key={title} className="menu" role="group" aria-label={question ?? title}>
              {question && <p>{question}</p>}
              {views.map((view) => (
                <ViewLink key={view.name} view={view} here={view === current} onClick={close}>
                  {view.title}
                </ViewLink>
              ))}
            </div>
          ))}
        </div>
      )}
    </Popover>
  );
}

/** The tabs, and under them the views of the current topic. A phone has one row, and its menu lists every topic. */
export function Tabs(): ReactNode {
  const [tabs, current, narrow] = [tabsOf(useStructure()), useCurrent(), useNarrow()];
  const open = tabs.find(({ views }) => views.includes(current))!;
  const front = tabs.filter(({ inFront }) => inFront);
  const shown = narrow ? front.filter(({ views }) => views.length === 1).slice(0, NARROW_TABS) : front;
  const rest = tabs.filter((tab) => !shown.includes(tab));

  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const tab = row.current!.querySelector<HTMLElement>('[aria-current]');
    row.current!.scrollLeft = tab ? tab.offsetLeft - (row.current!.clientWidth - tab.clientWidth) / 2 : 0;
  }, [current]);

  return (
    <>
      <nav className="tabs" aria-label="Views">
        <div ref={row} className="tab-row">
          {shown.map((tab) => (
            <ViewLink key={tab.title} view={tab.views[0]} here={tab === open} title={tab.question}>
              {tab.title}
            </ViewLink>
          ))}
        </div>
        {rest.length > 0 && <More tabs={rest} label={narrow ? current.title : open.title} />}
      </nav>
      {!narrow && open.views.length > 1 && (
        <nav className="tabs subtabs" aria-label={open.title}>
          <div className="tab-row">
            {open.views.map((view) => (
              <ViewLink key={view.name} view={view} here={view === current}>
                {view.title}
              </ViewLink>
            ))}
          </div>
          <p>{open.question}</p>
        </nav>
      )}
    </>
  );
}
