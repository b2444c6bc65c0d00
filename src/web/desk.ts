import { DEFAULTS } from '../plan/settings.js';
import type { Plan } from '../plan/types.js';
import { type Saved, type Taste, tastesOf, validateSettings } from '../read/saved.js';
import { ask } from './client.js';
import type { Edit } from './edits.js';
import { type Festival, festivalOf } from './festival.js';
import { type Moves, movesBetween } from './moves.js';
import { Storage } from './storage.js';
import { errorText } from './words.js';

/** Seconds. A hard search shows its best plan after the first, and then tries for longer. */
const TIME_LIMITS = [1, DEFAULTS.timeLimit];
const MAX_UNDO = 200;

/** The viewer's work at one moment, with what follows from it. */
export interface Work {
  saved: Saved;
  festival: Festival;
  /** By film. */
  tastes: (Taste & { score: number })[];
  /** The last good one, which is for earlier work while a search runs or demands conflict. */
  plan: Plan | undefined;
  /** Why the search found none: its result, with the conflict, or else a message. */
  obstacle?: Plan | string;
}

/** The state of the page: the work, its history and its search. Views read it and call its methods. */
export class Desk {
  work: Work | undefined;
  /** The last work for which a search ended. */
  settled: Work | undefined;
  moves: Moves | undefined;
  isPlanning = false;
  /** Why the last change was refused. */
  refusal: string | undefined;
  readonly storage = new Storage();
  private readonly history: Work[] = [];
  private search = new AbortController();
  /** Whether the work came from another tab. Storing it again would echo back and forth. */
  private isBorrowed = false;

  constructor(private readonly render: () => void) {}

  start(): void {
    const restore = (): void => {
      const saved = this.storage.load();
      if (saved) this.open(saved, true);
      this.render();
    };
    this.storage.watch(restore);
    restore();
  }

  get canUndo(): boolean {
    return this.history.length > 0;
  }

  open(saved: Saved, isBorrowed = false): void {
    const { work } = this;
    if (work && this.history.push(work) > MAX_UNDO) this.history.shift();
    const same = work?.saved.programme === saved.programme ? work : undefined;
    const festival = same?.festival ?? festivalOf(saved.programme);
    this.show({ saved, festival, tastes: tastesOf(saved, festival.catalogue.films), plan: same?.plan }, isBorrowed);
  }

  /** Returns whether the change was made. */
  readonly change = (edit: Edit): boolean => {
    if (!this.work) return false;
    const saved = edit(this.work.saved);
    try {
      if (saved.settings !== this.work.saved.settings) validateSettings(this.work.festival.catalogue, saved.settings);
    } catch (error) {
      this.refusal = errorText(error);
      this.render();
      return false;
    }
    this.open(saved);
    return true;
  };

  readonly undo = (): void => {
    const earlier = this.history.pop();
    if (earlier) this.show({ ...earlier, plan: (earlier.festival === this.work?.festival ? this.work : earlier).plan });
  };

  readonly dismiss = (): void => {
    [this.moves, this.refusal] = [undefined, undefined];
    this.render();
  };

  readonly discardStored = (): void => {
    this.storage.discard();
    if (this.work) this.storage.store(this.work.saved);
    this.render();
  };

  private show(work: Work, isBorrowed = false): void {
    this.search.abort();
    this.search = new AbortController();
    [this.isBorrowed, this.isPlanning, this.moves, this.refusal] = [isBorrowed, true, undefined, undefined];
    // The search starts first, so that the worker plans while the page draws.
    void this.plan(work, this.search.signal);
    this.update(work);
  }

  private async plan(work: Work, signal: AbortSignal): Promise<void> {
    const { saved, festival, plan: before } = work;
    for (const timeLimit of TIME_LIMITS) {
      const found = await ask('plan', { saved, timeLimit }, signal).catch(errorText);
      const isStopped = typeof found !== 'string' && (found.status === 'feasible' || found.status === 'unknown');
      this.isPlanning = isStopped && timeLimit !== TIME_LIMITS.at(-1);
      if (typeof found === 'string') this.update({ ...work, obstacle: found });
      else if (found.status === 'optimal' || found.status === 'feasible') {
        this.moves = before && movesBetween(before, found, festival.shows);
        const planned = found.screenings.map(({ index }) => index);
        this.update({ ...work, saved: { ...saved, planned }, plan: found, obstacle: undefined });
      } else if (!this.isPlanning) {
        this.update({
          ...work,
          obstacle: found.conflict ? found : 'The search found no plan in time, though there may be one.',
        });
      }
      if (!this.isPlanning) return;
    }
  }

  private update(work: Work): void {
    this.work = work;
    if (!this.isPlanning) this.settled = work;
    if (!this.isBorrowed) this.storage.store(work.saved);
    this.render();
  }
}
