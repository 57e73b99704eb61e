// Daylight saving, for every schedule that is written in calendar terms.
//
// A wall time is what a clock in the zone shows, held as the Unix milliseconds at which a UTC clock shows
// the same. Wall times have no gaps or repeats, so a schedule finds its next one by plain calendar
// arithmetic, and only this file turns them into instants.
import type { NextTime } from './timeline.ts';
import { offsetChanges } from './zone-offsets.ts';

/**
 * For fixed times of day: each is due at the first instant when the clock shows it or anything later.
 * So a time in a gap runs when the gap ends, and a repeated time runs once.
 */
export function atFixedTimes(nextWall: NextTime, zone: string): NextTime {
  if (zone === 'UTC') return nextWall;
  const changeNear = offsetChanges(zone);
  return (after) => {
    const now = changeNear(after);
    const latestShown =
      after < now.at ? after + now.before : Math.max(after + now.after, now.at - 1 + now.before);
    const wall = nextWall(latestShown);
    return wall === Infinity ? wall : instantOf(wall, zone);
  };
}

/** The first instant when the zone's clock shows `wall` or anything later. */
export function instantOf(wall: number, zone: string): number {
  if (zone === 'UTC') return wall;
  const then = offsetChanges(zone)(wall);
  return wall - then.before < then.at ? wall - then.before : Math.max(wall - then.after, then.at);
}

/** For rhythms: due whenever the clock shows a matching time, so never in a gap and twice in a repeat. */
export function inRealTime(nextWall: NextTime, zone: string): NextTime {
  if (zone === 'UTC') return nextWall;
  const changeNear = offsetChanges(zone);
  return (after) => {
    for (let from = after; ; ) {
      const now = changeNear(from);
      if (from < now.at) {
        const instant = nextWall(from + now.before) - now.before;
        if (instant < now.at) return instant;
      }
      const wall = nextWall(Math.max(from, now.at - 1) + now.after);
      if (wall === Infinity) return wall;
      const then = changeNear(wall);
      const first = wall - then.before;
      if (first > from && first < then.at) return first;
      if (wall - then.after >= then.at) return wall - then.after;
      // That time fell in a gap: look on from where the gap ends.
      from = then.at - 1;
    }
  };
}
