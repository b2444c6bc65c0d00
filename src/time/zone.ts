import { Temporal } from 'temporal-polyfill';
import { CinephiliaError, quote } from '../error.js';
import { DAY, MINUTE_MS, type Moment, midnightOf, wallText } from './wall.js';

/** Converts between wall times and instants, which are minutes since 1970 in UTC. */
export class Zone {
  readonly name: string;
  private readonly offsetsAtMidnight = new Map<number, number>();

  /** The machine's zone by default. */
  constructor(name: string = Temporal.Now.timeZoneId()) {
    try {
      this.name = new Temporal.ZonedDateTime(0n, name).timeZoneId;
    } catch {
      const message = `\`timezone\` is ${quote(name)}, which is no time zone; give an IANA name such as Europe/Brussels`;
      throw new CinephiliaError(message, { option: 'timezone' });
    }
  }

  /** Temporal is slow for 100,000 rows, so it is asked once a day, and for each instant only when clocks change. */
  offsetAt(instant: number): number {
    const [morning, night] = [midnightOf(instant), midnightOf(instant) + DAY].map((midnight) => {
      const offset = this.offsetsAtMidnight.get(midnight) ?? this.exactOffsetAt(midnight);
      this.offsetsAtMidnight.set(midnight, offset);
      return offset;
    });
    return morning === night ? morning : this.exactOffsetAt(instant);
  }

  wallAt(instant: number): number {
    return instant + this.offsetAt(instant);
  }

  /** When clocks show this time, earliest first: never if a clock change skips it, and twice if one repeats it. */
  instantsAt(wall: number): number[] {
    const offsets = new Set([this.offsetAt(wall - DAY), this.offsetAt(wall + DAY)]);
    return [...offsets].map((offset) => wall - offset).filter((instant) => this.wallAt(instant) === wall);
  }

  /** The first instant that a moment can mean. A skipped time counts as if clocks had not changed yet. */
  instantOf({ wall, offset }: Pick<Moment, 'wall'> & Partial<Moment>): number {
    if (offset !== undefined) return wall - offset;
    return this.instantsAt(wall)[0] ?? wall - this.offsetAt(wall - DAY);
  }

  /** `2026-09-11T15:00:00-04:00` */
  iso(instant: number): string {
    const offset = this.offsetAt(instant);
    return `${wallText(instant + offset)}:00${offset < 0 ? '-' : '+'}${wallText(Math.abs(offset)).slice(11)}`;
  }

  private exactOffsetAt(instant: number): number {
    const time = Temporal.Instant.fromEpochMilliseconds(Math.floor(instant) * MINUTE_MS).toZonedDateTimeISO(this.name);
    return Math.round(time.offsetNanoseconds / 60e9);
  }
}

export function zoneNamed(name: string): Zone | undefined {
  try {
    return new Zone(name);
  } catch {
    return undefined;
  }
}
