// Part of the service worker. An update asked for in one tab serves every tab, but the others still run the earlier
// version and load its scripts on demand. So those files are kept until the app is next opened with no tab left.
const EARLIER = `earlier-versions-${self.registration.scope}`;

// The names of these files hold a hash of their content, so no two versions can be confused.
const isAsset = ({ url }) => url.startsWith(`${self.registration.scope}assets/`);

async function keepCurrentAssets() {
  if (!self.registration.active) return;
  const earlier = await caches.open(EARLIER);
  for (const name of await caches.keys()) {
    if (name === EARLIER || !name.endsWith(self.registration.scope)) continue;
    const cache = await caches.open(name);
    for (const request of (await cache.keys()).filter(isAsset)) await earlier.put(request, await cache.match(request));
  }
}

async function forgetIfUnused({ resultingClientId }) {
  const tabs = (await self.clients.matchAll()).filter(({ id }) => id !== resultingClientId);
  const { installing, waiting } = self.registration;
  if (tabs.length === 0 && !installing && !waiting) await caches.delete(EARLIER);
}

// A full disk must not stop the update.
self.addEventListener('install', (event) => event.waitUntil(keepCurrentAssets().catch(() => {})));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.mode === 'navigate') event.waitUntil(forgetIfUnused(event));
  else if (isAsset(request))
    event.respondWith(caches.match(request, { ignoreVary: true }).then((kept) => kept ?? fetch(request)));
});
