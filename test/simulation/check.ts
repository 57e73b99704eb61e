import {
  instantsAccountedFor,
  nothingIsStuck,
  requestsAccountedFor,
  restsEnd,
  runsEnd,
} from './checks/accounts.ts';
import { backfillsHold } from './checks/backfills.ts';
import { earlyRunsHold } from './checks/early-runs.ts';
import { type Evidence, evidenceOf } from './checks/evidence.ts';
import { failuresPause, onlyFailuresPause } from './checks/failures.ts';
import { abortedInTime, blocksHarmNoRun, rerunsAreSoon, runsOutliveOutages } from './checks/leases.ts';
import { runsStartWhenCalm } from './checks/liveness.ts';
import { concurrencyHolds, groupsHold, noOverlap } from './checks/overlap.ts';
import { nothingMissed, reportedOnce, reportsAreTrue } from './checks/reports.ts';
import { runsOnStart, runsOnStartOnce } from './checks/run-on-start.ts';
import * as starts from './checks/starts.ts';
import { unsavesHold } from './checks/unsaves.ts';
import type { Journal } from './journal.ts';

const OF_A_JOB: Record<string, (job: Evidence) => Iterable<string>> = {
  ...starts,
  ...{ abortedInTime, blocksHarmNoRun, rerunsAreSoon, runsOutliveOutages },
  ...{ noOverlap, reportedOnce, reportsAreTrue, nothingMissed },
  ...{ instantsAccountedFor, requestsAccountedFor, runsEnd, nothingIsStuck, restsEnd, runsStartWhenCalm },
  ...{
    backfillsHold,
    earlyRunsHold,
    unsavesHold,
    runsOnStart,
    runsOnStartOnce,
    failuresPause,
    onlyFailuresPause,
  },
};
const OF_THE_FLEET: Record<string, (journal: Journal) => Iterable<string>> = {
  groupsHold,
  concurrencyHolds,
  noMishap: ({ mishaps }) => mishaps,
};

/** Every way in which the promise was broken, each as "name of the check: what happened". */
export function check(journal: Journal, jobs: readonly Evidence[] = evidenceOf(journal)): string[] {
  return [...jobs.flatMap((job) => apply(OF_A_JOB, job)), ...apply(OF_THE_FLEET, journal)];
}

/** The names of the checks that fail, each once. */
export function failedChecks(journal: Journal): string[] {
  return [...new Set(check(journal).map((text) => text.slice(0, text.indexOf(':'))))];
}

function apply<T>(checks: Record<string, (subject: T) => Iterable<string>>, subject: T): string[] {
  return Object.entries(checks).flatMap(([name, find]) =>
    [...find(subject)].map((text) => `${name}: ${text}`),
  );
}
