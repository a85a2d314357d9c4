import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveFolder, serveShortcut } from './server';
import { scratchFile } from './testing/winnow';

function closing(listening) {
  onTestFinished(() => void listening.server.close());
  return listening;
}

async function workbench() {
  const folder = join(dirname(scratchFile('private.txt', 'private')), 'app');
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), 'the page');
  return { folder, ...closing(await serveFolder(folder, 0)) };
}

/** Unlike `fetch`, this sends the path and the headers as they are given. */
function ask(address, options = {}) {
  return new Promise((resolve, reject) => {
    request(address, { agent: false, ...options }, async (response) =>
      resolve({ status: response.statusCode, body: (await response.toArray()).join('') }),
    )
      .on('error', reject)
      .end();
  });
}

test('the page is served on loopback', async () => {
  const { server, address } = await workbench();
  expect(server.address().address).toBe('127.0.0.1');
  expect(await ask(address)).toEqual({ status: 200, body: 'the page' });
  expect(await ask(address, { headers: { host: 'localhost:80' } })).toMatchObject({ status: 200 });
});

test('the page is allowed to share memory with its workers', async () => {
  const { address } = await workbench();
  expect((await fetch(address)).headers.get('Document-Isolation-Policy')).toBe('isolate-and-credentialless');
});

test('nothing outside its folder is served, and a bad address does not stop it', async () => {
  const { address } = await workbench();
  for (const path of ['/../private.txt', '/%2e%2e/private.txt', '/..%2fprivate.txt', '/%00', '/%']) {
    expect(await ask(address, { path })).toEqual({ status: 404, body: '' });
  }
  expect(await ask(address)).toMatchObject({ status: 200 });
});

test('other host names and methods are refused', async () => {
  const { address } = await workbench();
  expect(await ask(address, { headers: { host: 'localhost.example' } })).toMatchObject({ status: 403 });
  expect(await ask(address, { method: 'POST' })).toMatchObject({ status: 405 });
});

test('a port that is taken is reported', async () => {
  const { folder, server } = await workbench();
  await expect(serveFolder(folder, server.address().port)).rejects.toThrow('Choose another with --port');
});

test('a shortcut leads to its link, for this computer alone', async () => {
  const { address } = closing(await serveShortcut('http://127.0.0.1:1/#v1.1.A'));
  expect((await ask(address)).body).toContain('url=http://127.0.0.1:1/#v1.1.A"');
  expect(await ask(address, { headers: { host: 'localhost.example' } })).toMatchObject({ status: 403 });
});
