import { useContext, type ReactNode } from 'react';
import { change } from '../../state/screen';
import type { Reply } from '../kit/hooks/answers';
import { StructureContext, useConvention } from '../kit/hooks/structure';
import { Link } from '../kit/parts/Link';
import { Segmented } from '../kit/parts/Segmented';
import { ExpressionBox } from './ExpressionBox';
import { declared } from '../kit/manifest';
import { ToolButton } from './ToolButton';

function present(): void {
  change({ present: '1' });
  // Presenting works in a window too, where the browser refuses the whole screen.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function Header({ expression, reading }: { expression: string; reading: Reply<unknown> }): ReactNode {
  const structure = useContext(StructureContext);
  return (
    <header className="header">
      <Link to={{}} className="brand">
        <img src="./icon.svg" alt="" />
        <span>Nearring Explorer</span>
      </Link>
      <ExpressionBox expression={expression} reading={reading} />
      <div className="header-tools">
        <Segmented
          label="Convention"
          value={useConvention()}
          onChange={(side) => change({ convention: side === 'left' ? side : undefined })}
          options={[
            { value: 'right', label: 'right', hint: 'Right near-rings: (a + b)c = ac + bc' },
            { value: 'left', label: 'left', hint: 'Left near-rings: a(b + c) = ab + ac' },
          ]}
        />
        {declared('tools').map(
          (tool) => (structure || !tool.needsStructure) && <ToolButton key={tool.title} tool={tool} />,
        )}
        <button className="quiet" onClick={present}>
          Present
        </button>
      </div>
    </header>
  );
}
