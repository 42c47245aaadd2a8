import { useState, type ReactNode } from 'react';
import { download } from '../../kit/parts/download';
import { ONE_FILE, oneFileText } from '../../kit/parts/one-file';

export default function OneFile(): ReactNode {
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState('');
  async function save(): Promise<void> {
    setBusy(true);
    setProblem('');
    try {
      download(ONE_FILE, await oneFileText(), 'text/html');
    } catch (error) {
      setProblem((error as Error).message);
    }
    setBusy(false);
  }
  return (
    <div className="stack" style={{ maxWidth: '32rem' }}>
      <p>
        The whole app, with the course, is one HTML file of a few megabytes. Put it on a USB stick and open it in a
        browser: it needs no network and no installation.
      </p>
      <p className="hint">
        Your notebook, slides and assignments stay in this browser. Export the notebook too, and drop it on the copy.
      </p>
      <div className="buttons">
        <button className="primary" disabled={busy} onClick={() => void save()}>
          {busy ? 'Fetching…' : 'Download the file'}
        </button>
      </div>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
