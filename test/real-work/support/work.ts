import type { Clock, JobDefinition, Run, RunResult } from '@solocron/core';
import { Witness } from '../../faults/witness.ts';

/** It is called "job", unless it says otherwise. Its task takes `takes` milliseconds, and ends when it is aborted. */
export type TestJob = Partial<JobDefinition> & { readonly takes?: number };

/** The time for which a task went on, as the task itself saw it. */
export interface Span {
  readonly job: string;
  readonly replica: string;
  readonly from: number;
  to?: number;
  aborted?: boolean;
}

/** As `"success"` or `"lost crash"`. */
function outcomeOf({ status, reason }: Pick<RunResult, 'status' | 'reason'>): string {
  return reason ? `${status} ${reason}` : status;
}

/** A witness that also supplies the tasks. */
export class WorkWitness extends Witness {
  readonly spans: Span[] = [];
  readonly now: () => number;

  constructor(now: () => number) {
    super(now);
    this.now = now;
  }

  get outcomes(): string[] {
    return this.runs.map(outcomeOf);
  }

  /** The tasks that began before an earlier one had ended. */
  get overlaps(): Span[] {
    return this.spans.filter(({ from }, index) =>
      this.spans.slice(0, index).some(({ to = Infinity }) => to > from),
    );
  }

  /** The ids of the attempts that started more than once. */
  get doubled(): string[] {
    const seen = new Set<string>();
    return this.starts
      .map(({ id, attempt }) => `${id} ${attempt}`)
      .filter((key) => seen.has(key) || !seen.add(key));
  }

  /** How often the run of an instant has been reported, alone or in a range. */
  reportsOf(instant: number, job = 'job'): RunResult[] {
    return this.runs.filter(
      (run) => run.job === job && run.scheduledAt <= instant && instant <= (run.through ?? run.scheduledAt),
    );
  }

  define({ takes = 0, ...job }: TestJob, replica: string, timers: Pick<Clock, 'setTimer'>): JobDefinition {
    const task = async ({ job, signal }: Run): Promise<void> => {
      const span: Span = { job, replica, from: this.now() };
      this.spans.push(span);
      if (takes > 0) {
        await new Promise((resolve) => {
          const cancel = timers.setTimer(takes, () => resolve(undefined));
          signal.addEventListener('abort', () => resolve(cancel()));
        });
      }
      Object.assign(span, { to: this.now(), aborted: signal.aborted });
    };
    return { name: 'job', task, ...job } as JobDefinition;
  }
}
