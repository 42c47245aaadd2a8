import { useContext, type ReactNode } from 'react';
import type { Screen } from '../../state/screen';
import { ScreenContext, useScreen } from '../kit/hooks/screen';
import { StructureContext } from '../kit/hooks/structure';
import { Guard } from '../kit/parts/Guard';
import { InspectorSlot } from '../kit/parts/Inspector';
import { Of } from '../kit/parts/Of';
import { SEALED } from '../kit/parts/Reveal';
import { viewNamed } from '../kit/manifest';
import { Covered } from './Covered';

function View(): ReactNode {
  const name = useScreen().view;
  return <Covered view={viewNamed(name === 'handout' ? undefined : name, useContext(StructureContext))} />;
}

/** The picture of another screen, in the reader's convention, with nothing to operate. */
export function Still({ screen }: { screen: Screen }): ReactNode {
  const { convention } = useScreen();
  return (
    <div className="stage still picture-only" inert>
      <ScreenContext value={{ ...screen, convention, hide: screen.hide && SEALED }}>
        <InspectorSlot value={null}>
          <Guard>
            {screen.of ? (
              <Of expression={screen.of}>
                <View />
              </Of>
            ) : (
              <View />
            )}
          </Guard>
        </InspectorSlot>
      </ScreenContext>
    </div>
  );
}
