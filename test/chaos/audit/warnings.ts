// What replicas have to say about a fault, and what they must not.
import { DAMAGED_JOB } from '../jobs.ts';
import type { Entry } from '../journal.ts';
import { REACTION_MS } from './harms.ts';
import type { History } from './history.ts';

/** A shorter block needs no warning. */
const BLOCKED_MS = 2000;

export function warnings({ entries, harms }: History): string[] {
  const blocks = entries.flatMap((it) => (it.type === 'event' && it.name === 'loop.blocked' ? it : []));

  function* problemsOf(entry: Entry): Iterable<string> {
    if (entry.type === 'blocked' && entry.ms > BLOCKED_MS) {
      const { process, by, ms, time } = entry;
      const until = time + REACTION_MS;
      const warned = blocks.some(
        (it) => it.process === process && it.jobs.includes(by) && time <= it.time && it.time <= until,
      );
      if (!warned && !harms.any(process, time, until, 'killed', 'frozen')) {
        yield `${by} blocked process ${process} for ${ms} ms until ${time}, and no warning names it`;
      }
    } else if (entry.type === 'event' && entry.name === 'job.damaged') {
      const { process, jobs, time } = entry;
      if (jobs[0] !== DAMAGED_JOB || !harms.any(process, 0, time, 'damaged')) {
        yield `${jobs[0]} is called damaged (process ${process}, at ${time}), and was not`;
      }
    }
  }

  return entries.flatMap((entry) => [...problemsOf(entry)]);
}
