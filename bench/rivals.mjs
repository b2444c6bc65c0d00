// The two usual ways to plan a festival, for comparison. Both return a score.
import loadHighs from 'highs';

function slotsOf({ screenings }, { attention: full }) {
  return screenings
    .map(({ title, year, filmId, venue, score = 1, attention, ...times }) => {
      const [start, end] = [times.start, times.end].map((time) => Date.parse(time) / 60_000);
      attention ??= Math.max(1, Math.round((end - start) / 30));
      return { film: filmId ?? `${title.toLowerCase()} ${year}`, start, end, venue, score, attention };
    })
    .filter(({ score, attention }) => score > 0 && attention <= full)
    .sort((a, b) => a.start - b.start);
}

const inReach = (from, to, { gap, travel }) => to.start - from.end >= (from.venue === to.venue ? gap : travel);

function isValid(plan, rules) {
  let used = 0;
  return plan.every((next, at) => {
    const before = plan[at - 1];
    used = (before && next.start - before.end < rules.rest ? used : 0) + next.attention;
    return used <= rules.attention && (!before || inReach(before, next, rules));
  });
}

/** The best-scored films first, each at its first screening that still fits. */
export function greedy(programme, rules) {
  let plan = [];
  for (const next of slotsOf(programme, rules).sort((a, b) => b.score - a.score)) {
    const longer = [...plan, next].sort((a, b) => a.start - b.start);
    if (!plan.some(({ film }) => film === next.film) && isValid(longer, rules)) plan = longer;
  }
  return plan.reduce((sum, { score }) => sum + score, 0);
}

/**
 * x: a screening is watched, and u: the attention used after it. y: an arc to one that follows without a rest.
 * A rested viewer enters (e) and leaves (l) a line of waits (w) along the starts. A rest must outlast any trip.
 */
function compactModel(slots, rules) {
  const { attention: full, rest } = rules;
  const [into, outOf, rejoining] = [0, 1, 2].map(() => slots.map(() => ''));
  const [rows, arcs, films] = [[], [], new Map()];
  slots.forEach((from, i) => {
    films.set(from.film, [...(films.get(from.film) ?? []), `x${i}`]);
    let j = i + 1;
    for (; j < slots.length && slots[j].start - from.end < rest; j++) {
      if (!inReach(from, slots[j], rules)) continue;
      const arc = `y${i}_${j}`;
      arcs.push(arc);
      outOf[i] += ` + ${arc}`;
      into[j] += ` + ${arc}`;
      rows.push(`u${i} - u${j} + ${full} ${arc} <= ${full - slots[j].attention}`);
    }
    if (j < slots.length) rejoining[j] += ` - l${i}`;
  });
  slots.forEach(({ attention }, i) => {
    rows.push(
      `e${i}${into[i]} - x${i} = 0`,
      `l${i}${outOf[i]} - x${i} = 0`,
      `u${i} >= ${attention}`,
      `u${i} <= ${full}`,
    );
    rows.push(i === 0 ? 'e0 + w0 = 1' : `e${i} + w${i} - w${i - 1}${rejoining[i]} = 0`);
  });
  for (const showings of films.values()) rows.push(`${showings.join(' + ')} <= 1`);
  const objective = slots.map(({ score }, i) => `${score} x${i}`).join(' + ');
  const binaries = [...arcs, ...slots.map((_, i) => `x${i}`)];
  return ['Maximize', objective, 'Subject To', ...rows, 'Binary', ...binaries, 'End'].join('\n');
}

/** One mixed-integer program with an arc for each pair of screenings, solved by HiGHS. */
export async function compactMip(programme, rules, seconds) {
  const highs = await loadHighs();
  const start = performance.now();
  const model = compactModel(slotsOf(programme, rules), rules);
  const { Status, ObjectiveValue } = highs.solve(model, { time_limit: seconds, mip_rel_gap: 0 });
  const score = Number.isFinite(ObjectiveValue) ? Math.round(100 * ObjectiveValue) / 100 : 0;
  return { score, proved: Status === 'Optimal', ms: performance.now() - start };
}
