import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import ical from 'node-ical';
import sirv from 'sirv';
import { expect, onTestFinished, test } from 'vitest';
import { festivalCsv } from '../../bench/programmes.mjs';
import { cinephilia } from '../cli/run.js';
import { button, choose, downloaded, enter, expectAccessible, openPage, press, scoreOn, withExample } from './page.js';

const planOf = (args, input) => JSON.parse(cinephilia(['plan', ...args, '--format', 'json'], { input }).stdout);
const examplePlan = (...args) => planOf(['examples/festival.json', ...args]);
const textOf = (page, selector) => page.locator(selector).innerText();

test('the five steps give the score and the calendar of the command', async () => {
  const page = await openPage();
  const flags = ['--ratings', 'examples/ratings.csv'];
  const expectScore = async (...more) => {
    flags.push(...more);
    expect(await scoreOn(page)).toBe(examplePlan(...flags).score);
  };

  await choose(page, 'Choose a file', 'festival.xlsx', readFileSync('examples/festival.xlsx'));
  await page.getByText('70 screenings, 32 films, 4 venues').waitFor();
  await page.getByLabel('Time zone').selectOption('Europe/Brussels');
  await press(page, 'Use this programme');
  expect(await scoreOn(page)).toBe(examplePlan().score);

  await choose(page, 'Import ratings', 'ratings.csv', readFileSync('examples/ratings.csv'));
  await page.getByText('14 films matched').waitFor();
  await expectScore();
  await page.getByLabel('Must see Borrowed Weather').check();
  await expectScore('--must', 'Borrowed Weather');

  expect(await textOf(page, '.verdict')).toContain('proved best');
  expect(await page.locator('.block[data-planned=true]').count()).toBe(examplePlan(...flags).screenings.length);

  await press(page, /^Dust Opera, 14:15.*in your plan/);
  await press(page, /^Sold out: Sat 12 Sep 14:15/);
  await expectScore('--sold-out', 'Dust Opera@2026-09-12 14:15');
  expect(await textOf(page, '.toast')).toMatch(/Out\s+Dust Opera/);
  await press(page, /^Zwölf leere Stühle, 17:30/);
  await press(page, /^Booked: Thu 10 Sep 17:30/);
  await expectScore('--booked', 'Zwölf leere Stühle@2026-09-10 17:30');

  await press(page, 'Settings');
  await enter(page, 'Attention when rested', '12');
  await expectScore('--attention', '12');
  await page.getByLabel('Start each day from').fill('10:00');
  await page.getByLabel('Be done each day by').fill('23:30');
  await expectScore('--hours', '10:00-23:30');
  await page.getByText('Add a time when you are busy').click();
  await page.getByLabel('Busy from').fill('2026-09-13T09:00');
  await enter(page, 'Busy until', '2026-09-13T17:00');
  await expectScore('--busy', '2026-09-13 09:00/2026-09-13 17:00');
  await enter(page, 'At most this many films', '7');
  await expectScore('--max-films', '7');

  await press(page, 'Keep');
  const saved = await downloaded(page, 'Save to a file');
  const plan = planOf([], saved);
  expect(plan.score).toBe(await scoreOn(page));
  const events = Object.values(ical.sync.parseICS(await downloaded(page, 'Download the calendar')));
  expect(events.filter(({ summary }) => summary).map(({ summary, start }) => [summary, start.getTime()])).toEqual(
    plan.screenings.map(({ title, start }) => [title, Date.parse(start)]),
  );
  expect(await downloaded(page, 'Download CSV')).toBe(cinephilia(['plan', '--format', 'csv'], { input: saved }).stdout);

  const schedule = await textOf(page, '.schedule');
  await page.reload();
  await expectScore();
  expect(await textOf(page, '.schedule')).toBe(schedule);
});

test('asks what a file leaves open, and keeps its text as text', async () => {
  const page = await openPage();
  const title = '<img src=x onerror="throw 1">Été';
  const content = Buffer.from(`Werk;Wann;Haus\n${title};05/09 20:30;<b>Rex</b>\n;06/09 10:00;Rex`, 'latin1');
  await choose(page, 'Choose a file', 'odd.csv', content);
  await page.getByText('no column was recognised').waitFor();
  await expectAccessible(page);
  for (const [label, column] of [
    ['Title', '1'],
    ['Start', '2'],
    ['Cinema', '3'],
  ]) {
    await page.getByLabel(label, { exact: true }).selectOption(column);
  }
  await page.getByText('has no year').waitFor();
  await enter(page, 'Year', '2026');
  await page.getByText('the day or the month first').waitFor();
  await page.getByLabel('Date order').selectOption('dmy');
  await page.getByText('no end time and no runtime').waitFor();
  await enter(page, 'Usual runtime', '1h30');
  await page.getByText('Line 3: left out, it has no title').waitFor();
  await expectAccessible(page);

  await press(page, 'Use this programme');
  expect(await scoreOn(page)).toBe(1);
  expect(await textOf(page, '.day')).toMatch(/Saturday 5 September.*<b>Rex<\/b>.*<img src=x/s);
  await page.locator('.block').click();
  expect(await textOf(page, 'dialog h2')).toBe(title);
  expect(await page.locator('img').count()).toBe(0);
});

test('says why a film is left out and what it would cost', async () => {
  const page = await withExample();
  const { why } = examplePlan('--why', 'Dust Opera');
  await page.locator('.left-out').getByText('Dust Opera', { exact: true }).click();
  await page.getByText(`It would cost ${why.lost} points`).waitFor();
  expect(await textOf(page, 'dialog')).toContain(`overlaps ${why.dropped[0].title}`);
  await press(page, 'Make it a must-see');
  expect(await scoreOn(page)).toBe(why.score);
});

test('names a conflict, keeps the last good plan, and undoes', async () => {
  const page = await withExample();
  const titles = () => page.locator('.block[data-planned=true]').allInnerTexts();
  const first = await titles();
  await page.getByLabel('Must see Dust Opera').check();
  const [score, good] = [await scoreOn(page), await titles()];
  await press(page, /^Dust Opera, 14:15/);
  await press(page, /^Sold out: Sat 12 Sep 14:15/);
  expect(await page.getByRole('alert').innerText()).toMatch(
    /cannot all be met.*Must see: Dust Opera.*Sold out: Dust Opera/s,
  );
  expect([await scoreOn(page), await titles()]).toEqual([score, good]);
  await expectAccessible(page);

  await press(page, 'Undo');
  await press(page, 'Undo');
  await scoreOn(page);
  expect([await titles(), await page.getByRole('alert').count()]).toEqual([first, 0]);
});

test('refuses a setting that makes no sense, and says so', async () => {
  const page = await withExample();
  await press(page, 'Settings');
  await enter(page, 'A rest takes', 'ages');
  await page.getByText('Give a length of time').waitFor();
  await page.getByText('Add a time when you are busy').click();
  await enter(page, 'Busy until', '2026-09-10T08:00');
  await page.getByText('give an end after the start').waitFor();
  expect(await button(page, 'Undo').isDisabled()).toBe(true);
});

test('a number typed slowly is one change, and an emptied field waits for it', async () => {
  const page = await withExample();
  await press(page, 'Left out');
  const field = page.getByLabel('Score of Dust Opera');
  await page.clock.install();
  await field.focus();
  for (const key of ['Backspace', '4', '0', '0']) {
    await page.keyboard.press(key);
    await page.clock.runFor(1000);
    await scoreOn(page);
  }
  expect(await field.inputValue()).toBe('400');
  expect(await textOf(page, '.toast')).toContain(`Score ${examplePlan().score} →`);
  await press(page, 'Undo');
  expect([await scoreOn(page), await button(page, 'Undo').isDisabled()]).toEqual([examplePlan().score, true]);
});

test("a rating counts even if it equals the programme's, and an import leaves it", async () => {
  const page = await withExample();
  await enter(page, 'Score of A Grammar of Snow', '10');
  await choose(page, 'Import ratings', 'efforts.csv', 'title,attention\nA Grammar of Snow,9');
  await page.getByText('1 film matched').waitFor();
  expect(await scoreOn(page)).toBe(10);
});

test('abandons a stale search', async () => {
  const page = await openPage();
  const programme = festivalCsv({ venues: 30 });
  await choose(page, 'Choose a file', 'large.csv', programme);
  await press(page, 'Use this programme');
  await press(page, 'Settings');
  await enter(page, 'A rest takes', '15h');
  await enter(page, 'At most this many films', '3');
  expect(await scoreOn(page)).toBe(planOf(['--rest', '15h', '--max-films', '3'], programme).score);
});

test('works by keyboard', async () => {
  const page = await openPage();
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const focused = () => page.evaluate(() => document.activeElement.getAttribute('aria-label'));
  await button(page, 'Try the example').waitFor();
  await keys('Tab', 'Tab', 'Enter');
  await scoreOn(page);

  await page.getByLabel('Search films').focus();
  await page.keyboard.type('ultimo tran');
  await keys('Enter');
  expect(await focused()).toBe('Score of Último Tranvía a Marte');
  await keys('5', '0', 'Enter');
  expect([await scoreOn(page), await focused()]).toEqual([examplePlan().score + 44, 'Search films']);
  await keys('Backspace', 'Enter', 'ArrowDown');
  expect(await focused()).toBe('Score of A Map of Small Regrets');
  await keys('ControlOrMeta+z');
  expect(await scoreOn(page)).toBe(examplePlan().score);

  await button(page, /^Letters to a Drawbridge, 15:30/).focus();
  await keys('ArrowUp');
  expect(await focused()).toMatch(/^Attack of the Polite Crabs, 16:15/);
  await keys('Enter', 'Enter');
  await scoreOn(page);
  expect(await focused()).toMatch(/^Attack of the Polite Crabs, 16:15.*in your plan, booked/);
});

test.each([
  [360, 'light'],
  [360, 'dark'],
  [1400, 'light'],
  [1400, 'dark'],
])('is accessible at %i px in %s', async (width, colorScheme) => {
  const page = await openPage({ viewport: { width, height: 800 }, colorScheme });
  await expectAccessible(page);
  await press(page, 'Try the example');
  await scoreOn(page);
  expect(await page.locator('.agenda').first().isVisible()).toBe(width === 360);
  await page.locator('.left-out .card').first().click();
  await page.getByText('Left out. It would cost').waitFor();
  await expectAccessible(page);
  await press(page, /^Booked/);
  await scoreOn(page);
  await expectAccessible(page);
  for (const tab of ['Films', 'Settings', 'Keep']) {
    await press(page, tab);
    await expectAccessible(page);
  }
});

test('prints the agenda alone', async () => {
  const page = await withExample();
  await page.emulateMedia({ media: 'print' });
  const printed = await textOf(page, 'body');
  for (const { title } of examplePlan().screenings) expect(printed).toContain(title);
  expect(printed).not.toMatch(/Left out|Undo|Settings|Dust Opera/);
});

test('works on a static host, under any path', async () => {
  const files = sirv('dist/web');
  const host = createServer((request, response) => {
    request.url = request.url.startsWith('/a/b/') ? request.url.slice(4) : '/absent';
    files(request, response);
  });
  await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => host.close().closeAllConnections());
  const page = await withExample({ address: `http://127.0.0.1:${host.address().port}/a/b/` });
  expect(await scoreOn(page)).toBe(examplePlan().score);
});
