import { jittered } from '../../../packages/core/src/schedules/jitter.ts';
import type { Span } from '../journal.ts';
import { lastInstantOf, T0 } from '../scenario.ts';
import { type Evidence, instantsIn } from './evidence.ts';

/** The earliest and the latest that an instant is due, under any of the job's releases. */
export function dueTimesOf({ plan, grids, name, journal }: Evidence, instant: number): Span {
  if (!plan?.jitter) return { from: instant, to: instant };
  const last = lastInstantOf(journal.scenario);
  const times = grids.flatMap((grid) => {
    if (instantsIn(grid, { from: instant - 1, to: instant }).length === 0) return [];
    const following = instant + grid.every > last ? Infinity : T0 + instant + grid.every;
    const plain = { fingerprint: '', next: () => following };
    return (plan.jitter ?? []).map(
      (ms) => (jittered(plain, ms, name).jitter?.dueAt(T0 + instant) ?? T0 + instant) - T0,
    );
  });
  return { from: Math.min(...times), to: Math.max(...times) };
}
