import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative } from 'node:path';
import type { Page } from '@playwright/test';
import { encodeLink } from '../src/formats/link';
import { ENDLESS, SYLLABLES } from './analyses';
import { TYPES } from './first-visit';
import { test as base, expect, Workbench } from './workbench';

const BUILD = 'dist/app';
const FOLDER = '/courses/ot/';

/** The built files, as a release in which every script and style sheet has a name of its own. */
function release(name: string): Map<string, Buffer> {
  const rename = (text: string) => text.replace(/(-[\w-]{8})\.(js|css)\b/g, `$1${name}.$2`);
  const files = readdirSync(BUILD, { recursive: true, withFileTypes: true }).filter((file) => file.isFile());
  return new Map(
    files.map((file) => {
      const path = join(file.parentPath, file.name);
      const content = readFileSync(path);
      const text = () => rename(content.toString()).replace(/("revision":")(\w+)/g, `$1$2${name}`);
      const address = FOLDER + rename(relative(BUILD, path).replaceAll('\\', '/'));
      return [address, /\.(html|js)$/.test(path) ? Buffer.from(text()) : content];
    }),
  );
}

/** A static host with Winnow in a sub-folder, which lets browsers keep every file for a day. */
class Host {
  constructor(public files: Map<string, Buffer>) {}

  state: 'up' | 'down' | 'silent' = 'up';
  readonly asked: string[] = [];
  readonly server = createServer(({ url }, response) => {
    if (this.state === 'down') return response.destroy();
    if (this.state === 'silent') return;
    this.asked.push(url);
    const path = url.replace(/\/$/, '/index.html');
    const headers = {
      'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
      'Cache-Control': 'max-age=86400',
    };
    if (this.files.has(path)) response.writeHead(200, headers).end(this.files.get(path));
    else response.writeHead(404).end();
  });
}

const test = base.extend<{ firstRelease: string; host: Host }>({
  firstRelease: 'one',
  host: async ({ firstRelease }, use) => {
    const host = new Host(release(firstRelease));
    await once(host.server.listen(0, '127.0.0.1'), 'listening');
    await use(host);
    host.server.close().closeAllConnections();
  },
  baseURL: ({ host }, use) => use(`http://127.0.0.1:${(host.server.address() as AddressInfo).port}${FOLDER}`),
});
test.use({ serviceWorkers: 'allow' });

const installed = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const copies = (page: Page) => page.evaluate(async () => (await caches.keys()).length);
const version = async (page: Page) =>
  /(one|two)\.js$/.exec(await page.locator('script[type=module]').getAttribute('src'))[1];
const comeBackTo = (page: Page) => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

test('after one visit to a sub-folder, all of it works offline', async ({
  workbench,
  page,
  context,
  host,
}) => {
  await workbench.open(SYLLABLES);
  await installed(page);
  expect(host.asked.filter((url) => !host.files.has(url))).toEqual([FOLDER]);
  expect([...host.files.keys()].filter((url) => !host.asked.includes(url))).toEqual([]);
  host.state = 'down';
  await page.close();

  const later = new Workbench(await context.newPage());
  await later.open();
  await later.append('input ita');
  await later.input('/ita/').click();
  await later.expectWinners('(ʔi)(ta)');
  await later.showView('Automata');
  await expect(later.view.locator('svg text').first()).toBeVisible();
  expect(
    await later.page.evaluate(async () => (await document.fonts.load('italic 1em "Charis SIL"')).length),
  ).toBe(1);
  await later.page.goto(`index.html?from=mail#${encodeLink({ text: SYLLABLES, input: 2, mode: 'present' })}`);
  await later.expectWinners('(pə)(ki)');
  await expect(later.button('Leave')).toBeVisible();

  host.state = 'silent';
  await later.page.reload();
  await later.expectWinners('(pə)(ki)');
});

test('from the second visit, a search is stopped without ending its worker', async ({ workbench, page }) => {
  await page.clock.install();
  await workbench.watchWorkers();
  await workbench.open(SYLLABLES);
  await installed(page);
  await page.reload();
  await workbench.expectWinners('(ʔap)(ka)');
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  // A worker that is still fetching the code of a view cannot be interrupted, and would be replaced.
  await expect(workbench.view).toContainText('keeps those with');
  // Slower timers give the worker seconds to obey, so that a busy machine makes no difference.
  await page.evaluate(() => {
    const usual = setTimeout;
    Object.assign(window, { setTimeout: (work, ms = 0) => usual(work, 8 * ms) });
  });
  await workbench.expectWorkers('idle');
  const worker = page.workers().find((one) => one.url().includes('engine'));

  await workbench.open(ENDLESS);
  await workbench.status.getByRole('button', { name: 'Stop' }).click();
  await workbench.open(SYLLABLES, { input: 2 });
  await workbench.expectWinners('(pə)(ki)');
  await workbench.expectWorkers('idle');
  await page.clock.runFor(8 * 1000);
  expect(page.workers()).toContain(worker);
  expect(await worker.evaluate(() => 'alive')).toBe('alive');
});

test('it can be installed, and nothing is copied before the first tableau', async ({
  workbench,
  page,
  context,
  host,
}) => {
  let letThrough = () => {};
  const held = new Promise<void>((resolve) => (letThrough = resolve));
  await context.route(/engine\.worker/, (route) => held.then(() => route.continue()));
  await page.clock.install();
  await page.goto('./');
  await workbench.expectSaved();
  await page.clock.runFor(4000);
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistration())).toBeUndefined();
  expect(host.asked.filter((url) => url.includes('service-worker'))).toEqual([]);
  letThrough();
  await installed(page);

  const devtools = await context.newCDPSession(page);
  const { errors, data } = await devtools.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const manifest = JSON.parse(data);
  expect(manifest).toMatchObject({ name: 'Winnow', display: 'standalone', start_url: './', scope: './' });
  for (const { src, sizes } of manifest.icons) {
    const png = host.files.get(FOLDER + src);
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
  expect(manifest.icons.map(({ sizes }) => sizes)).toEqual(expect.arrayContaining(['192x192', '512x512']));
});

test('an update leaves an open tab whole, and its work', async ({ workbench, page, context, host }) => {
  await workbench.open(SYLLABLES);
  await installed(page);
  host.files = release('two');

  const other = new Workbench(await context.newPage());
  await other.open(SYLLABLES.replace('Syllables', 'Other'));
  expect(await version(other.page)).toBe('two');
  await expect(workbench.notice).toContainText('A new version');
  await other.page.reload();
  await other.expectWinners('(ʔap)(ka)');
  await expect(other.notice).toBeHidden();
  await other.page.close();

  expect(await version(page)).toBe('one');
  await workbench.showView('Transducer');
  expect(await workbench.shareLink()).toContain(`${FOLDER}#v1.`);
  await expect(page.getByText('could not be shown')).toBeHidden();

  await workbench.append('// typed a moment ago');
  host.state = 'down';
  await Promise.all([page.waitForEvent('load'), workbench.button('Reload').click()]);
  await workbench.expectWinners('(ʔap)(ka)');
  expect(await version(page)).toBe('two');
  expect(await workbench.text()).toBe(`${SYLLABLES}// typed a moment ago`);
  await expect.poll(() => copies(page)).toBe(1);
});

test('an update that arrives in part is not taken, and a whole one waits for the class to end', async ({
  workbench,
  page,
  host,
}) => {
  await workbench.open(SYLLABLES);
  await workbench.command('Present');
  await installed(page);
  host.files = new Map([...release('two')].filter(([url]) => !url.includes('layout.worker')));
  await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    if (installing) await new Promise((resolve) => installing.addEventListener('statechange', resolve));
  });
  host.state = 'down';
  await page.reload();
  await workbench.expectWinners('(ʔap)(ka)');
  expect(await version(page)).toBe('one');

  host.state = 'up';
  host.files = release('two');
  await page.evaluate(() => {
    navigator.serviceWorker.addEventListener('message', () => (document.body.dataset.told = 'yes'));
  });
  await comeBackTo(page);
  await expect(page.locator('body')).toHaveAttribute('data-told');
  await expect(workbench.notice).toBeHidden();
  await workbench.button('Leave').click();
  await expect(workbench.notice).toContainText('A new version');
});

test('an embedded tableau installs nothing', async ({ workbench, page, host }) => {
  await page.clock.install();
  await page.goto(`./#${encodeLink({ text: SYLLABLES, mode: 'embed' })}`);
  await workbench.expectWinners('(ʔap)(ka)');
  await page.clock.runFor(5000);
  await workbench.input('/at/').click();
  await workbench.expectWinners('(ʔat)');
  expect(host.asked.filter((url) => /service-worker|Editor/.test(url))).toEqual([]);
});
