// Installs the offline copy, and offers a newer version. A tab is never reloaded unless its reader asks.
import { arrival, until } from './arrival';
import { storeNow } from './saving';
import { useStore } from '../store';
import { notify, useMessages } from '../store/messages';
import type { Greeting } from '../../offline/greeting';

/** Time for the editor to arrive first. */
const DELAY_MS = 1500;

/** A class is not interrupted, and nor is a notice that says more. */
async function offerUpdate() {
  await until(({ mode }) => mode === null && !useMessages.getState().notice);
  notify({
    tone: 'info',
    message: 'A new version of Winnow is ready. This tab goes on working until you reload it.',
    action: { title: 'Reload', run: () => void storeNow().then(() => location.reload()) },
  });
}

async function install(workers: ServiceWorkerContainer) {
  const script = document.querySelector<HTMLScriptElement>('script[type="module"]')?.src ?? '';
  const greet = (justTookOver: boolean) =>
    workers.controller?.postMessage({ script, justTookOver } satisfies Greeting);
  workers.addEventListener('controllerchange', () => greet(true));
  workers.addEventListener('message', ({ data }) => data === 'outdated' && void offerUpdate());
  greet(false);

  await arrival();
  await new Promise((resolve) => setTimeout(resolve, DELAY_MS));
  await workers.register('./service-worker.js', { updateViaCache: 'none' });
  const registration = await workers.ready;
  // An installed Winnow may stay open for weeks. Offline, the check fails and is made the next time.
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) registration.update().catch(() => {});
  });
}

/** Where the browser forbids it, Winnow works as before, online only. */
export async function startOffline() {
  if (!import.meta.env.PROD || useStore.getState().mode === 'embed' || !('serviceWorker' in navigator))
    return;
  try {
    await install(navigator.serviceWorker);
  } catch (error) {
    console.info('Winnow could not be kept for use offline.', error);
  }
}
