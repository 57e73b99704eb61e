import {
  afterCompletion,
  createScheduler,
  every,
  type JobDefinition,
  type Run,
  type Scheduler,
  type SchedulerEvent,
  type Task,
} from '@solocron/core';
import type { FakeClock } from '@solocron/core/testing';
import { type Logger, pino } from 'pino';
import type { Attempt, Declared, HookCall, Journal } from '../journal.ts';
import { Random } from '../random.ts';
import {
  idOf,
  type JobPlan,
  jitterIn,
  lastInstantOf,
  type Release,
  type Rhythm,
  rhythmIn,
  savedRhythmOf,
  T0,
} from '../scenario.ts';
import type { Backends } from './backends.ts';
import { Host, type Machine } from './host.ts';

const SILENT: Logger = pino({ level: 'silent' });
const CALM_LENGTH_MS = 20;
const LONGEST_HOOK_MS = 600;
const SAVED: JobPlan = { name: 'saved', options: {}, lengths: [0, 900] };

export interface World {
  readonly journal: Journal;
  readonly clock: FakeClock;
  readonly backends: Backends;
}

/** A real scheduler on a host of its own, with tasks and a monitor that write down what they see. */
export class Process {
  readonly host: Host;
  readonly scheduler: Scheduler<unknown, { saved: Task }>;
  /** Called once, when the locker next grants this process a claim. */
  atClaim: (() => void) | undefined;
  readonly #journal: Journal;
  readonly #random: Random;
  readonly #declared = new Map<string, Declared & { readonly jitter: number }>();
  #release: Release = 'old';
  /** With the saved jobs with a rhythm that this process has heard of. Replaced, since a write on its way has it. */
  #jobs: ReadonlyMap<string, Rhythm | undefined> = new Map();

  constructor({ journal, clock, backends }: World, name: string, machine: Machine, replica?: number) {
    const random = new Random(`${name} ${journal.scenario.seed}`);
    const host = new Host(name, machine, clock, random, replica);
    const isExecutor = journal.scenario.queue && replica !== undefined && replica >= 2;
    const granted = (): void => {
      this.atClaim?.();
      this.atClaim = undefined;
    };
    this.host = host;
    this.#journal = journal;
    this.#random = random;
    this.scheduler = createScheduler<unknown, { saved: Task }>({
      ...backends.adaptersFor({
        host,
        replica,
        random,
        sender: () => ({
          host,
          jobs: isExecutor ? new Map() : this.#jobs,
          granted,
        }),
      }),
      replica: name,
      role: isExecutor ? 'executor' : undefined,
      clock: host.clock,
      logger: SILENT,
      concurrency: journal.scenario.concurrency,
      monitors: [{ onEvent: (event) => this.#saw(event) }],
      tasks: { saved: (run: Run) => this.#task(SAVED, run) },
    });
  }

  declare(release: Release): void {
    this.#release = release;
    this.#journal.say(this.host.name, () => `declares the ${release} release`);
    this.#add(this.#journal.scenario.jobs);
  }

  /** Removes a job, and adds it again after `ms`. */
  removeFor(name: string, ms: number): void {
    const add = (): void => this.#add(this.#journal.scenario.jobs.filter((job) => job.name === name));
    this.#remove(name);
    if (ms === 0) add();
    else this.host.after(ms, () => this.host.up.to === Infinity && add());
  }

  kill(): void {
    const journal = this.#journal;
    journal.say(this.host.name, () => 'dies');
    this.host.dead = true;
    this.host.up.to = Math.min(this.host.up.to, journal.now());
    for (const attempt of journal.attempts.filter(({ host }) => host === this.host)) {
      attempt.until = Math.min(attempt.until, journal.now());
      attempt.endedAt = Math.min(attempt.endedAt, journal.now());
    }
    for (const call of journal.hookCalls)
      if (call.host === this.host) call.to = Math.min(call.to, journal.now());
  }

  /** Stops the scheduler, and ends the process if nothing is left that would keep it alive. */
  async stop(timeout: number): Promise<void> {
    const { host } = this;
    const journal = this.#journal;
    const began = journal.now();
    journal.say(host.name, () => `stops within ${timeout}`);
    host.up.to = began;
    await this.scheduler.stop({ timeout });
    journal.troubles.push({ kind: 'stop', replica: host.replica, from: began, to: journal.now() });
    const allowed = timeout * (1 + journal.scenario.drift) + 1;
    if (journal.now() - began > allowed && !host.freezes.some(({ to }) => to >= began)) {
      journal.mishaps.push(`${host.name} took ${journal.now() - began} ms to stop, of ${timeout}`);
    }
    // Two turns, for what the stop has rejected to be handled.
    await new Promise((resolve) => host.after(0, () => host.after(0, () => resolve(undefined))));
    if (host.handles.size > 0)
      journal.mishaps.push(`${host.name} has ${host.handles.size} timers after stop`);
    this.kill();
  }

  /** Only what differs: declaring a job makes the replica look at it, which would hide that it was stuck. */
  #add(jobs: readonly JobPlan[]): void {
    const { now, declarations } = this.#journal;
    const release = this.#release;
    for (const { name, absentFrom } of jobs) if (absentFrom === release) this.#remove(name);
    const rhythms = new Map(this.#jobs);
    this.#jobs = rhythms;
    for (const job of jobs.filter(({ absentFrom }) => absentFrom !== release)) {
      const [rhythm, jitter] = [rhythmIn(job, release), jitterIn(job, release)];
      const before = this.#declared.get(job.name);
      if (before && before.rhythm === rhythm && before.jitter === jitter) continue;
      const declared = { job: job.name, host: this.host, rhythm, jitter, from: now(), to: Infinity };
      if (before) before.to = now();
      declarations.push(declared);
      this.#declared.set(job.name, declared);
      rhythms.set(job.name, rhythm);
      this.scheduler[before ? 'update' : 'add'](this.#definitionOf(job, rhythm, jitter));
    }
  }

  #remove(job: string): void {
    const journal = this.#journal;
    const declared = this.#declared.get(job);
    if (!declared) return;
    declared.to = journal.now();
    journal.removals.push({ job, host: this.host, at: journal.now() });
    this.#declared.delete(job);
    this.#forget(job);
    this.scheduler.remove(job);
  }

  #forget(job: string): void {
    const jobs = new Map(this.#jobs);
    jobs.delete(job);
    this.#jobs = jobs;
  }

  #definitionOf(job: JobPlan, rhythm: Rhythm | undefined, jitter: number): JobDefinition {
    return {
      ...job.options,
      jitter: jitter || undefined,
      name: job.name,
      schedule:
        rhythm &&
        ('rest' in rhythm ? afterCompletion(rhythm.rest) : every(rhythm.every, { offset: rhythm.offset })),
      stopAt: rhythm && new Date(T0 + lastInstantOf(this.#journal.scenario)),
      hooks: job.vetoes === undefined ? undefined : { before: (run) => this.#before(job, run) },
      task: (run) => this.#task(job, run),
    };
  }

  async #before({ vetoes = 0 }: JobPlan, { id, job }: Pick<Run, 'id' | 'job'>): Promise<boolean> {
    const { host } = this;
    const { now, scenario, hookCalls } = this.#journal;
    if (now() >= scenario.calmAt) return true;
    const call: HookCall = { id, job, host, from: now(), to: Infinity, vetoed: false };
    hookCalls.push(call);
    await new Promise<void>((resolve) => host.after(this.#random.between(0, LONGEST_HOOK_MS), resolve));
    call.to = now();
    call.vetoed = this.#random.chance(vetoes);
    return !call.vetoed;
  }

  async #task(plan: JobPlan, { id, job, scheduledAt, attempt, fence, signal }: Run): Promise<void> {
    const { host } = this;
    const journal = this.#journal;
    const startedAt = journal.now();
    const instant = id === idOf(job, scheduledAt.getTime() - T0) ? scheduledAt.getTime() - T0 : undefined;
    const seen: Attempt = {
      id,
      job,
      instant,
      attempt,
      fence,
      host,
      startedAt,
      until: Infinity,
      endedAt: Infinity,
    };
    const say = (what: string): void => journal.say(host.name, () => `task ${id} #${attempt} ${what}`);
    const end = (what: string): void => {
      seen.until = Math.min(seen.until, journal.now());
      say(what);
    };
    journal.attempts.push(seen);
    say(`starts, fence ${fence}`);

    const isCalm = startedAt >= journal.scenario.calmAt;
    const longest = this.#random.pick(plan.lengths);
    const length = this.#random.between(0, isCalm ? Math.min(longest, CALM_LENGTH_MS) : longest);
    if (length > 0) {
      await new Promise<void>((resolve) => {
        host.after(length, resolve);
        signal.addEventListener('abort', () => {
          if (seen.endedAt === Infinity) seen.abortedBy = signal.reason.code;
          end(`is aborted: ${signal.reason.code}`);
          if (!plan.stubborn) resolve();
        });
      });
    }
    const throws = !isCalm && this.#random.chance(plan.failures ?? 0);
    seen.outcome = throws ? 'threw' : 'returned';
    seen.endedAt = journal.now();
    end(seen.outcome);
    if (throws) throw new Error('planned');
  }

  #saw(event: SchedulerEvent): void {
    const { host } = this;
    const journal = this.#journal;
    if (event.type === 'job.added' || event.type === 'job.removed') {
      const rhythm = savedRhythmOf(journal.scenario, event.job);
      if (rhythm && event.type === 'job.added') this.#jobs = new Map(this.#jobs).set(event.job, rhythm);
      else if (rhythm) this.#forget(event.job);
    }
    if (
      event.type === 'job.damaged' &&
      !journal.troubles.some((it) => it.kind === 'damage' && it.job === event.job)
    )
      journal.mishaps.push(`${host.name} takes ${event.job} for damaged: ${event.error.cause}`);
    if (event.type === 'run.ended' || event.type === 'run.retrying') {
      const { id, attempt, status, reason = '', count, through } = event.run;
      const range = count > 1 ? `x${count} through ${through}` : '';
      journal.reports.push({ run: event.run, final: event.type === 'run.ended', host, at: journal.now() });
      journal.say(host.name, () => `${event.type} ${id} #${attempt} ${status} ${reason} ${range}`);
    } else if (event.type === 'backend.failed') {
      if (event.backend === 'store') host.storeFailures.push(journal.now());
      if (event.operation === 'write') journal.say(host.name, () => '  gives up on a write');
    } else if (event.type !== 'run.started') journal.say(host.name, () => JSON.stringify(event));
  }
}
