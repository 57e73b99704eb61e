import type { KnownRuns } from '../protocol/repair.ts';
import type { Command } from '../protocol/transaction.ts';
import type { BackendHealth } from '../telemetry/backend-health.ts';
import type { Clock } from '../time/clock.ts';
import type { Edit, JobEntry } from './job-entry.ts';

const DEADLINE_MS = 5000;

/** Leaves a command for the entry's next turn. Resolves with its answer on the record that was written. */
export function addEdit<T>(
  entry: JobEntry,
  command: Command<T>,
  clock: Clock,
  health: BackendHealth,
  repair?: KnownRuns,
): Promise<T> {
  return new Promise((resolve, reject) => {
    let answer: T;
    const edit: Edit = {
      repair,
      apply(tx) {
        answer = command(tx);
      },
      done() {
        cancel();
        resolve(answer);
      },
      fail(error) {
        cancel();
        entry.removeEdits([edit]);
        reject(error);
      },
    };
    const cancel = clock.setTimer(DEADLINE_MS, () => edit.fail(health.failureOf('locker')));
    entry.addEdit(edit);
  });
}
