import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { encodeLink, type Link } from '../src/formats/link';

export { expect };

/** The page, in the words of someone who uses it. */
export class Workbench {
  constructor(readonly page: Page) {}

  get tableau() {
    return this.page.getByRole('table', { name: 'Tableau', exact: true });
  }
  get status() {
    return this.page.getByRole('contentinfo');
  }
  get results() {
    return this.page.getByRole('region', { name: 'Results' });
  }
  get mistakes() {
    return this.page.getByRole('list', { name: 'Mistakes and warnings' });
  }
  get dialog() {
    return this.page.getByRole('dialog');
  }
  get help() {
    return this.page.getByRole('region', { name: 'Help' });
  }
  get offers() {
    return this.page.getByRole('region', { name: 'Constraints to add' });
  }
  get notice() {
    return this.page.locator('.notice');
  }
  get editor() {
    return this.page.locator('.monaco-editor').first();
  }
  get plainEditor() {
    return this.page.getByRole('textbox', { name: 'Text of the analysis' });
  }
  get view() {
    return this.page.getByRole('tabpanel');
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }
  row(output: string) {
    return this.tableau.locator(`tr[data-output=${JSON.stringify(output)}]`);
  }
  chip(name: string) {
    return this.page.locator(`[data-constraint=${JSON.stringify(name)}] .chip-handle`);
  }
  input(heading: string) {
    return this.page.locator('.input-chip', { hasText: heading });
  }

  /** Opens a text by a link, or with none, whatever the page would open. */
  async open(text?: string, place: Omit<Link, 'text'> = {}) {
    await this.page.goto(text === undefined ? './' : `./#${encodeLink({ text, ...place })}`);
    await expect(this.page).not.toHaveURL(/#/);
    await this.expectSaved();
  }

  async openExample(title: string) {
    await this.command('Examples');
    await this.dialog.getByRole('button', { name: title }).click();
    await expect(this.dialog).toBeHidden();
  }

  async startNew(title: string) {
    await this.command('New');
    await this.dialog.getByRole('button', { name: title }).click();
    await expect(this.dialog).toBeHidden();
  }

  async openFile(name: string, buffer: Buffer) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.command('Open');
    await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer });
  }

  /** A command of the header, which on a phone is in a menu. */
  async command(name: string) {
    if (!(await this.button('More').isVisible()))
      return this.page.getByRole('banner').getByRole('button', { name, exact: true }).click();
    await this.button('More').click();
    await this.page.getByRole('menuitem', { name, exact: true }).click();
  }

  /** The text, as Download gives it. */
  async text() {
    const download = this.page.waitForEvent('download');
    await this.command('Download');
    return Buffer.concat(await (await (await download).createReadStream()).toArray()).toString();
  }

  /** Puts the cursor in the editor, at the end of the text. */
  async focusText() {
    await this.editor.click({ position: { x: 20, y: 2 } });
    await this.page.keyboard.press('ControlOrMeta+End');
  }

  async append(text: string) {
    await this.focusText();
    await this.page.keyboard.insertText(text);
  }

  async drag(name: string, side: 'above' | 'onto' | 'below' | 'out', other = '') {
    const target =
      side === 'out' ? this.page.getByRole('group', { name: 'Left out' }) : this.chip(other).locator('..');
    await this.chip(name).hover();
    const box = await target.boundingBox();
    const across = { above: 0.05, onto: 0.5, below: 0.95, out: 0.5 }[side];
    await this.page.mouse.down();
    await this.page.mouse.move(box.x + box.width * across, box.y + box.height / 2, { steps: 8 });
    await expect(this.page.locator('[data-drop], [data-over]')).toBeVisible();
    await this.page.mouse.up();
    await this.expectClicksHeard();
  }

  /** The dragging library swallows clicks for a moment after a drag. */
  async expectClicksHeard() {
    await this.page.waitForFunction(() => {
      const probe = new Event('click', { cancelable: true });
      document.head.addEventListener('click', () => probe.preventDefault(), { once: true });
      return !document.head.dispatchEvent(probe);
    });
  }

  /** From the next load on, the root element tells the last that the page knows of its workers. */
  async watchWorkers() {
    await this.page.addInitScript(() => {
      const unanswered = new Set<string>();
      const tell = (state: string) => void (document.documentElement.dataset.workers = state);
      window.Worker = class extends Worker {
        constructor(url: URL, options: WorkerOptions) {
          super(url, options);
          this.addEventListener('message', ({ data }) => {
            unanswered.delete(data.id);
            tell(data.isFetching ? 'fetching' : unanswered.size ? 'busy' : 'idle');
          });
        }
        postMessage(message, transfer) {
          if (message.id) unanswered.add(message.id);
          if (unanswered.size) tell('busy');
          super.postMessage(message, transfer);
        }
      };
    });
  }

  async expectWorkers(state: 'fetching' | 'idle') {
    await expect(this.page.locator('html')).toHaveAttribute('data-workers', state);
  }

  async chooseForChip(name: string, item: string) {
    await this.button(`Options for ${name}`).click();
    await this.page.getByRole('menu').getByText(item, { exact: true }).click();
  }

  async addInput(form: string) {
    await this.button('Add an input').click();
    await this.page.getByLabel('New input').fill(form);
    await this.page.keyboard.press('Enter');
  }

  async tryCandidate(output: string) {
    await this.button('Try a candidate…').click();
    await this.page.getByLabel('Candidate to try').fill(output);
    await this.page.keyboard.press('Enter');
  }

  async showView(title: string) {
    await this.page.getByRole('tab', { name: title }).click();
  }

  async showAnalyses() {
    await this.button(/^Your analyses/).click();
    return this.dialog.getByRole('listitem');
  }

  async shareLink() {
    await this.button('Share').click();
    const link = await this.dialog.getByLabel('Link', { exact: true }).inputValue();
    await this.page.keyboard.press('Escape');
    return link;
  }

  async expectWinners(...outputs: string[]) {
    const winners = this.tableau.locator('tr[data-winner]');
    await expect
      .poll(() => winners.evaluateAll((rows) => rows.map((row) => row.dataset.output).sort()))
      .toEqual(outputs.toSorted());
  }

  /** As it is written after `rank`. */
  async expectRanking(ranking: string) {
    const chips = this.page.getByRole('list', { name: 'Ranking' }).getByRole('listitem');
    const read = (items: HTMLElement[]) =>
      items
        .map((item, index) => {
          const before =
            index === 0 ? '' : items[index - 1].dataset.stratum === item.dataset.stratum ? ', ' : ' >> ';
          return before + item.querySelector<HTMLElement>('.chip').dataset.constraint;
        })
        .join('');
    await expect.poll(() => chips.evaluateAll(read)).toBe(ranking);
  }

  async expectSaved() {
    await expect(this.page.getByText('saved on this device')).toBeAttached();
  }

  async expectAccessible() {
    const { violations } = await new AxeBuilder({ page: this.page }).analyze();
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  }
}

/** Every test also fails on an uncaught error, a breach of the security policy, or a request to another host. */
export const test = base.extend<{ workbench: Workbench }>({
  workbench: async ({ page, context, baseURL }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) faults.push(message.text());
    });
    await context.route(
      (url) => url.origin !== new URL(baseURL).origin,
      (route) => {
        faults.push(`Request to ${route.request().url()}`);
        return route.abort();
      },
    );
    await use(new Workbench(page));
    expect(faults).toEqual([]);
  },
});
