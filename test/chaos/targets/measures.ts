// The figures that a trial gives, each with its target.
import { type Audit, violationsOf } from '../audit/audit.ts';
import { EARLY_MS } from '../audit/checks.ts';
import type { History, JobHistory, RunHistory } from '../audit/history.ts';
import { DEFAULT_LEASE_MS, DEFAULT_RUN_LEASE_MS, type Mode } from '../modes.ts';
import { PROBES } from './jobs.ts';

/** How long the fleet may take to act on a lease that has ended, or on a record that it cannot read. */
const RECOVERY_MS = 2000;
const UNSENT_MS = 1000;

export interface Trial {
  readonly audit: Audit;
  readonly struckAt: number;
}

export interface Measure {
  readonly label: string;
  readonly unit: string;
  /** The most that is allowed. Absent for a figure that is only shown. */
  readonly target?: (mode: Mode) => number | undefined;
  /** The figure is the highest of these. */
  samples(trial: Trial): number[];
}

function probes({ jobs }: History): JobHistory[] {
  return jobs.filter(({ spec }) => PROBES.includes(spec));
}

function dueRuns(jobs: readonly JobHistory[]): RunHistory[] {
  return jobs.flatMap(({ runs }) => [...runs.values()].filter(({ due }) => due));
}

export function delay(target: 'takeover' | 'handover'): Measure {
  return {
    label: 'longest delay of a new run',
    unit: ' ms',
    target: (mode) => mode[target],
    samples({ audit, struckAt }) {
      // A job whose run was cut off waits for the lease, or it might overlap. That is another figure.
      const free = probes(audit.history).filter(({ reports }) => reports.every((it) => it.status !== 'lost'));
      return dueRuns(free).flatMap(({ at, attempts: [first] }) =>
        first && first.start >= struckAt ? first.start - Math.max(at, struckAt) : [],
      );
    },
  };
}

export const rerun: Measure = {
  label: "a 'rerun' run restarts after",
  unit: ' ms',
  target: () => DEFAULT_LEASE_MS + RECOVERY_MS,
  samples: ({ audit, struckAt }) =>
    audit.history.jobs.flatMap(({ reports, runs }) =>
      reports
        .filter(({ status, final }) => status === 'lost' && !final)
        .map(
          ({ at, attempt }) =>
            (runs.get(at)?.attempts.find((it) => it.attempt > attempt)?.start ?? Infinity) - struckAt,
        ),
    ),
};

/** `lease` is what the jobs of the scenario get by default. */
export function recorded(lease: number): Measure {
  return {
    label: "a 'record' run is recorded as lost after",
    unit: ' ms',
    target: () => lease + RECOVERY_MS,
    samples: (trial) =>
      losses(trial.audit.history.jobs).flatMap(({ final, time }) => (final ? time - trial.struckAt : [])),
  };
}

function losses(jobs: readonly JobHistory[]): JobHistory['reports'] {
  return jobs.flatMap(({ reports }) => reports.filter(({ status }) => status === 'lost'));
}

export const lost: Measure = {
  label: 'runs lost or rerun',
  unit: '',
  target: () => 0,
  samples: ({ audit }) => [losses(audit.history.jobs).length],
};

export const survivors: Measure = {
  label: "hourly 'record' runs that were going on, and did not succeed",
  unit: '',
  target: () => 0,
  samples({ audit, struckAt }) {
    const jobs = audit.history.jobs.filter(({ lease }) => lease === DEFAULT_RUN_LEASE_MS);
    const going = dueRuns(jobs).filter(
      ({ attempts: [it] }) => it && it.start < struckAt && struckAt < it.end,
    );
    return going.length === 0
      ? []
      : [going.filter(({ outcomes }) => outcomes[0]?.status !== 'success').length];
  },
};

export const unsent: Measure = {
  label: 'delay of the run that was not sent',
  unit: ' ms',
  target: () => UNSENT_MS,
  samples({ audit: { history } }) {
    const death = history.entries.find((it) => it.type === 'unsent');
    if (!death) return [];
    return history.jobs
      .filter(({ spec }) => death.jobs.includes(spec.name))
      .flatMap((job) => dueRuns([job]).findLast(({ at }) => at <= death.time) ?? [])
      .map(({ at, attempts: [first] }) => (first?.start ?? Infinity) - at);
  },
};

export const damageNoticed: Measure = {
  label: 'the damage is reported after',
  unit: ' ms',
  target: () => RECOVERY_MS,
  samples({ audit, struckAt }) {
    const warning = audit.history.entries.find((it) => it.type === 'event' && it.name === 'job.damaged');
    return warning ? [warning.time - struckAt] : [];
  },
};

function unstarted({ audit }: Trial, wasLost: boolean): number[] {
  const runs = dueRuns(probes(audit.history)).filter(({ attempts }) => attempts.length === 0);
  return [runs.filter(({ outcomes }) => (outcomes[0]?.status === 'lost') === wasLost).length];
}

export const missed: readonly Measure[] = [
  { label: "missed with catchUp 'all'", unit: '', target: () => 0, samples: (it) => unstarted(it, false) },
  { label: 'claimed, then lost before its start', unit: '', samples: (it) => unstarted(it, true) },
];

export const inDoubt: Measure = {
  label: 'instants in doubt, of one job',
  unit: '',
  target: () => 1,
  samples: ({ audit }) =>
    probes(audit.history).map((job) => {
      return dueRuns([job]).filter(({ outcomes }) => outcomes.some((it) => it.status === 'missed')).length;
    }),
};

export const earliest: Measure = {
  label: 'earliest start, before its time by',
  unit: ' ms',
  target: () => EARLY_MS,
  samples: ({ audit }) =>
    audit.history.jobs.flatMap((job) => job.attempts.map(({ at, start }) => at - start)),
};

export const violations: Measure = {
  label: 'doubled, or any other violation',
  unit: '',
  target: () => 0,
  samples: ({ audit }) => [violationsOf(audit).length],
};
