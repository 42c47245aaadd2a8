import { useContext, useEffect, type ReactNode } from 'react';
import { BY_SLIDE, change, currentScreen } from '../../state/screen';
import { ToolButton } from './ToolButton';
import { declared } from '../kit/manifest';
import { useScreen } from '../kit/hooks/screen';
import { StructureContext } from '../kit/hooks/structure';
import { MathText } from '../kit/parts/Prose';

const FORWARD = ['.reveal', '[data-control="Step forward"]:not([aria-disabled="true"])', '[data-control="Next slide"]'];
const BACK = ['[data-control="Step back"]:not([aria-disabled="true"])', '[data-control="Previous slide"]'];
const KEYS: Record<string, string[]> = {
  PageDown: FORWARD,
  ArrowRight: FORWARD,
  ' ': FORWARD,
  PageUp: BACK,
  ArrowLeft: BACK,
};

function leave(): void {
  const isOwn = currentScreen().hide === BY_SLIDE;
  change({ present: undefined, ...(!isOwn && { hide: undefined, revealed: undefined }) });
  if (document.fullscreenElement) void document.exitFullscreen();
}

/** A clicker's keys press the first control on screen that goes their way: an answer, then a step, then a slide. */
function onKeyDown(event: KeyboardEvent): void {
  const target = event.target as Element;
  if (event.ctrlKey || event.altKey || event.metaKey || document.querySelector('dialog[open], :popover-open')) return;
  const paging = event.key.startsWith('Page');
  if (!paging && target.closest('input, textarea, select, svg, [role="application"], [role="grid"]')) return;
  if (event.key === 'Escape') return leave();
  if (event.key === ' ' && target.closest('button')) return;
  const controls = (KEYS[event.key] ?? []).flatMap((selector) => [...document.querySelectorAll<HTMLElement>(selector)]);
  const control = controls.find((element) => element.offsetParent !== null);
  if (!control) return;
  event.preventDefault();
  event.stopPropagation();
  control.scrollIntoView({ block: 'nearest' });
  control.click();
}

/** Takes the header's place while presenting. */
export default function PresentBar(): ReactNode {
  const { hide, panel } = useScreen();
  const structure = useContext(StructureContext);
  useEffect(() => {
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, []);
  const toggle = (name: string, label: string): ReactNode => (
    <button
      className={`quiet for-${name}`}
      aria-pressed={panel === name}
      onClick={() => change({ panel: panel === name ? undefined : name }, 'replace')}
    >
      {label}
    </button>
  );
  return (
    <header className="present-bar">
      <p>{structure && <MathText>{structure.title}</MathText>}</p>
      {structure && toggle('builder', 'Builder')}
      {toggle('inspector', 'Inspector')}
      {structure && toggle('tabs', 'Views')}
      <button
        className="quiet"
        aria-pressed={Boolean(hide)}
        onClick={() => change({ hide: hide ? undefined : '1', revealed: undefined })}
      >
        Hide answers
      </button>
      <ToolButton tool={declared('tools').find(({ title }) => title === 'Share')!} />
      <button className="quiet" onClick={leave}>
        Stop presenting
      </button>
    </header>
  );
}
