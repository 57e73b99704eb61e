// Each check gives a sentence for every violation in one job's history. A known limit is excused only where
// the journal shows the fault that it takes.
import { instantsOf } from '../jobs.ts';
import type { Entry, Reported } from '../journal.ts';
import type { Attempt, History, JobHistory } from './history.ts';

export type Check = (job: JobHistory, history: History) => Iterable<string>;

export const EARLY_MS = 50;
/** What a claim and its release may add to the length of a run. */
const CLAIM_MS = 50;
/** How long a replica gets to give up a claim, or to end its task on waking from a freeze. */
const REACTION_MS = 1000;

function show({ at, attempt, process, fence, start }: Attempt): string {
  return `${at} attempt ${attempt} (process ${process}, fence ${fence}, started ${start})`;
}

function told({ status, reason, process, time }: Entry<Reported>): string {
  return `${status}${reason ? `/${reason}` : ''} (process ${process}, at ${time})`;
}

function saysNotRun({ status }: Reported): boolean {
  return status === 'missed' || status === 'skipped';
}

function isInDoubt({ reason, process, time }: Entry<Reported>, history: History): boolean {
  return reason === 'data-lost' && history.harmed(process, 0, time, 'wiped');
}

/** A second start is a rerun only if the job asks for that, and a fault cut off the attempt or its release. */
export const doubled: Check = function* ({ spec, runs }, history) {
  for (const { attempts } of runs.values()) {
    const sorted = attempts.toSorted((a, b) => a.attempt - b.attempt);
    for (const [index, later] of sorted.entries()) {
      const earlier = sorted[index - 1];
      if (!earlier) continue;
      const { aborted, process, start, end } = earlier;
      const cutOff = aborted || history.harmed(process, start, Math.min(end + REACTION_MS, later.start));
      if (spec.options.onCrash === 'rerun' && later.attempt > earlier.attempt && cutOff) continue;
      yield `${show(later)} repeats ${show(earlier)}`;
    }
  }
};

export const unaccounted: Check = function* ({ runs }) {
  for (const { at, due, attempts, outcomes } of runs.values()) {
    if (!due || outcomes.length > 0) continue;
    yield attempts[0] ? `${show(attempts[0])} has no outcome` : `${at} neither started nor was reported`;
  }
};

export const early: Check = function* ({ attempts }) {
  for (const attempt of attempts) {
    const by = attempt.at - attempt.start;
    if (by > EARLY_MS) yield `${show(attempt)} is ${by} ms early`;
  }
};

/** A frozen task cannot be kept from overlapping, but it has to end as soon as it wakes. */
export const overlaps: Check = function* ({ spec, attempts }, history) {
  if (spec.options.overlap === 'allow') return;
  let going: Attempt[] = [];
  for (const later of attempts) {
    going = going.filter(({ end }) => end > later.start);
    for (const earlier of going) {
      const frozenAt = (time: number): boolean =>
        history.harmed(earlier.process, Math.max(earlier.start, time - REACTION_MS), time, 'frozen');
      if (frozenAt(later.start) && frozenAt(earlier.end)) continue;
      yield `${show(later)} overlaps ${show(earlier)}, which ended ${earlier.end}`;
    }
    going.push(later);
  }
};

/** Runs that may overlap start in any order, so theirs are compared only where the order of claims is known. */
export const fenceOrder: Check = function* ({ spec, attempts }) {
  const serial = spec.options.overlap !== 'allow';
  for (const [index, later] of attempts.entries()) {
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
export const runOrder: Check = function* ({ spec, attempts }) {
  if (spec.options.overlap === 'allow') return;
  for (const [index, later] of attempts.entries()) {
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

/** Reports that the tasks' own entries contradict, and second reports with no fault to explain them. */
export const misreported: Check = function* ({ spec, runs, reports }, history) {
  for (const report of reports) {
    const { at, through = at, count, reason } = report;
    const instants = instantsOf(spec, at, through).length;
    if (instants !== count) yield `${at} to ${through} holds ${instants} instants, not ${count}`;
    if (reason === 'data-lost' && !isInDoubt(report, history)) yield `${at} is ${told(report)} with no wipe`;
  }
  for (const run of runs.values()) {
    const [started] = run.attempts;
    const outcomes = run.outcomes.filter((outcome) => !isInDoubt(outcome, history));
    for (const [index, outcome] of outcomes.entries()) {
      if (started && saysNotRun(outcome)) yield `${show(started)} is reported ${told(outcome)}`;
      if (!started && outcome.status === 'success') yield `${run.at} never started, yet is ${told(outcome)}`;
      const before = outcomes[index - 1];
      if (before && !history.harmed(before.process, before.time - REACTION_MS, before.time + REACTION_MS)) {
        yield `${run.at} is reported twice: ${told(before)} and ${told(outcome)}`;
      }
    }
  }
};
