import { expect, test } from 'vitest';
import { festivalCsv } from '../../bench/programmes.mjs';
import { CinephiliaError, plan, readProgramme } from '../../src/index.js';

const timezone = 'Europe/Brussels';
const show = (title, start, end, more) => ({ title, start, end, venue: 'Aurora', ...more });
const FOG = show('Fog', '2026-09-11T10:00', '2026-09-11T11:44');
const generated = await readProgramme(festivalCsv({ days: 6, venues: 8 }), { timezone });

test('a film scores 1 and costs a point per half hour, at least 1', async () => {
  const short = show('Rain', '2026-09-11T12:00', '2026-09-11T12:05');
  const { screenings } = await plan({ timezone, screenings: [FOG, short] });
  expect(screenings).toMatchObject([
    { score: 1, attention: 3 },
    { score: 1, attention: 1 },
  ]);
});

test.each([
  ['2026-03-28', '2026-03-29', 1],
  ['2026-10-24', '2026-10-25', 2],
])('the night from %s to %s has its true length', async (evening, morning, films) => {
  const screenings = [
    show('Fog', `${evening}T21:00`, `${evening}T23:00`, { attention: 16 }),
    show('Rain', `${morning}T07:00`, `${morning}T09:00`, { attention: 16 }),
  ];
  expect((await plan({ timezone, screenings }, { rest: films === 1 ? 421 : 540 })).score).toBe(films);
});

test('a ticket for a film in two halls at once asks for the venue', async () => {
  const programme = { timezone, screenings: [FOG, { ...FOG, venue: 'Rex' }] };
  await expect(plan(programme, { booked: ['Fog@2026-09-11 10:00'] })).rejects.toThrow(/add the venue: .*@Rex"/);
  expect((await plan(programme, { booked: ['Fog@2026-09-11 10:00@rex'] })).screenings).toMatchObject([
    { venue: 'Rex', booked: true },
  ]);
});

test('a finished search gives the same plan every time, and leaves its input alone', async () => {
  const before = structuredClone(generated);
  const first = await plan(generated, { timeLimit: 100 });
  expect(first.status).toBe('optimal');
  expect(await Promise.all([1, 2].map(() => plan(generated, { timeLimit: 100 })))).toEqual([first, first]);
  expect(generated).toEqual(before);
});

test('a stopped search has a plan and a true bound, and so has its progress', async () => {
  const reports = [];
  const best = (await plan(generated, { timeLimit: 100, onProgress: (progress) => reports.push(progress) })).score;
  const controller = new AbortController();
  const stopped = [
    await plan(generated, { timeLimit: 0 }),
    await plan(generated, { signal: controller.signal, onProgress: () => controller.abort() }),
  ];
  expect(stopped.map(({ status }) => status)).toEqual(['feasible', 'feasible']);
  expect(reports.length).toBeGreaterThan(0);
  for (const { score, bound } of [...stopped, ...reports])
    expect(score > 0 && score <= best && best <= bound).toBe(true);
});

test.each([
  [null, {}, /a programme is/],
  [{ screenings: [{ ...FOG, start: 'noon' }] }, {}, /screenings\[0\]\.start is "noon"/],
  [{ screenings: [{ ...FOG, end: FOG.start }] }, {}, /does not end after its start/],
  [{ screenings: [{ ...FOG, score: 0.125 }] }, {}, /at most two decimals/],
  [{ screenings: [1, 2].map((score) => ({ ...FOG, score })) }, {}, /give a film one score/],
  [{ timezone: 'Mars/Olympus', screenings: [] }, {}, /no time zone/],
  [{ screenings: [FOG] }, { maxFlims: 3 }, /no option "maxFlims"/],
  [{ screenings: [FOG] }, { travelTimes: [{ from: 'Aurora', to: 'Auroa', minutes: 5 }] }, /did you mean "Aurora"/],
])('refuses %j with %j', async (programme, options, message) => {
  const error = await plan(programme, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CinephiliaError);
  expect(error.message).toMatch(message);
});
