// A run goes on for as long as its lease allows, and no longer.
import type { Attempt, Life, Span } from '../journal.ts';
import { lastInstantOf } from '../scenario.ts';
import { type Evidence, endOf, nameOf, overlaps } from './evidence.ts';
import { isKeptAlive, silencesOf } from './silences.ts';

const TRUSTED_SHARE = 0.9;
const RERUN_MS = 2000;
/** By then the replicas are back from an earlier fault. */
const SETTLED_MS = 3000;

/** The least and the most that a run's lease can be. */
function leaseOf({ plan, grids, journal: { scenario } }: Evidence, { instant }: Attempt): Span {
  const { lease, defaultRunLease = lease } = scenario;
  const between = (least: number, most: number): Span => ({
    from: Math.max(lease, least),
    to: Math.max(lease, most),
  });
  if (plan?.options.lease !== undefined) return between(plan.options.lease, plan.options.lease);
  if (!plan || plan.options.onCrash === 'rerun') return between(0, 0);
  if (!plan.rhythm) return between(defaultRunLease, defaultRunLease);
  const [grid] = grids;
  if (!grid || instant === undefined || plan.newRhythm) return between(0, defaultRunLease);
  const gap = Math.min(
    instant + grid.every > lastInstantOf(scenario) ? Infinity : grid.every,
    defaultRunLease,
  );
  return between(gap, gap);
}

export function* abortedInTime(job: Evidence): Iterable<string> {
  for (const attempt of job.attempts) {
    const { host, startedAt, until } = attempt;
    if (until === startedAt) continue;
    const trust = (TRUSTED_SHARE * leaseOf(job, attempt).to) / (1 - job.journal.scenario.drift) + 2;
    const beats = [...host.renewals, ...host.extensions].sort((a, b) => a - b);
    const last = beats.find((at, index) => {
      const deadline = thawOf(host, at + trust);
      return startedAt <= deadline && deadline < Math.min(until, beats[index + 1] ?? Infinity);
    });
    if (last !== undefined) yield `${nameOf(attempt)} went on until ${until}, unheard since ${last}`;
  }
}

/** A process that stands still can abort nothing. */
function thawOf({ freezes }: Life, time: number): number {
  return freezes.reduce((at, { from, to }) => (from <= at ? Math.max(at, to) : at), time);
}

export function* runsOutliveOutages(job: Evidence): Iterable<string> {
  for (const attempt of job.attempts) {
    if (isHarmed(job, attempt) && isSafe(job, attempt)) yield `${nameOf(attempt)} was lost within its lease`;
  }
}

export function* blocksHarmNoRun(job: Evidence): Iterable<string> {
  for (const attempt of job.attempts) {
    if (wasBlocked(job, attempt) && isHarmed(job, attempt) && isSafe(job, attempt))
      yield `${nameOf(attempt)} was lost to a blocked loop`;
  }
}

export function wasBlocked({ journal }: Evidence, { host, startedAt, until }: Attempt): boolean {
  return host.freezes.some((it) => startedAt <= it.from && it.from < until && isKeptAlive(journal, host, it));
}

function isHarmed(job: Evidence, { id, fence, abortedBy }: Attempt): boolean {
  const reports = job.stories.get(id)?.reports ?? [];
  return (
    abortedBy === 'LEASE_LOST' || reports.some(({ run }) => run.fence === fence && run.status === 'lost')
  );
}

/** Whether its replica stayed up and kept its data, and was never unheard for nine tenths of the run's lease. */
export function isSafe(job: Evidence, attempt: Attempt): boolean {
  const { journal } = job;
  const { drift, latency } = journal.scenario;
  const life = {
    from: job.claimedAt(attempt),
    to: thawOf(attempt.host, attempt.endedAt + 8 * latency) + 8 * latency,
  };
  const silences = silencesOf(journal, attempt.host).filter((silence) => overlaps(silence, life));
  // Its outcome waits for the end of the silence.
  const span = { from: life.from, to: Math.max(life.to, ...silences.map(({ to }) => to)) };
  if (attempt.host.up.to <= span.to || job.isForgotten(span.from, span.to)) return false;
  if (journal.losses.some((loss) => overlaps({ from: loss.cut, to: endOf(loss) }, span))) return false;
  if (journal.troubles.some((it) => it.kind === 'damage' && overlaps(it, span))) return false;
  const trust = TRUSTED_SHARE * leaseOf(job, attempt).from * (1 - drift);
  return silences.every(({ from, to }) => to - from < trust);
}

export function* rerunsAreSoon(job: Evidence): Iterable<string> {
  for (const { attempt, deadline } of rerunsOwedBy(job)) {
    const next = job.stories.get(attempt.id)?.attempts.find((it) => it.attempt > attempt.attempt);
    const hookCall = job.hookCalls.find(({ id, from }) => id === attempt.id && from >= attempt.until);
    if (Math.min(next?.startedAt ?? Infinity, hookCall?.from ?? Infinity) > deadline)
      yield `${nameOf(attempt)} was killed at ${attempt.until}, and not run again by ${deadline}`;
  }
}

/** The runs that a kill cut off, with another replica there to run them and nothing in its way. */
export function rerunsOwedBy(job: Evidence): Array<{ attempt: Attempt; deadline: number }> {
  const { journal, plan } = job;
  const { scenario, troubles, losses } = journal;
  const { onCrash, overlap, group, pauseAfterFailures } = plan?.options ?? {};
  if (onCrash !== 'rerun' || overlap === 'replace' || group || pauseAfterFailures || scenario.concurrency)
    return [];
  return job.attempts.flatMap((attempt) => {
    const { host, until, outcome, abortedBy } = attempt;
    if (outcome || abortedBy || until !== host.up.to || attempt.attempt > 1) return [];
    const deadline = until + leaseOf(job, attempt).to + RERUN_MS + 8 * scenario.latency;
    const span = { from: until - SETTLED_MS, to: deadline };
    const isOwn = (it: (typeof troubles)[number]): boolean =>
      it.kind === 'crash' && it.from === until && it.replica === host.replica;
    if (troubles.some((it) => !isOwn(it) && overlaps(it, span)) || losses.some(({ to }) => to <= deadline))
      return [];
    if (scenario.steps.some((it) => it.kind === 'cancel' && it.job === job.name)) return [];
    const isThere = job.declarations.some(
      (it) =>
        it.from < until &&
        Math.min(it.to, it.host.up.to) > deadline &&
        !(scenario.queue && (it.host.replica ?? 0) >= 2),
    );
    return isThere && !plan?.absentFrom ? [{ attempt, deadline }] : [];
  });
}
