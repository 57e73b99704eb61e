import type { Timeline } from '../schedules/timeline.ts';
import type { Draft } from './draft.ts';
import { shared } from './members.ts';
import type { Plan } from './record.ts';

const TOGETHER_MS = 60_000;

export interface Scheduled {
  readonly fingerprint: string;
  /** The job's instants, given when the fleet first saw it. */
  timelineFrom(since: number): Timeline;
}

/**
 * Lists this replica under its schedule. A schedule goes on from where it was if a live replica declares it,
 * or if it was the last to be declared. Any other is new, and starts at `since`.
 */
export function declare(draft: Draft, job: Scheduled, since: number): Plan {
  const { fingerprint } = job;
  const { record, standing } = draft;
  const { plans } = record;
  let plan = plans.find((candidate) => candidate.fingerprint === fingerprint);
  if (plan?.by.includes(standing.member) && plans.length === 1) return plan;

  const newest = plans.at(-1);
  if (!plan?.by.includes(standing.member)) {
    withdraw(draft);
    if (!plan || (plan.by.length === 0 && plan !== newest)) {
      plan = { fingerprint, since, rests: job.timelineFrom(since).rest !== undefined || undefined, by: [] };
      plans.push(plan);
      record.ended &&= undefined;
    }
    plan.by = shared([...plan.by, standing.member]);
    record.abandonedAt &&= undefined;
    draft.changed = true;
  }
  // Not filter alone, which leaves room for 16 more in every job's record.
  record.plans = plans.filter(({ by }) => by.some((member) => standing.isAlive(member))).slice();
  if (record.plans.length < plans.length) draft.changed = true;
  return plan;
}

/** A job that is saved again starts afresh. */
export function renewSaved(draft: Draft, savedAt: number): void {
  const { record } = draft;
  if (savedAt <= (record.savedAt ?? 0)) return;
  record.savedAt = savedAt;
  record.count = 0;
  record.failures = undefined;
  draft.changed = true;
}

/** Asks for a run because this replica has started, unless it starts together with one that has asked. */
export function boot(draft: Draft): void {
  const { record, now, standing } = draft;
  const isOther = (member: number): boolean => member !== standing.member && standing.isAvailable(member);
  const together =
    now - (record.bootedAt ?? 0) <= TOGETHER_MS && record.plans.some(({ by }) => by.some(isOther));
  if (together || record.waiting.some(({ cause }) => cause === 'boot')) return;
  record.bootedAt = Math.max(now, (record.bootedAt ?? 0) + 1);
  record.waiting.push({
    at: now,
    key: `start-${record.bootedAt}`,
    attempt: 1,
    requested: true,
    cause: 'boot',
  });
  draft.changed = true;
}

export function declares({ record, standing }: Draft): boolean {
  return record.plans.some(({ by }) => by.includes(standing.member));
}

/** Takes this replica, and any that are gone, off every schedule. */
export function withdraw(draft: Draft): void {
  const { record, standing } = draft;
  for (const plan of record.plans) {
    if (plan.by.includes(standing.member)) draft.changed = true;
    plan.by = plan.by.filter((member) => member !== standing.member && standing.isAlive(member));
  }
}

export function isDeclared({ record, standing }: Draft): boolean {
  return record.plans.some(({ by }) => by.some((member) => standing.isAlive(member)));
}
