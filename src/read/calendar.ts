import ICAL from 'ical.js';
import { CinephiliaError, quote } from '../error.js';
import { groupBy } from '../plan/films.js';
import { DAY, midnightOf, momentOf } from '../time/wall.js';
import { Zone } from '../time/zone.js';
import {
  type Clock,
  type Component,
  type Property,
  propertiesOf,
  standardZone,
  textOf,
  zonesOf,
} from './calendar-zones.js';
import { limitTable } from './limits.js';
import { type NamedRow, sheetOf } from './records.js';
import { Recurrences } from './recurrence.js';
import type { Source } from './types.js';
import { Defect, type Warnings } from './warnings.js';

const UTC: Clock = { instantsAt: (wall) => [wall] };
const OTHER_PROPERTIES = ['summary', 'location', 'categories', 'description', 'url', 'class', 'uid'];

interface Time {
  wall: number;
  clock: Clock;
  isDate: boolean;
}

const instantOf = ({ wall, clock }: Pick<Time, 'wall' | 'clock'>): number | undefined => clock.instantsAt(wall)[0];
const minutesIn = (duration: string): number => Math.ceil(ICAL.Duration.fromString(duration).toSeconds() / 60);

/** Turns events into rows, one for each time that they take place. */
class Events {
  private readonly recurrences = new Recurrences();

  constructor(
    private readonly zone: Zone,
    private readonly zoneCalled: (id: string) => Clock | undefined,
  ) {}

  /** `revisions` are the events with the same UID that replace single occurrences. */
  rowsOf(event: Component, revisions: Component[]): (NamedRow['values'] | Defect)[] {
    const title = quote(textOf(event, 'summary'));
    if (/^cancelled$/i.test(textOf(event, 'status'))) return [new Defect('it is cancelled', title)];
    const [start, end] = ['dtstart', 'dtend'].map((name) => this.timesOf(propertiesOf(event, name))[0]);
    if (!start) return [new Defect('it has no start', title)];
    if (start.isDate) return [new Defect('it is an all-day event', title)];
    const rules = propertiesOf(event, 'rrule').map((rule) => rule[3] as { count?: number; until?: string });
    if (rules.some(({ count, until }) => !count && !until)) return [new Defect('it repeats without an end', title)];

    const duration = textOf(event, 'duration');
    const length = end ? Number(instantOf(end)) - Number(instantOf(start)) : duration ? minutesIn(duration) : undefined;
    const replaced = revisions.flatMap((revision) => propertiesOf(revision, 'recurrence-id'));
    const exceptions = this.timesOf([...propertiesOf(event, 'exdate'), ...replaced]);
    const [exceptDates, exceptInstants] = [true, false].map(
      (dates) =>
        new Set(
          exceptions.filter(({ isDate }) => isDate === dates).map((time) => (dates ? time.wall : instantOf(time))),
        ),
    );
    const times = [
      start,
      ...rules.flatMap((rule) => this.repeats(start, rule)),
      ...this.timesOf(propertiesOf(event, 'rdate')),
    ]
      .map((time) => (time.isDate ? { ...start, wall: time.wall + start.wall - midnightOf(start.wall) } : time))
      .filter((time) => !exceptDates.has(midnightOf(time.wall)) && !exceptInstants.has(instantOf(time) ?? Infinity));

    const values = OTHER_PROPERTIES.map((name): [string, string] => [
      name,
      propertiesOf(event, name)
        .flatMap((each) => each.slice(3))
        .join(', '),
    ]);
    return [...new Set(times.map(instantOf))].map((instant) => {
      if (instant === undefined || Number.isNaN(length)) return new Defect('a clock change skips its time', title);
      const until = length === undefined ? '' : this.zone.iso(Math.ceil(instant + length));
      return new Map([...values, ['start', this.zone.iso(Math.floor(instant))], ['end', until]]);
    });
  }

  private repeats(start: Time, rule: { until?: string }): Time[] {
    const until = rule.until ? this.timeOf(rule.until, start.clock) : undefined;
    const last = until ? Number(instantOf({ ...until, wall: until.wall + (until.isDate ? DAY - 1 : 0) })) : Infinity;
    const times: Time[] = [];
    for (const wall of this.recurrences.expand(rule, start.wall)) {
      if (Number(instantOf({ ...start, wall })) > last) break;
      times.push({ ...start, wall });
    }
    return times;
  }

  private timesOf(properties: Property[]): Time[] {
    return properties.flatMap(([, { tzid }, , ...values]) => {
      const clock = tzid ? this.zoneCalled(tzid) : this.zone;
      if (!clock) throw new Error(`its zone ${quote(tzid)} is unknown`);
      // A period is its start and its length.
      return values.map((value) => this.timeOf(String([value].flat()[0]), clock));
    });
  }

  private timeOf(text: string, clock: Clock): Time {
    const moment = momentOf(text.replace(/T::$/, ''));
    if (!moment) throw new Error(`${quote(text)} is no time`);
    return { wall: moment.wall, clock: moment.offset === undefined ? clock : UTC, isDate: !moment.hasClock };
  }
}

function calendarsIn(text: string): Component[] {
  try {
    // Spaces at the end of a line only count where the next line continues it.
    const parsed = ICAL.parse(text.replace(/(?<![ \t])[ \t]+(?=\n[^ \t])/g, '').trim());
    return typeof parsed[0] === 'string' ? [parsed as Component] : parsed;
  } catch (error) {
    throw new CinephiliaError(`the calendar is damaged (${(error as Error).message.slice(0, 120)}); export it again`);
  }
}

/** The zone that the calendar declares, or that all its events are in. */
function ownZone(calendar: Component, events: Component[]): string | undefined {
  const ids = new Set(events.flatMap((event) => propertiesOf(event, 'dtstart')[0]?.[1].tzid ?? []));
  const id = textOf(calendar, 'x-wr-timezone') || (ids.size === 1 ? [...ids][0] : '');
  return id ? standardZone(id)?.name : undefined;
}

export function readCalendar(text: string, given: string | undefined, warnings: Warnings): Source {
  const calendars = calendarsIn(text);
  const components = calendars.flatMap((calendar) => calendar[2]);
  const events = components.filter(([name]) => name === 'vevent');
  const timezone = given ?? ownZone(calendars[0], events);
  const reader = new Events(new Zone(timezone), zonesOf(components));

  const isRevision = (event: Component): boolean => textOf(event, 'recurrence-id') !== '';
  const revisions = groupBy(events.filter(isRevision), (event) => textOf(event, 'uid'));
  const identity = (event: Component): string => `${textOf(event, 'uid')} ${textOf(event, 'recurrence-id')}`;
  const sequence = (event: Component): number => Number(textOf(event, 'sequence'));
  const latest = new Map(
    events.toSorted((a, b) => sequence(a) - sequence(b)).map((event) => [identity(event), sequence(event)]),
  );

  const rows: NamedRow[] = [];
  for (const [at, event] of events.entries()) {
    const [place, uid] = [`event ${at + 1}`, textOf(event, 'uid')];
    let found: ReturnType<Events['rowsOf']> = [
      new Defect('a later version replaces it', quote(textOf(event, 'summary'))),
    ];
    try {
      if (!uid || sequence(event) === latest.get(identity(event)))
        found = reader.rowsOf(event, isRevision(event) ? [] : (revisions.get(uid) ?? []));
    } catch (error) {
      if (error instanceof CinephiliaError) throw error;
      found = [new Defect('its times cannot be read', (error as Error).message.slice(0, 120))];
    }
    for (const values of found) {
      if (values instanceof Defect) warnings.leaveOut(place, values);
      else limitTable(rows.push({ place, values }), 1);
    }
  }
  return { format: 'iCalendar', sheets: [sheetOf(rows)], timezone };
}
