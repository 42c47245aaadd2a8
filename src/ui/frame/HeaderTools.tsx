import { useContext, useState, type ReactNode } from 'react';
import { change } from '../../state/screen';
import { useNarrow } from '../kit/hooks/narrow';
import { StructureContext, useConvention } from '../kit/hooks/structure';
import { showHelp } from '../kit/parts/HelpLink';
import { Link } from '../kit/parts/Link';
import { Popover } from '../kit/parts/Popover';
import { Segmented } from '../kit/parts/Segmented';
import { declared, type MenuName, type Tool } from '../kit/manifest';
import { ToolDialog } from './ToolButton';

const MENUS: MenuName[] = ['File', 'Teach'];

function present(): void {
  change({ present: '1' });
  // Presenting works in a window too, where the browser refuses the whole screen.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

function ConventionSwitch(): ReactNode {
  return (
    <Segmented
      label="Convention"
      value={useConvention()}
      onChange={(side) => change({ convention: side === 'left' ? side : undefined })}
      options={[
        { value: 'right', label: 'right', hint: 'Right near-rings: (a + b)c = ac + bc' },
        { value: 'left', label: 'left', hint: 'Left near-rings: a(b + c) = ab + ac' },
      ]}
    />
  );
}

interface EntriesProps {
  /** Without one, the entries that stand in the header itself. */
  menu?: MenuName;
  onOpen(tool: Tool): void;
  onChosen?(): void;
}

function Entries({ menu, onOpen, onChosen }: EntriesProps): ReactNode {
  const structure = useContext(StructureContext);
  const button = (title: string, act: () => void, opensDialog = true): ReactNode => (
    <button
      key={title}
      className="quiet"
      aria-haspopup={opensDialog ? 'dialog' : undefined}
      onClick={() => {
        onChosen?.();
        act();
      }}
    >
      {title}
    </button>
  );
  return (
    <>
      {declared('tools')
        .filter((tool) => tool.menu === menu && (structure || !tool.needsStructure))
        .map((tool) => button(tool.title, () => onOpen(tool)))}
      {menu &&
        declared('pages')
          .filter((page) => page.menu === menu)
          .map(({ name, title }) => (
            <Link key={name} to={{ view: name }} onClick={onChosen}>
              {title}
            </Link>
          ))}
      {!menu && button('Present', present, false)}
      {!menu && button('Help', () => showHelp('syntax'))}
    </>
  );
}

/** What stands to the right of the box. On a phone it all folds into one menu. */
export function HeaderTools(): ReactNode {
  const [tool, setTool] = useState<Tool>();
  const narrow = useNarrow();
  return (
    <div className="header-tools">
      {narrow ? (
        <Popover label="Menu" button={{ className: 'quiet opens', children: 'Menu' }}>
          {(close) => (
            <div className="view-menu">
              <div className="menu">
                <p>Convention</p>
                <ConventionSwitch />
                <Entries onOpen={setTool} onChosen={close} />
              </div>
              {MENUS.map((menu) => (
                <div key={menu} className="menu" role="group" aria-label={menu}>
                  <p>{menu}</p>
                  <Entries menu={menu} onOpen={setTool} onChosen={close} />
                </div>
              ))}
            </div>
          )}
        </Popover>
      ) : (
        <>
          <ConventionSwitch />
          {MENUS.map((menu) => (
            <Popover key={menu} label={menu} button={{ className: 'quiet opens', children: menu }}>
              {(close) => (
                <div className="menu">
                  <Entries menu={menu} onOpen={setTool} onChosen={close} />
                </div>
              )}
            </Popover>
          ))}
          <Entries onOpen={setTool} />
        </>
      )}
      {tool && <ToolDialog tool={tool} onClose={() => setTool(undefined)} />}
    </div>
  );
}
