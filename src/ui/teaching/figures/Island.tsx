import { useEffect, useRef, type ReactNode } from 'react';
import { diversion, type How, type Screen } from '../../../state/screen';
import { ChangeContext, ScreenContext, useScreen } from '../../kit/hooks/screen';
import { Guard } from '../../kit/parts/Guard';
import { InspectorSlot } from '../../kit/parts/Inspector';

for (const type of ['pointerdown', 'click', 'keydown', 'popstate'])
  addEventListener(type, () => delete diversion.take, true);

interface Props {
  screen: Screen;
  onChange(changes: Screen, how?: How): void;
  className: string;
  children: ReactNode;
}

/** A screen within the page. What the reader does inside it changes this screen, and not the page's own. */
export function Island({ screen, onChange, className, children }: Props): ReactNode {
  const { convention, hide, reading } = useScreen();
  const latest = useRef(onChange);
  useEffect(() => void (latest.current = onChange));
  const take = useRef((changes: Screen, how?: How) => latest.current(changes, how)).current;
  useEffect(() => () => void (diversion.take === take && delete diversion.take), [take]);
  const enter = (): void => void (diversion.take = take);
  return (
    <div
      className={className}
      tabIndex={className.includes('stage') ? 0 : undefined}
      onPointerDownCapture={enter}
      onClickCapture={enter}
      onKeyDownCapture={enter}
      onChangeCapture={enter}
    >
      <ScreenContext value={{ convention, hide, reading, ...screen }}>
        <ChangeContext value={take}>
          <InspectorSlot value={null}>
            <Guard resetOn={screen.of}>{children}</Guard>
          </InspectorSlot>
        </ChangeContext>
      </ScreenContext>
    </div>
  );
}
