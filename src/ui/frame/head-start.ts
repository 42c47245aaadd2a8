import type { Description } from '../../questions/describe';
import { currentScreen } from '../../state/screen';
import { inquire, Inquiry } from '../../worker/inquiry';
import type { Request } from '../../worker/worker';

// Work on the link that the page was opened with, before any component is there to ask for it.

/** How long a question runs on if no component takes it over. */
const UNWATCHED_MS = 2000;

function request(question: string): Request {
  const { of = 'Z1', convention, written } = currentScreen();
  return {
    expression: of,
    question,
    convention: convention === 'left' ? 'left' : 'right',
    usualNotation: written === 'usual',
  };
}

/** Starts a worker, and describes the link's structure. Undefined if that is refused. */
export const readStructure = async (): Promise<Description | undefined> =>
  (await inquire(request('describe'))).answer?.value as Description | undefined;

export function askAhead(question: string): void {
  const unwatch = Inquiry.of(request(question)).watch(() => {});
  setTimeout(unwatch, UNWATCHED_MS);
}
