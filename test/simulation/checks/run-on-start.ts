// `runOnStart` makes one run for replicas that start within a minute and are up together.
import type { Life, OpenRun, Write } from '../journal.ts';
import { type Evidence, overlaps, SETTINGS_REACH_MS } from './evidence.ts';
import { lossesOf } from './losses.ts';
import { pausesOf } from './not-due.ts';

/** A replica that is unheard for this long does not count as up. */
const SILENCE_MS = 1600;

export function* runsOnStart(job: Evidence): Iterable<string> {
  if (!job.plan?.options.runOnStart) return;
  const firsts = job.writes
    .filter(({ declares }) => declares)
    .filter((it, _, all) => all.find(({ host }) => host === it.host) === it);
  for (const [index, { host, at, open }] of firsts.entries()) {
    const isAlone = !firsts
      .slice(0, index)
      .some((other) => wasHeard(other.host, host.up.from - SILENCE_MS, at));
    if (isAlone && !open.some(isStartRun) && !mayBePaused(job, host.up.from, at))
      yield `${host.name} started alone at ${host.up.from}, and asked for no run of ${job.name}`;
  }
  for (const [id, { at }] of startRunsOf(job)) {
    if (job.stories.has(id) || lossesOf(job, { id, instant: undefined }).length > 0) continue;
    const goneAt = job.writes.find(
      (it) => it.at >= at && !it.open.some(({ key }) => key === job.keyOf(id)),
    )?.at;
    if (goneAt === undefined || !mayBePaused(job, at, goneAt)) yield `${id} was neither run nor reported`;
  }
}

export function* runsOnStartOnce(job: Evidence): Iterable<string> {
  const runs = [...startRunsOf(job)];
  for (const [index, [id, write]] of runs.entries()) {
    if (!job.plan?.options.runOnStart) yield `${id} is of a job without runOnStart`;
    const earlier = runs
      .slice(0, index)
      .map(([, it]) => it)
      .filter(({ at }) => !job.isForgotten(at, write.at));
    const isReadded = job.journal.removals.some((it) => it.job === job.name && it.host === write.host);
    if (earlier.some(({ host }) => host === write.host) && !isReadded)
      yield `${id} is the second that ${write.host.name} asked for`;
    else if (earlier.length > 0 && hasCompany(job, write))
      yield `${id} was asked for while another replica was up`;
  }
}

/** By id, with the write that asked for each. */
export function startRunsOf({ name, writes }: Evidence): Map<string, Write> {
  const runs = new Map<string, Write>();
  for (const write of writes) {
    for (const { key } of write.open.filter(isStartRun)) {
      if (!runs.has(`${name}@${key}`)) runs.set(`${name}@${key}`, write);
    }
  }
  return runs;
}

/** Whether another replica has declared the job, and has been heard without a break since before the writer started. */
function hasCompany(job: Evidence, write: Write): boolean {
  return job.writes.slice(0, job.writes.indexOf(write)).some(({ host, declares, at }) => {
    if (!declares || host === write.host || host.up.to <= write.at || job.isForgotten(at, write.at))
      return false;
    if (host.departures.some((time) => at <= time && time <= write.at)) return false;
    if (job.journal.removals.some((it) => it.job === job.name && it.host === host && it.at <= write.at))
      return false;
    const beats = [...host.renewals.filter((time) => time <= write.at), write.at];
    return beats.every(
      (time, index) => time < write.host.up.from || time - (beats[index - 1] ?? time) < SILENCE_MS,
    );
  });
}

function wasHeard({ renewals }: Life, from: number, to: number): boolean {
  return renewals.some((time) => from <= time && time <= to);
}

/** A paused job does not run at a start. */
function mayBePaused(job: Evidence, from: number, to: number): boolean {
  return pausesOf(job).some((pause) => overlaps(pause, { from: from - SETTINGS_REACH_MS, to }));
}

function isStartRun({ key }: OpenRun): boolean {
  return key?.startsWith('start-') === true;
}
