import { createRoot } from 'react-dom/client';
import { currentScreen } from '../../state/screen';
import { launchPackage } from '../teaching/site/InPackage';
import { App } from './App';
import { askAhead, readStructure } from './head-start';
import { declare, viewNamed, type Manifest } from '../kit/manifest';

declare(Object.values(import.meta.glob<Manifest>('../*/*/manifest.ts', { eager: true, import: 'default' })));

/** How long the first frame waits for its structure and its view, so that a link is drawn once and not piece by piece. */
const PATIENCE_MS = 700;

async function prepare(): Promise<unknown> {
  const screen = currentScreen();
  const structure = screen.of ? await readStructure() : undefined;
  const view = viewNamed(screen.view, structure ?? null);
  if (structure && 'asksFirst' in view) view.asksFirst?.(structure, screen).forEach(askAhead);
  return view.Component.preload();
}

// A failure is reported by the part that it concerns, once that is shown.
void launchPackage()
  .then(() => Promise.race([prepare().catch(() => {}), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]))
  .finally(() => createRoot(document.getElementById('app')!).render(<App />));
