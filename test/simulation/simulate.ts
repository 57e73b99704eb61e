import { fakeClock } from '@solocron/core/testing';
import { Journal, type Trouble } from './journal.ts';
import { lastInstantOf, type Request, type Scenario, type Step, T0 } from './scenario.ts';
import { Backends } from './world/backends.ts';
import type { Breakage } from './world/locker-server.ts';
import { Process, type World } from './world/process.ts';
import { Replica } from './world/replica.ts';
import { ask } from './world/requests.ts';

/** Longer than any retry's delay or any rest: a fleet that is silent this long has nothing left to do. */
const QUIET_MS = 3500;
/** A message that was lost is sent again after at most this long. */
const REPEAT_MS = 30_000;
const LONGEST_TAIL_MS = 180_000;
const STOP_MS = 1000;

export interface SimulateOptions {
  readonly trace?: boolean | undefined;
  readonly breakage?: Breakage | undefined;
}

/** Plays a scenario, lets the fleet come to rest, and stops it. The same scenario always goes the same way. */
export async function simulate(scenario: Scenario, options: SimulateOptions = {}): Promise<Journal> {
  const clock = fakeClock(T0);
  const journal = new Journal(scenario, clock.monotonic, options.trace === true);
  const world: World = { clock, journal, backends: new Backends(journal, clock, options.breakage) };
  const replicas = Array.from({ length: scenario.replicas }, (_, index) => new Replica(world, index));

  for (const step of scenario.steps) clock.setTimer(step.at, () => play(world, replicas, step));
  for (const replica of replicas) clock.setTimer(0, () => replica.start());
  await clock.advance(scenario.calmAt);

  journal.say('', () => 'calm');
  for (const replica of replicas) {
    if (replica.process) replica.process.atClaim = undefined;
    replica.upgrade('calm', true);
    replica.start();
  }
  await clock.advance(1000);
  for (const { kind, job } of journal.troubles) {
    if (kind === 'damage' && job) request(world, replicas, { kind: 'repair', job, replica: 0 });
  }
  for (const job of new Set(journal.pauses.map(({ job }) => job))) {
    request(world, replicas, { kind: 'resume', job, replica: 0 });
  }
  await clock.advance(
    lastInstantOf(scenario) +
      Math.max(0, ...scenario.jobs.flatMap((job) => job.jitter ?? [])) +
      1000 -
      journal.now(),
  );
  await comeToRest(world);
  journal.restedAt = journal.now();

  const stops = replicas.map(({ process }) => process?.stop(STOP_MS));
  await Promise.all([...stops, clock.advance(STOP_MS + 100)]);
  return journal;
}

async function comeToRest({ clock, journal }: World): Promise<void> {
  const { attempts, reports, writes, scenario } = journal;
  const saves = journal.receipts.map((receipt) => (receipt.kind === 'save' ? (receipt.instant ?? 0) : 0));
  const pauses = journal.pauses.map(({ until }) => (until === Infinity ? 0 : until));
  const hasQueuedRun = (): boolean =>
    [...new Map(writes.map(({ job, open }) => [job, open])).values()]
      .flat()
      .some(({ state }) => state === 'queued');
  const isBusy = (): boolean =>
    journal.now() - Math.max(reports.at(-1)?.at ?? 0, writes.at(-1)?.at ?? 0, ...saves, ...pauses) <
      QUIET_MS + (scenario.queue && hasQueuedRun() ? REPEAT_MS : 0) ||
    attempts.some(({ until }) => until === Infinity);
  while (isBusy()) {
    if (journal.now() > LONGEST_TAIL_MS) return void journal.mishaps.push('the fleet never came to rest');
    await clock.advance(500);
  }
}

function play(world: World, replicas: readonly Replica[], step: Step): void {
  const { journal, backends } = world;
  const { at: _, ...told } = step;
  const untilCalm = (ms: number): number =>
    Math.max(0, Math.min(ms, journal.scenario.calmAt - journal.now()));
  const replicaAt = (index: number): Replica => replicas[index] as Replica;
  const troubleFor = (ms: number): void => {
    const { kind, replica, service, job } = step as Omit<Trouble, 'from' | 'to'>;
    journal.troubles.push({
      kind,
      replica,
      service,
      job,
      from: journal.now(),
      to: journal.now() + untilCalm(ms),
    });
  };
  journal.say('', () => `> ${JSON.stringify(told)}`);
  switch (step.kind) {
    case 'crash':
    case 'block':
    case 'freeze': {
      const replica = replicaAt(step.replica);
      const { process } = replica;
      const strike = (): void => {
        troubleFor(step.for);
        if (step.kind !== 'crash') process?.host.freeze(untilCalm(step.for), step.kind === 'block');
        else if (replica.process === process) replica.replace(step.for, (victim) => victim.kill());
      };
      if (process && step.atClaim) process.atClaim = strike;
      else strike();
      break;
    }
    case 'stop':
      troubleFor(step.for);
      replicaAt(step.replica).replace(step.for, (process) =>
        process.host.run(() => process.stop(step.timeout)),
      );
      break;
    case 'damage':
      void backends.locker.damage(step.job, step.how);
      break;
    case 'remove': {
      const { process } = replicaAt(step.replica);
      process?.host.run(() => {
        if (process.host.up.to !== Infinity || journal.now() >= journal.scenario.calmAt) return;
        troubleFor(step.for);
        process.removeFor(step.job, untilCalm(step.for));
      });
      break;
    }
    case 'jump':
      replicaAt(step.replica).jump(step.by);
      break;
    case 'upgrade':
      replicaAt(step.replica).upgrade('new', step.live);
      break;
    case 'wipe':
      backends.locker.forget('wipe', -Infinity);
      break;
    case 'rollback':
      backends.locker.forget('rollback', journal.now() - step.by);
      break;
    default:
      if ('job' in step) request(world, replicas, step);
      else {
        if (step.for > 0) troubleFor(step.for);
        backends.spells.push({ ...step, until: journal.now() + untilCalm(step.for) });
      }
  }
}

function request(world: World, replicas: readonly Replica[], step: Request): void {
  const { journal } = world;
  const process =
    step.replica === undefined
      ? new Process(world, `V${journal.now()}`, (replicas[0] as Replica).machine)
      : replicas[step.replica]?.process;
  process?.host.run(() => ask(journal, process, step));
}
