import { useEffect, useState, type ReactNode } from 'react';

/** Saving the app for use offline waits this long, so that it does not slow the first picture. */
const DELAY_MS = 1500;

async function register(onWaiting: (worker: ServiceWorker) => void): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const check = (): void => void (registration.waiting && registration.active && onWaiting(registration.waiting));
  const follow = (): void => registration.installing?.addEventListener('statechange', check);
  registration.addEventListener('updatefound', follow);
  follow();
  check();
}

/** Saves the app for use offline. A new version waits until the user asks for it, and the link brings the screen back. */
export function Updates(): ReactNode {
  const [waiting, setWaiting] = useState<ServiceWorker>();
  useEffect(() => {
    if (!import.meta.env.PROD || 'oneFile' in window) return;
    // Without service workers, as over plain HTTP, the app works all the same while online.
    const timer = setTimeout(() => register(setWaiting).catch(() => {}), DELAY_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!waiting) return null;

  function update(worker: ServiceWorker): void {
    if (worker.state !== 'installed') return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    worker.postMessage({ type: 'SKIP_WAITING' });
  }

  return (
    <aside className="note toolbar update" aria-label="Update">
      <span role="status">A new version is ready. This screen stays as it is.</span>
      <button onClick={() => update(waiting)}>Update now</button>
      <button className="quiet" onClick={() => setWaiting(undefined)}>
        Later
      </button>
    </aside>
  );
}
