import fc from 'fast-check';

const ORIGIN = Date.UTC(2026, 8, 11);
const timeAt = (minute) => new Date(ORIGIN + 60_000 * minute).toISOString().slice(0, 16);
const clockAt = (minute) => timeAt(minute).slice(11);
const upTo = (max, min = 0) => fc.integer({ min, max });
// A coarse grid makes exact ties common.
const hours = (max, min = 0) => upTo(max, min).map((count) => 60 * count);
const venue = fc.constantFrom('Apollo', 'Bijou', 'Capitol');
const listOf = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength, size: 'max' });
const unique = (items, keyOf) => [...new Map(items.map((item) => [keyOf(item), item])).values()];

const film = fc.record({
  score: fc.oneof(
    upTo(5),
    upTo(500).map((hundredths) => hundredths / 100),
  ),
  attention: upTo(4),
});

const screenings = fc
  .tuple(listOf(film, 9, 1), listOf(fc.tuple(fc.nat(), hours(30), hours(3, 1), venue), 15, 1))
  .map(([films, slots]) =>
    slots.map(([pick, start, length, venue]) => {
      const number = pick % films.length;
      return { title: `Film ${number}`, start, end: start + length, venue, ...films[number] };
    }),
  )
  .map((all) => unique(all, ({ title, start, venue }) => `${title} ${start} ${venue}`));

const rules = fc.record({
  attention: fc.oneof(upTo(9), fc.constant(28)),
  rest: fc.oneof(hours(8), fc.constant(9999)),
  gap: hours(1),
  travel: hours(2),
  travelTimes: listOf(fc.record({ from: venue, to: venue, minutes: hours(12) }), 4).map((rows) =>
    unique(rows, ({ from, to }) => from + to),
  ),
});

function demandOn(screenings) {
  const screening = fc.constantFrom(...screenings);
  const ticket = (option) =>
    screening.map((s) => ({ option, screening: s, value: `${s.title}@${timeAt(s.start)}@${s.venue}` }));
  const must = screening.map(({ title }) => ({ option: 'must', title, value: title }));
  return fc.oneof(
    { arbitrary: must, weight: 4 },
    ticket('booked'),
    ticket('soldOut'),
    fc.tuple(hours(30), hours(4, 1)).map(([start, length]) => ({
      option: 'busy',
      start,
      end: start + length,
      value: `${timeAt(start)}/${timeAt(start + length)}`,
    })),
    fc.tuple(hours(23), hours(23, 12)).map(([opens, length]) => ({
      option: 'hours',
      opens,
      closes: (opens + length) % 1440,
      value: `${clockAt(opens)}-${clockAt(opens + length)}`,
    })),
    hours(8).map((time) => ({ option: 'from', time, value: timeAt(time) })),
    hours(33, 20).map((time) => ({ option: 'until', time, value: timeAt(time) })),
    upTo(5).map((count) => ({ option: 'maxFilms', count, value: String(count) })),
  );
}

const LISTS = ['must', 'booked', 'soldOut', 'busy'];

/** Small festivals under every kind of rule and demand, many of them impossible. */
export const cases = fc.tuple(screenings, rules).chain(([screenings, rules]) => {
  const known = (name) => screenings.some((each) => each.venue === name);
  const travelTimes = rules.travelTimes.filter(({ from, to }) => known(from) && known(to));
  return listOf(demandOn(screenings), 5).map((demands) => ({
    screenings,
    rules: { ...rules, travelTimes },
    demands: unique(demands, ({ option, value }) => (LISTS.includes(option) ? option + value : option)),
  }));
});

/** A case as the arguments of `plan`. */
export function argumentsOf({ screenings, rules, demands }) {
  const options = { ...rules, timeLimit: Infinity };
  for (const { option, value, count } of demands) {
    options[option] = LISTS.includes(option) ? [...(options[option] ?? []), value] : (count ?? value);
  }
  const timed = screenings.map((each) => ({ ...each, start: timeAt(each.start), end: timeAt(each.end) }));
  return [{ timezone: 'UTC', screenings: timed }, options];
}
