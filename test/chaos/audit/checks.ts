// Each check gives a sentence for every violation in one job's history. A known limit is excused only where
// the journal shows the fault that it takes.
import { DAMAGED_JOB, instantsOf, type JobSpec } from '../jobs.ts';
import type { Entry, Reported } from '../journal.ts';
import { REACTION_MS } from './harms.ts';
import type { Attempt, History, JobHistory } from './history.ts';

export type Check = (job: JobHistory, history: History) => Iterable<string>;

export const EARLY_MS = 50;
/** What a claim and its release may add to the length of a run. */
const CLAIM_MS = 50;

function show({ at, attempt, process, fence, start }: Attempt): string {
  return `${at} attempt ${attempt} (process ${process}, fence ${fence}, started ${start})`;
}

function told({ status, reason, process, time }: Entry<Reported>): string {
  return `${status}${reason ? `/${reason}` : ''} (process ${process}, at ${time})`;
}

function saysNotRun({ status }: Reported): boolean {
  return status === 'missed' || status === 'skipped';
}

function isInDoubt({ job, at, reason, process, time }: Entry<Reported>, { harms }: History): boolean {
  if (reason !== 'data-lost') return false;
  return (
    harms.any(process, 0, time, 'wiped') || (job === DAMAGED_JOB && harms.any(process, at, time, 'damaged'))
  );
}

/** Who had claimed the instant when damage destroyed the claim. From then on nobody else knew of the run. */
function soleWitness(
  { name }: JobSpec,
  at: number,
  { entries }: History,
): { owner: string; time: number } | undefined {
  if (name !== DAMAGED_JOB) return undefined;
  return entries.filter((it) => it.type === 'destroyed').findLast((it) => it.at <= at && at <= it.through);
}

/** Whether damage had destroyed the attempt's claim by `time`. Nothing then orders it with the job's other runs. */
function isAdrift(spec: JobSpec, { at }: Attempt, time: number, history: History): boolean {
  return (soleWitness(spec, at, history)?.time ?? Infinity) <= time;
}

/** A second start is a rerun only if the job asks for that, and a fault cost the attempt its lease. */
export const doubled: Check = function* ({ spec, lease, runs }, { harms }) {
  for (const { attempts } of runs.values()) {
    const sorted = attempts.toSorted((a, b) => a.attempt - b.attempt);
    for (const [index, later] of sorted.entries()) {
      const earlier = sorted[index - 1];
      if (!earlier) continue;
      const isRerun = spec.options.onCrash === 'rerun' && later.attempt > earlier.attempt;
      if (isRerun && harms.mayLose(spec.name, earlier.process, earlier.start, earlier.end, lease)) continue;
      yield `${show(later)} repeats ${show(earlier)}`;
    }
  }
};

/** A run is lost only with its process, or once that has gone unheard for the run's lease. */
export const lostEarly: Check = function* ({ spec, lease, runs, reports }, history) {
  const { harms } = history;
  for (const report of reports) {
    const { at, fence, owner, status, time } = report;
    if (status !== 'lost' || isInDoubt(report, history)) continue;
    const started = runs.get(at)?.attempts.find((it) => it.fence === fence);
    // Until its task starts, a run has only its replica's lease.
    const excused = started
      ? harms.mayLose(spec.name, started.process, started.start, Math.min(started.end, time), lease)
      : harms.mayLose(spec.name, owner, at, time);
    if (!excused) yield `${started ? show(started) : `${at} of process ${owner}`} is ${told(report)}`;
  }
};

/** A run is forgotten only if damage destroys its claim, and its owner dies or had never got word of the claim. */
export const unaccounted: Check = function* ({ spec, runs }, history) {
  const { harms } = history;
  for (const { at, due, attempts, outcomes } of runs.values()) {
    if (!due || outcomes.length > 0) continue;
    const witness = soleWitness(spec, at, history);
    if (witness && harms.mayForget(witness.owner, at, witness.time, attempts.length > 0)) continue;
    yield attempts[0] ? `${show(attempts[0])} has no outcome` : `${at} neither started nor was reported`;
  }
};

export const early: Check = function* ({ attempts }) {
  for (const attempt of attempts) {
    const by = attempt.at - attempt.start;
    if (by > EARLY_MS) yield `${show(attempt)} is ${by} ms early`;
  }
};

/** A task that stands still while its lease runs out cannot be told. It has to end as soon as it can. */
export const overlaps: Check = function* ({ spec, lease, attempts }, history) {
  const { harms } = history;
  if (spec.options.overlap === 'allow') return;
  let going: Attempt[] = [];
  for (const later of attempts) {
    going = going.filter(({ end }) => end > later.start);
    for (const earlier of going) {
      const { process, start, end } = earlier;
      if ([earlier, later].some((it) => isAdrift(spec, it, later.start, history))) continue;
      const stoodStill = (time: number): boolean =>
        harms.any(process, Math.max(start, time - REACTION_MS), time, 'frozen', 'blocked');
      if (stoodStill(later.start) && stoodStill(end) && harms.unheard(process, start, later.start, lease))
        continue;
      yield `${show(later)} overlaps ${show(earlier)}, which ended ${earlier.end}`;
    }
    going.push(later);
  }
};

/** Runs that may overlap start in any order, so theirs are compared only where the order of claims is known. */
export const fenceOrder: Check = function* ({ spec, attempts }, history) {
  const serial = spec.options.overlap !== 'allow';
  for (const [index, later] of attempts.entries()) {
    if (isAdrift(spec, later, later.start, history)) continue;
    const rival = attempts.find(({ at, attempt, fence, start }, place) => {
      if (place >= index || fence < later.fence) return false;
      return (
        serial || fence === later.fence || start < later.at || (at === later.at && attempt < later.attempt)
      );
    });
    if (rival) yield `${show(later)} has no higher fence than ${show(rival)}`;
  }
};

/** A backlog goes in order, and a rerun before any newer instant. */
export const runOrder: Check = function* ({ spec, attempts }, history) {
  if (spec.options.overlap === 'allow') return;
  for (const [index, later] of attempts.entries()) {
    if (isAdrift(spec, later, later.start, history)) continue;
    const earlier = attempts[index - 1];
    if (earlier && earlier.at > later.at) yield `${show(later)} came after ${show(earlier)}`;
  }
};

/** Runs that were reported, but that the job's options say should have run. */
export const dropped: Check = function* ({ spec, runs, attempts, reports }, history) {
  const { catchUp, onCrash, overlap = 'skip' } = spec.options;
  // To its scheduler a run goes on until it has seen the task end.
  const seenEnding = ({ fence, process, end }: Attempt): number =>
    Math.max(end, reports.find((it) => it.fence === fence && it.process === process)?.time ?? 0);
  // A long run may make the next one skip. A run that is merely late may not: that is the fault's doing.
  const fellInRun = (at: number): boolean => {
    const last = attempts.findLast((it) => it.at < at && it.start <= at);
    return last !== undefined && at - last.at <= seenEnding(last) - last.start + CLAIM_MS;
  };
  for (const { at, outcomes } of runs.values()) {
    const [outcome] = outcomes;
    if (!outcome || isInDoubt(outcome, history)) continue;
    if (onCrash === 'rerun' && outcome.status === 'lost' && outcome.reason !== 'crash-loop') {
      yield `${at} was not rerun: ${told(outcome)}`;
    } else if (catchUp === 'all' && saysNotRun(outcome)) {
      if (overlap === 'skip' && outcome.reason === 'overlap' && fellInRun(at)) continue;
      yield `${at} was not caught up: ${told(outcome)}`;
    }
  }
};

/** A process that aborted a run, and had not stood still, knows that the cause was its connection. */
function isFalseCrash(report: Entry<Reported>, attempts: readonly Attempt[], { harms }: History): boolean {
  const { process, fence, reason } = report;
  const own = attempts.find((it) => it.fence === fence && it.process === process && it.aborted);
  return (
    reason === 'crash' && !!own && !harms.any(process, own.start - REACTION_MS, own.end, 'frozen', 'blocked')
  );
}

/** Reports that the tasks' own entries contradict, and second reports with no fault to explain them. */
export const misreported: Check = function* ({ spec, runs, reports }, history) {
  for (const report of reports) {
    const { at, through = at, count, reason } = report;
    const instants = instantsOf(spec, at, through).length;
    if (instants !== count) yield `${at} to ${through} holds ${instants} instants, not ${count}`;
    if (reason === 'data-lost' && !isInDoubt(report, history))
      yield `${at} is ${told(report)} with no data lost`;
    if (isFalseCrash(report, runs.get(at)?.attempts ?? [], history))
      yield `${at} is ${told(report)}, not disconnected`;
  }
  for (const run of runs.values()) {
    const [started] = run.attempts;
    const outcomes = run.outcomes.filter((outcome) => !isInDoubt(outcome, history));
    for (const [index, outcome] of outcomes.entries()) {
      if (started && saysNotRun(outcome)) yield `${show(started)} is reported ${told(outcome)}`;
      if (!started && outcome.status === 'success') yield `${run.at} never started, yet is ${told(outcome)}`;
      const before = outcomes[index - 1];
      if (before && !history.harms.mayLose(spec.name, before.process, before.time, before.time)) {
        yield `${run.at} is reported twice: ${told(before)} and ${told(outcome)}`;
      }
    }
  }
};
