// The jobs by which recoveries are measured.
import { type JobRow, type JobSpec, spread } from '../jobs.ts';

const HOUR_MS = 3_600_000;

function copies(count: number, [name, ...rest]: JobRow): JobSpec[] {
  return spread(Array.from({ length: count }, (_, index): JobRow => [`${name}-${index}`, ...rest]));
}

/** One is due every 50 ms, which is how finely a delay is measured. */
export const PROBES: JobSpec[] = copies(20, ['probe', 1000, [1], { catchUp: 'all' }]);
/** Always running, so that a fault cuts some off. */
export const LONG: JobSpec[] = [
  ...copies(6, ['record', 2000, [2500], { overlap: 'allow' }]),
  ...copies(6, ['rerun', 2000, [2500], { overlap: 'allow', onCrash: 'rerun' }]),
];

/**
 * Hourly jobs of both kinds, whose runs take 15 s. Nobody knows how long a fleet needs to start, so one falls due
 * every half second for the next half minute.
 */
export function hourlyJobs(now: number): JobSpec[] {
  return Array.from({ length: 60 }, (_, index) => {
    const onCrash = index % 2 === 0 ? 'record' : 'rerun';
    const offset = (now + index * 500) % HOUR_MS;
    return { name: `${onCrash}-${index}`, every: HOUR_MS, offset, takes: [15_000], options: { onCrash } };
  });
}
