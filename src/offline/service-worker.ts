// Keeps a whole copy of each version of Winnow, so that it works offline.
//
// The page itself comes from the server whenever that answers, so a reload always brings the newest version.
// Every other file comes from any copy that has it. An old copy stays until no tab can need it, since a tab
// fetches its views and workers long after it opened, when the server may have them no longer.
import type { Greeting } from './greeting';
import { ISOLATION } from './isolation';

declare const self: ServiceWorkerGlobalScope & {
  /** Written in by the build. A file whose name holds a hash of its content has no revision. */
  __WB_MANIFEST: { url: string; revision: string | null }[];
};

const PATIENCE_MS = 3000;
const MATCHING = { ignoreVary: true };

const { scope } = self.registration;
const FILES = new Map(self.__WB_MANIFEST.map(({ url, revision }) => [new URL(url, scope).href, revision]));
const PAGE = new URL('index.html', scope).href;
/** One host may hold several Winnows, in different folders. */
const PREFIX = `winnow ${scope} `;
/** The page names its script by a hash that depends on all the others. */
const OWN_CACHE = PREFIX + FILES.get(PAGE);

async function fetchAfresh(url: string): Promise<Response> {
  const response = await fetch(url, { cache: FILES.get(url) ? 'no-cache' : 'default', priority: 'low' });
  if (!response.ok) throw new Error(`${url} could not be fetched.`);
  // A browser refuses a stored page that remembers a redirection.
  return response.redirected ? new Response(response.body, response) : response;
}

/** If one file fails, this version is not installed, and the one before stays. */
async function copyAll() {
  const cache = await caches.open(OWN_CACHE);
  await Promise.all(
    [...FILES].map(async ([url, revision]) => {
      const unchanged = revision ? undefined : await caches.match(url, MATCHING);
      await cache.put(url, unchanged ?? (await fetchAfresh(url)));
    }),
  );
  await self.skipWaiting();
}

async function page(request: Request): Promise<Response> {
  const online = fetch(request, { cache: 'no-cache' });
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([online.catch(() => undefined), late]);
  if (answer && (answer.ok || answer.type === 'opaqueredirect')) return answer;
  return (await caches.match(PAGE, { ...MATCHING, cacheName: OWN_CACHE })) ?? online;
}

/** Most static hosts cannot be told to send this header. */
function isolated(response: Response): Response {
  if (!response.ok) return response;
  const copy = new Response(response.body, response);
  copy.headers.set(...ISOLATION);
  return copy;
}

async function file(request: Request): Promise<Response> {
  const own = await caches.match(request, { ...MATCHING, cacheName: OWN_CACHE });
  return own ?? (await caches.match(request, MATCHING)) ?? fetch(request);
}

/** Caches are listed oldest first. One that is newer than this version's is still being filled. */
async function dropOldCopies() {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  if (tabs.filter(({ url }) => url.startsWith(scope)).length > 1) return;
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  await Promise.all(names.slice(0, Math.max(0, names.indexOf(OWN_CACHE))).map((name) => caches.delete(name)));
}

self.addEventListener('install', (event) => event.waitUntil(copyAll()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const [path] = request.url.split(/[?#]/);
  if (request.method !== 'GET') return;
  if (request.mode === 'navigate') {
    if (path === scope || path === PAGE) event.respondWith(page(request).then(isolated));
  } else if (path.startsWith(scope)) event.respondWith(file(request));
});

self.addEventListener('message', (event) => {
  const { script, justTookOver }: Greeting = event.data;
  if (FILES.has(script)) event.waitUntil(dropOldCopies());
  else if (justTookOver) event.source?.postMessage('outdated');
});
