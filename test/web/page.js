import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';

let browser;
export let server;

beforeAll(async () => {
  [server, browser] = await Promise.all([serve(), launchBrowser()]);
});
afterAll(async () => {
  server?.stop();
  await browser?.close();
});

/** A page with storage of its own. The test fails if it throws an error or asks for anything outside its folder. */
export async function openPage({ address = server.address, before, ...options } = {}) {
  const context = await browser.newContext({
    viewport: { width: 1400, height: 900 },
    timezoneId: 'Asia/Tokyo',
    ...options,
  });
  const faults = [];
  context.on('weberror', (error) => faults.push(error.error().message));
  context.on(
    'request',
    (request) =>
      request
        .url()
        .replace(/^blob:/, '')
        .startsWith(address) || faults.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  if (before) await context.addInitScript(before);
  const page = await context.newPage();
  await page.goto(address);
  return page;
}

export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
export const press = (page, name) => button(page, name).first().click();

/** The score, once the search has ended. */
export const scoreOn = async (page) =>
  Number(await page.locator('.verdict:not([data-state=planning]) strong').textContent());

export async function withExample(options) {
  const page = await openPage(options);
  await press(page, 'Try the example');
  await scoreOn(page);
  return page;
}

export const choose = (page, label, name, content) =>
  page.getByLabel(label).setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

export async function enter(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

/** The text of the file that a button downloads. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  return readFileSync(await download.path(), 'utf8');
}

export const stored = (page) => page.evaluate(() => localStorage.getItem('cinephilia'));

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}
