// Jobs leave a service by being left out of its next release, which tells nobody. So the longest-serving replica
// looks, once an hour, for what nobody has declared for a long time.
import { isDeclared } from '../claims/declare.ts';
import type { Draft } from '../claims/draft.ts';
import { floorOf, type JobRecord } from '../claims/record.ts';
import type { Lane } from '../lane/lane.ts';
import type { Engine } from '../scheduler/engine.ts';
import type { Cancel } from '../time/clock.ts';
import { descriptions, jobOf } from './catalogue.ts';
import { PAUSE } from './pauses.ts';
import { SAVED, savedSpec, unsave } from './saved.ts';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
/** After a rollout has settled, and soon enough for replicas that are replaced several times a day. */
const FIRST_ROUND_MS = 600_000;
/** Longer than any rollback, or any holiday of a service that is scaled to nothing. */
const ABANDONED_MS = 30 * DAY_MS;

export function keepTidy(engine: Engine): Cancel {
  const { clock, log } = engine.settings;
  let rounds = 0;
  let stopped = false;
  let cancel = clock.setTimer(FIRST_ROUND_MS, next);

  async function next(): Promise<void> {
    await round(engine, rounds++ % 24).catch((err: unknown) => log.debug({ err }, 'could not tidy up'));
    if (!stopped) cancel = clock.setTimer(HOUR_MS, next);
  }

  return () => {
    stopped = true;
    cancel();
  };
}

/** `hour` counts from 0 to 23, from this replica's start. */
async function round(engine: Engine, hour: number): Promise<void> {
  if (hour === 23) for (const name of engine.jobs.names()) engine.recorder.describe(name);
  // Without the settings, every saved job would look abandoned.
  await engine.refresh();
  const { main } = engine.lanes;
  for (const lane of engine.lanes.all()) if (lane.membership.isEldest) await tidyRecords(engine, lane);
  if (!main.membership.isEldest) return;
  await unsaveFinished(engine);
  if (hour === 0) await tidyCatalogue(engine);
}

async function tidyRecords(engine: Engine, lane: Lane): Promise<void> {
  const { membership } = lane;
  let cursor: string | undefined;
  do {
    const page = await membership.ask(membership.session.list(cursor));
    const foreign = page.keys.filter(
      (key) => !lane.slots.get(key)?.job && !engine.feed.settings.has(SAVED + key),
    );
    const dropped = await Promise.all(foreign.map((key) => lane.edit(key, abandon)));
    const gone = foreign.filter((_, index) => dropped[index]);
    // A run that was going on when its job was unsaved may have set state since, which no catalogue entry leads to.
    const listed = gone.length > 0 ? await descriptions(engine, gone) : undefined;
    for (const name of gone) if (!listed?.has(name)) engine.recorder.forget(name);
    cursor = page.cursor;
  } while (cursor !== undefined);
}

/** Tells whether the record goes now. */
function abandon(draft: Draft): boolean {
  const { record, now, standing } = draft;
  if (draft.isNew || isDeclared(draft)) return false;
  if (record.places) {
    const places = record.places.filter(([member]) => standing.isAlive(member));
    record.places = places.length > 0 ? places : undefined;
  } else if (record.abandonedAt === undefined) {
    record.abandonedAt = now;
    draft.changed = true;
  } else if (now - record.abandonedAt >= (record.savedAt === undefined ? ABANDONED_MS : HOUR_MS)) {
    // The record of a job that is no longer saved has only to outlive the replicas that still think it is.
    draft.dropping = true;
  }
  return draft.dropping;
}

/** A saved job that will not be due again stays for a day, so that people can see how it went. */
async function unsaveFinished(engine: Engine): Promise<void> {
  const before = engine.now() - DAY_MS;
  const keys = [...engine.feed.settings.keys()].filter((key) => key.startsWith(SAVED));
  const names = keys.map((key) => key.slice(SAVED.length));
  const records = await engine.lanes.peek(names);
  // A job that has just been saved again must not go.
  await engine.refresh();
  await unsave(
    engine,
    names.filter((name, index) => isFinished(engine, name, records[index], before)),
  );
}

function isFinished(engine: Engine, name: string, record: JobRecord | undefined, before: number): boolean {
  try {
    const spec = savedSpec(engine, name);
    if (!record || spec?.schedule === undefined || record.savedAt !== spec.saved?.at) return false;
    const pausedUntil = engine.pauses.untilOf(name, spec.options.paused);
    const lastActive = Math.max(record.fence / 1000, record.savedAt ?? 0, pausedUntil);
    if (record.held.length + record.waiting.length > 0 || lastActive > before) return false;
    const job = jobOf(engine, spec);
    const position = Math.max(record.cursor, pausedUntil, ...record.plans.map(floorOf));
    return record.ended || record.count >= job.maxRuns || job.timelineAt(0).next(position) === Infinity;
  } catch {
    // A later release saved it, with a schedule that this one cannot read.
    return false;
  }
}

async function tidyCatalogue(engine: Engine): Promise<void> {
  const before = engine.now() - ABANDONED_MS;
  const stale = [...(await descriptions(engine)).values()].filter(
    ({ name, seenAt, saved }) =>
      !engine.jobs.get(name) && !engine.feed.settings.has(SAVED + name) && (saved || seenAt < before),
  );
  for (const { name } of stale) engine.recorder.forget(name);
  await engine.put(stale.map(({ name }) => [PAUSE + name, undefined]));
}
