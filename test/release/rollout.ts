// A fleet of the release is upgraded one replica at a time, and then rolled back, while people steer it.
import {
  audit,
  type Expectation,
  type Fault,
  type JobSpec,
  linesOf,
  type MixedFleet,
  type Pause,
  type Replica,
  type Version,
} from './support/index.ts';

const EVERY = 500;
/** No instant of such a job may go without a start. */
const ALWAYS = { catchUp: 'all', overlap: 'allow' } as const;
const IN_TURN = { catchUp: 'all', overlap: 'queue' } as const;

export const JOBS: readonly JobSpec[] = [
  { name: 'defaults', every: EVERY },
  { name: 'always', every: EVERY, options: ALWAYS },
  { name: 'counter', every: EVERY, options: IN_TURN, work: { counts: true } },
  { name: 'skips', every: EVERY, work: { takes: 700 } },
  { name: 'replaces', every: EVERY, options: { overlap: 'replace' }, work: { takes: 700 } },
  { name: 'no-catch-up', every: EVERY, options: { catchUp: 'none' } },
  { name: 'jitter', every: EVERY, options: { ...ALWAYS, jitter: 400 } },
  {
    name: 'retries',
    every: EVERY,
    options: { ...ALWAYS, retry: { attempts: 2, delay: 300 } },
    work: { failures: 1 },
  },
  { name: 'reruns', every: EVERY, options: { ...IN_TURN, onCrash: 'rerun' } },
  { name: 'group-a', every: 2 * EVERY, options: { ...IN_TURN, group: 'db' }, work: { takes: 50 } },
  { name: 'group-b', every: 2 * EVERY, options: { ...IN_TURN, group: 'db' }, work: { takes: 50 } },
  { name: 'limited', every: EVERY, options: { ...ALWAYS, maxRuns: 8 } },
  { name: 'pausable', every: EVERY, options: ALWAYS },
  { name: 'requests', options: { overlap: 'queue' } },
];

export class Rollout {
  /** The ids of the runs that were triggered. */
  readonly triggered: string[] = [];
  readonly #fleet: MixedFleet;
  readonly #due: Array<Omit<Expectation, 'to'>> = [];
  readonly #pauses: Pause[] = [];

  constructor(fleet: MixedFleet) {
    this.#fleet = fleet;
  }

  /** Starts `size` replicas of the release. */
  async begin(size: number): Promise<void> {
    for (let count = 0; count < size; count++) await this.#fleet.launch('release');
    await this.#expectRuns(JOBS);
  }

  /**
   * Replaces each replica by one of `version`, the new one first. The old version saves a job and pauses one, and
   * the new version has to honour both. Both versions take triggers while they are up together.
   */
  async moveTo(version: Version): Promise<void> {
    const old = [...this.#fleet.replicas];
    const first = old[0] as Replica;
    const saved: JobSpec = { name: `saved-by-${first.version}`, every: EVERY, options: ALWAYS };
    await first.call('save', saved);
    await this.#expectRuns([saved]);
    const resume = await this.#pause(first);

    for (const leaving of old) {
      const joining = await this.#fleet.launch(version);
      await this.#trigger(leaving, joining);
      await this.#trigger(joining, leaving);
      await this.#untilEachRuns(['pausable']);
      await leaving.stop();
    }
    await this.#untilEachRuns(['pausable']);
    await resume(this.#fleet.replicas[0] as Replica);
    await this.#untilEachRuns([]);
  }

  /** Waits for the runs that are due up to now, stops the replicas, and judges all that they did. */
  async finish(): Promise<Fault[]> {
    const to = this.#fleet.now();
    const expected = this.#due.map((due) => ({ ...due, to }));
    await this.#fleet.audit(expected);
    for (const replica of [...this.#fleet.replicas]) await replica.stop();
    return audit(this.#fleet.journal(), expected);
  }

  /** From its first start on, each instant of these jobs is due. */
  async #expectRuns(jobs: readonly JobSpec[]): Promise<void> {
    for (const job of jobs) {
      const firstStart = (): number | undefined =>
        linesOf(this.#fleet.journal(), 'start', job.name)[0]?.scheduledAt;
      const from = job.every ? await this.#fleet.until(firstStart) : 0;
      this.#due.push({ job, from, pauses: job.name === 'pausable' ? this.#pauses : [] });
    }
  }

  /** Waits until each scheduled job has started a run that is not due yet. */
  async #untilEachRuns(except: readonly string[]): Promise<void> {
    const since = this.#fleet.now();
    const names = this.#due
      .filter(({ job }) => job.every && !job.options?.maxRuns && !except.includes(job.name))
      .map(({ job }) => job.name);
    const idle = (): string[] => {
      const starts = linesOf(this.#fleet.journal(), 'start').filter((it) => it.scheduledAt > since);
      return names.filter((name) => !starts.some(({ job }) => job === name));
    };
    await this.#fleet
      .until(() => idle().length === 0)
      .catch((cause: unknown) => {
        throw new Error(`these jobs no longer run: ${idle().join(', ')}`, { cause });
      });
  }

  /** Resolves when every replica knows of the pause. Gives a function that ends it. */
  async #pause(replica: Replica): Promise<(resumer: Replica) => Promise<void>> {
    const fleet = this.#fleet;
    const seen = fleet.journal().length;
    // An instant that is overdue when the pause arrives is no longer due.
    const started = linesOf(fleet.journal(), 'start', 'pausable').map(({ scheduledAt }) => scheduledAt);
    let mayBegin = Math.min(...started.filter((at) => at > (this.#pauses.at(-1)?.mayEnd ?? 0)));
    while (started.includes(mayBegin)) mayBegin += EVERY;
    await replica.call('pause', 'pausable');
    await fleet.until(() => {
      const heard = linesOf(fleet.journal().slice(seen), 'paused');
      return fleet.replicas.every(({ name }) => heard.some((line) => line.replica === name));
    });
    const begun = fleet.now();
    return async (resumer) => {
      const mayEnd = fleet.now();
      await resumer.call('resume', 'pausable');
      this.#pauses.push({ mayBegin, begun, mayEnd, ended: fleet.now() });
    };
  }

  /** Two replicas ask for the same run. */
  async #trigger(first: Replica, second: Replica): Promise<void> {
    const key = `request-${this.triggered.length}`;
    const { id } = await first.call('trigger', 'requests', key);
    this.triggered.push(id);
    const again = await second.call('trigger', 'requests', key);
    if (again.id !== id || !again.duplicate) throw new Error(`${second.name} did not know the key of ${id}`);
    await this.#fleet.until(() => linesOf(this.#fleet.journal(), 'end').some((line) => line.id === id));
  }
}
