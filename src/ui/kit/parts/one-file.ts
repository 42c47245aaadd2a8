import { Refusal } from '../../../algebra/refusal';

// The build also makes the app as one HTML file; see `scripts/one-file.ts`.

export const ONE_FILE = 'nearring-explorer.html';

/** That file's own text, if this page is it. */
const own = (window as { oneFile?: string }).oneFile;

/** The whole app as one page. It is not among the files that are saved for use offline. */
export async function oneFileText(): Promise<string> {
  const text =
    own ??
    (await fetch(ONE_FILE)
      .then((response) => response.text())
      .catch(() => ''));
  if (!text.includes('window.oneFile'))
    throw new Refusal(`${ONE_FILE} could not be fetched. The connection may be down, or this site may not hold it.`);
  return text;
}
