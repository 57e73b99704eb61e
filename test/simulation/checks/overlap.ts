// A run counts from its start until it ends, its signal aborts or its process dies, and not while that is frozen.
// It does count while only its event loop is blocked.
import type { Attempt, Journal, Span } from '../journal.ts';
import { type Evidence, endOf, nameOf } from './evidence.ts';
import { isKeptAlive } from './silences.ts';

type Stint = Span & { readonly attempt: Attempt };

export function* noOverlap(job: Evidence): Iterable<string> {
  if (job.plan?.options.overlap !== 'allow') yield* crowds(job.journal, job.attempts, 1, true);
}

export function* groupsHold(journal: Journal): Iterable<string> {
  const groups = new Map(journal.scenario.jobs.map(({ name, options }) => [name, options.group]));
  for (const group of new Set(groups.values())) {
    if (!group) continue;
    const members = journal.attempts.filter(({ job }) => groups.get(job)?.name === group.name);
    yield* crowds(journal, members, group.limit, true);
  }
}

export function* concurrencyHolds(journal: Journal): Iterable<string> {
  const { concurrency } = journal.scenario;
  if (!concurrency) return;
  for (const host of new Set(journal.attempts.map((attempt) => attempt.host))) {
    const own = journal.attempts.filter((attempt) => attempt.host === host);
    yield* crowds(journal, own, concurrency.limit, false);
  }
}

function* crowds(journal: Journal, attempts: Attempt[], limit: number, isShared: boolean): Iterable<string> {
  let going: Stint[] = [];
  for (const stint of attempts
    .flatMap((attempt) => stintsOf(journal, attempt))
    .sort((a, b) => a.from - b.from)) {
    going = [...going.filter(({ to }) => to > stint.from), stint];
    if (going.length <= limit) continue;
    const known = going.filter(({ attempt }) => !isShared || !isUnknown(journal, attempt, stint.from));
    if (known.length > limit)
      yield `at ${stint.from}: ${known.map(({ attempt }) => nameOf(attempt)).join(', ')}`;
  }
}

/**
 * Whether the locker has lost the claim, and the replica may not have heard yet. It hears within a lease of
 * the locker's noticing, and a rollback may never be noticed.
 */
function isUnknown(journal: Journal, attempt: Attempt, now: number): boolean {
  const { losses, grants, scenario } = journal;
  const claimedAt = grants.find(({ job, fence }) => job === attempt.job && fence === attempt.fence)?.at ?? 0;
  return losses.some(
    (loss) =>
      !loss.job && claimedAt <= endOf(loss) && loss.to <= now && now <= loss.noticedAt + scenario.lease,
  );
}

function stintsOf(journal: Journal, attempt: Attempt): Stint[] {
  const { startedAt, until, host } = attempt;
  const freezes = host.freezes.filter(
    (it) => it.to > startedAt && it.from < until && !isKeptAlive(journal, host, it),
  );
  const starts = [startedAt, ...freezes.map(({ to }) => to)];
  const stints = starts.map((from, index) => ({ attempt, from, to: freezes[index]?.from ?? until }));
  // A run that is aborted as its process wakes has not gone on. One that starts counts, however short.
  return stints.filter(({ from, to }, index) => index === 0 || from < to);
}
