import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { levy } from '../support/client.ts';

const PATIENCE_MS = 60_000;

/** Playwright's own download if it is there, and else the system's browser. */
function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = [process.env.CHROMIUM_PATH, chromium.executablePath(), ...onPath].find(
    (path) => path && existsSync(path),
  );
  if (!found)
    throw new Error('No Chromium was found. Run `npx playwright-core install chromium`, or set CHROMIUM_PATH.');
  return found;
}

/** Fills in controls by their labels: text, the words of an option, true or false for a box, or a file. */
export async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) {
    const control = scope.getByLabel(label, { exact: true }).first();
    if (typeof value === 'boolean') await control.setChecked(value);
    else if (typeof value === 'object') await control.setInputFiles(value);
    else if ((await control.evaluate((element) => element.tagName)) === 'SELECT')
      await control.selectOption({ label: value });
    else await control.fill(value);
  }
}

/** Someone at a browser. Each page that they reach is checked by axe, and any error in the browser fails the test. */
async function arrive(browser, key, options) {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(PATIENCE_MS);
  await context.addInitScript(axe.source);
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });

  const audited = new Set();
  async function audit(state = '') {
    const kind = new URL(page.url()).pathname.replace(/[\da-f-]{36}/g, '') + state;
    if (audited.has(kind)) return;
    audited.add(kind);
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
    const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
    expect(serious.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html}`)).toEqual([]);
  }

  const main = page.getByRole('main');
  const named = (scope, name) =>
    scope
      .getByRole('link', { name, exact: true })
      .or(scope.getByRole('button', { name, exact: true }))
      .first();
  async function leaveBy(control) {
    await Promise.all([page.waitForEvent('load'), control.click()]);
    // A run's page loads itself again when the run ends.
    await page.locator('main:not(:has(progress))').waitFor();
    await page.waitForLoadState();
    await audit();
  }

  const person = {
    page,
    main,
    audit,
    fill: (values) => fill(main, values),
    group: (name, scope = main) => scope.getByRole('group', { name, exact: true }),
    row: (text) => main.getByRole('row').filter({ hasText: text }),
    open: (section) => leaveBy(named(page.getByRole('navigation', { name: 'Sections' }), section)),
    /** A link or button that leads to another page. */
    click: (name, scope = main) => leaveBy(named(scope, name)),
    /** A button that asks first. */
    async confirm(name, scope = main) {
      await scope.getByRole('button', { name, exact: true }).first().click();
      await leaveBy(named(page.getByRole('dialog'), name));
    },
    /** Something that makes the server draw the form again. */
    async reshape(act) {
      const form = await main.locator('form.form').elementHandle();
      await act();
      await page.waitForFunction(
        (old) => !old.isConnected && !document.querySelector('.htmx-added, .htmx-settling'),
        form,
      );
    },
    add: (noun, scope = main) => person.reshape(() => named(scope, `Add ${noun}`).click()),
    /** A browser logs the status of a refused form as an error. */
    async isRefused(name, status, press = person.click) {
      await press(name);
      await audit('refused');
      expect(errors.splice(0)).toEqual([expect.stringContaining(`status of ${status}`)]);
    },
    text: async (scope = main) => (await scope.innerText()).replace(/\s+/g, ' '),
    sees: (text, scope = main) => expect.poll(() => person.text(scope), { timeout: PATIENCE_MS }).toContain(text),
  };

  await page.goto(`${levy.url}/console`);
  await audit();
  await person.fill({ 'API key': key });
  await person.click('Sign in');
  return person;
}

/** Gives a test file a browser, and returns the way to sign in to it. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium() });
  });
  afterAll(() => browser?.close());
  return (key, options) => arrive(browser, key, options);
}
