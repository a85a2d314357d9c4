import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';

export const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

const SIGNAL = '/first-tableau';

/** The request is synchronous, so the page can ask for nothing more until the host has heard it. */
function signalTableau(address: string) {
  new MutationObserver((_, observer) => {
    if (!document.querySelector('tr[data-winner]')) return;
    observer.disconnect();
    const request = new XMLHttpRequest();
    request.open('GET', address, false);
    request.send();
  }).observe(document, { subtree: true, childList: true, attributes: true });
}

/** All that a static host sends to a new browser until a winner is on the page, gzipped. Nothing is held back. */
export async function firstVisit(browser: Browser): Promise<{ path: string; bytes: number }[]> {
  const sent = [];
  const server = createServer(({ url }, response) => {
    if (url === SIGNAL) server.emit('tableau', [...sent]);
    const path = `dist/app${url.replace(/\/$/, '/index.html')}`;
    if (!existsSync(path)) return response.writeHead(404).end();
    const body = gzipSync(readFileSync(path));
    sent.push({ path, bytes: body.length });
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    return response.writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const context = await browser.newContext({ serviceWorkers: 'allow' });
  try {
    await context.addInitScript(signalTableau, SIGNAL);
    const page = await context.newPage();
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const [[fetched]] = await Promise.all([
      once(server, 'tableau'),
      page.goto(address, { waitUntil: 'commit' }),
    ]);
    return fetched;
  } finally {
    await context.close();
    server.close().closeAllConnections();
  }
}
