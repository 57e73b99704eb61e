// Jobs leave a service by being left out of its next release, which tells nobody. So the longest-serving replica
// looks, once an hour, for what nobody has declared for a long time.
import type { Logger } from 'pino';
import type { Coordinator } from '../coordinator/coordinator.ts';
import type { Coordinators } from '../coordinator/coordinators.ts';
import { readCatalogue } from '../history/catalogue.ts';
import type { HistoryWriter } from '../history/history-writer.ts';
import type { StoreLink } from '../ports/store-link.ts';
import { activeSchedule, registrationOf } from '../protocol/next-run.ts';
import type { JobRecord } from '../protocol/record.ts';
import { ABANDONED_MS, expireAbandoned, isFinishedSince } from '../protocol/retention.ts';
import type { JobRegistry } from '../registry/job-registry.ts';
import { deleteSavedJobs } from '../registry/saved-jobs.ts';
import type { SettingsCache } from '../registry/settings-cache.ts';
import type { Cancel, Clock } from '../time/clock.ts';
import type { SolocronError } from '../util/errors.ts';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
/** After a rollout has settled, and soon enough for replicas that are replaced several times a day. */
const FIRST_ROUND_MS = 600_000;

export interface MaintenanceParts {
  readonly jobs: JobRegistry;
  readonly settings: SettingsCache;
  readonly store: StoreLink;
  readonly history: HistoryWriter;
  readonly coordinators: Coordinators;
}

export function startMaintenance(parts: MaintenanceParts, clock: Clock, log: Logger): Cancel {
  let rounds = 0;
  let stopped = false;
  let cancel = clock.setTimer(FIRST_ROUND_MS, next);

  async function next(): Promise<void> {
    await round(parts, rounds++ % 24).catch((err: unknown) => log.debug({ err }, 'could not tidy up'));
    if (!stopped) cancel = clock.setTimer(HOUR_MS, next);
  }

  return () => {
    stopped = true;
    cancel();
  };
}

/** `hour` counts from 0 to 23, from this replica's start. */
async function round(parts: MaintenanceParts, hour: number): Promise<void> {
  const { jobs, settings, history, coordinators } = parts;
  if (hour === 23) for (const name of jobs.names()) history.describe(name);
  // Without the settings, every saved job would look abandoned.
  await Promise.all([settings.refresh(), coordinators.learnTime()]);
  for (const coordinator of coordinators.all()) {
    if (coordinator.membership.isOldest) await expireRecords(coordinator, parts);
  }
  if (!coordinators.main.membership.isOldest) return;
  await deleteFinished(parts);
  if (hour === 0) await expireCatalogue(parts, coordinators.now());
}

async function expireRecords(
  coordinator: Coordinator,
  { settings, store, history }: Pick<MaintenanceParts, 'settings' | 'store' | 'history'>,
): Promise<void> {
  const { membership, entries } = coordinator;
  let cursor: string | undefined;
  do {
    const page = await membership.ask((session) => session.list(cursor));
    const foreign = page.keys.filter((key) => !entries.get(key)?.job && !settings.has('saved', key));
    const dropped = await Promise.all(
      foreign.map((key) => coordinator.edit(key, expireAbandoned).catch(unlessDamaged)),
    );
    const gone = foreign.filter((_, index) => dropped[index]);
    // A run that was going on when its job was unsaved may have set state since, which no catalogue entry leads to.
    const listed = gone.length > 0 ? await readCatalogue(store, gone) : undefined;
    for (const name of gone) if (!listed?.has(name)) history.forget(name);
    cursor = page.cursor;
  } while (cursor !== undefined);
}

/** One damaged record must not keep the others from being cleaned up. */
function unlessDamaged(error: unknown): false {
  if ((error as SolocronError).code === 'INVALID_DATA') return false;
  throw error;
}

/** A saved job that will not be due again stays for a day, so that people can see how it went. */
async function deleteFinished({
  jobs,
  settings,
  history,
  coordinators,
}: Omit<MaintenanceParts, 'store'>): Promise<void> {
  const dayAgo = coordinators.now() - DAY_MS;
  const names = settings.savedNames();
  const records = await coordinators.peek(names);
  // A job that has just been saved again must not go.
  await settings.refresh();

  function isFinished(name: string, record: JobRecord | undefined): boolean {
    try {
      const spec = settings.savedJob(name);
      if (!record || spec?.schedule === undefined || record.savedAt !== spec.saved?.at) return false;
      const job = jobs.inspect(spec);
      const registration = registrationOf(record, job) ?? { since: 0 };
      const pausedUntil = settings.pausedUntil(name, spec.options.paused);
      return isFinishedSince(
        record,
        activeSchedule(job, job.timelineAt(0), registration, pausedUntil),
        dayAgo,
      );
    } catch {
      // A later release saved it, with a schedule that this one cannot read.
      return false;
    }
  }

  const finished = names.filter((name, index) => isFinished(name, records[index]));
  for (const name of await deleteSavedJobs(settings, finished))
    if (!jobs.declared.has(name)) history.forget(name);
}

async function expireCatalogue(
  { jobs, settings, store, history }: Omit<MaintenanceParts, 'coordinators'>,
  now: number,
): Promise<void> {
  const stale = [...(await readCatalogue(store)).values()].filter(
    ({ name, seenAt, saved }) =>
      !jobs.get(name) && !settings.has('saved', name) && (saved || seenAt < now - ABANDONED_MS),
  );
  for (const { name } of stale) history.forget(name);
  await settings.put(stale.map(({ name }) => ({ kind: 'pause', job: name })));
}
