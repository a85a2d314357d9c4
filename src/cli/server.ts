// Serves the built workbench to this computer alone.
import { once } from 'node:events';
import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { ISOLATION } from '../offline/isolation';
import { addressOf, DEFAULT_PORT, HOST } from './address';
import { mistake } from './context';

export interface Listening {
  server: Server;
  address: string;
}

const PORTS_TO_TRY = 20;

/** With no `port`, it takes the usual one or the next that is free. */
export async function serveFolder(folder: string, port?: number): Promise<Listening> {
  // `dev` looks files up on each request, so that a new build needs no restart.
  const files = sirv(folder, { dev: true, etag: true });
  const ports =
    port === undefined ? Array.from({ length: PORTS_TO_TRY }, (_, i) => DEFAULT_PORT + i) : [port];
  for (const next of ports) {
    try {
      return await listen(files, next);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
    }
  }
  throw mistake('winnow', `Port ${ports[0]} is in use or is not allowed. Choose another with --port.`);
}

/**
 * A short address that leads to a link too long to print or to pass to a browser. It has a port of its own, where
 * no offline copy of the workbench can answer in its place.
 */
export function serveShortcut(link: string): Promise<Listening> {
  const target = link.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const page = `<!doctype html><title>Winnow</title><meta http-equiv="refresh" content="0; url=${target}">`;
  return listen((_, response) => {
    response
      .writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' })
      .end(page);
  }, 0);
}

async function listen(respond: RequestListener, port: number): Promise<Listening> {
  const server = createServer((request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader(...ISOLATION);
    // A web page can point a name of its own at this computer, and would then be allowed to read the answers.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? '')) {
      return refuse(response, 403, 'Winnow answers only at 127.0.0.1 and localhost.');
    }
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return refuse(response, 405, 'Winnow only sends files.');
    try {
      respond(request, response);
    } catch {
      refuse(response, 400, 'This address could not be read.');
    }
  });
  await once(server.listen(port, HOST), 'listening');
  return { server, address: addressOf((server.address() as AddressInfo).port) };
}

function refuse(response: ServerResponse, status: number, message: string): void {
  if (!response.headersSent) response.writeHead(status, { 'Content-Type': 'text/plain' });
  response.end(`${message}\n`);
}
