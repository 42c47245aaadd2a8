import { Suspense, useLayoutEffect, useState, type ReactNode } from 'react';
import { useScreenStore, type Screen } from '../../state/screen';
import { useAnswer } from '../kit/hooks/answers';
import { ScreenContext } from '../kit/hooks/screen';
import { StructureContext, type Description } from '../kit/hooks/structure';
import { Guard } from '../kit/parts/Guard';
import { BadLink } from './BadLink';
import { Header } from './Header';
import { declared } from '../kit/manifest';
import { onDemand } from '../kit/on-demand';
import { Workspace } from './Workspace';

const PresentBar = onDemand(() => import('./PresentBar'));
const SlideBar = onDemand(() => import('../teaching/slides/SlideBar'));

interface Shown {
  screen: Screen;
  structure: Description | null;
}

export function App(): ReactNode {
  const { screen, badLink } = useScreenStore();
  const reading = useAnswer('describe', screen.of ? [] : null, {
    of: screen.of,
    usualNotation: screen.written === 'usual',
  });
  const structure = screen.of ? reading.answer?.value : null;

  // The last good picture stays while the next structure is read, and if it is refused.
  const [shown, setShown] = useState<Shown>();
  if (structure !== undefined && (shown?.screen !== screen || shown.structure !== structure))
    setShown({ screen, structure });

  const unread = structure === undefined && !reading.busy;
  const title = shown?.structure?.title;
  useLayoutEffect(() => {
    document.title = title ? `${title} · Nearring Explorer` : 'Nearring Explorer';
  }, [title]);

  return (
    <ScreenContext value={shown?.screen ?? { convention: screen.convention }}>
      <StructureContext value={shown?.structure ?? null}>
        {screen.present && !unread && (
          <Guard>
            <PresentBar />
          </Guard>
        )}
        {(unread || !(screen.present || screen.embed)) && <Header expression={screen.of ?? ''} reading={reading} />}
        {badLink && <BadLink {...badLink} />}
        {shown || !reading.busy ? <Workspace /> : <main aria-busy />}
        {(screen.lesson ?? screen.deck) !== undefined && !screen.embed && (
          <Guard>
            <SlideBar />
          </Guard>
        )}
        <Suspense>
          {declared('listeners').map(({ Component }, i) => (
            <Component key={i} />
          ))}
        </Suspense>
      </StructureContext>
    </ScreenContext>
  );
}
