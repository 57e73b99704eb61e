// Each seed uses only some of the faults and features. With all of them at once, one would mask the other.
import {
  type Dice,
  damage,
  FAULTS,
  loneFault,
  loss,
  REQUESTS,
  removal,
  resumes,
  rollout,
  times,
} from './episodes.ts';
import { Random } from './random.ts';
import type { JobPlan, Rhythm, Scenario, Step } from './scenario.ts';

const CALM_AT = 24_000;
/** A queue hands over one run at a time, and would never catch up with more jobs than this. */
const QUEUED_CROWD = 4;

/** With a `crowd`, the fleet has that many more jobs. They fall due together, which makes each run cheap to play. */
export function generate(seed: number, crowd = 0): Scenario {
  const random = new Random(`scenario ${seed}`);
  // Long runs, and one fault that has no other to hide behind.
  const isPlain = seed % 7 === 0;
  const rollsOut = random.chance(0.3) && !isPlain;
  const grouped = random.chance(0.35);
  const group = { name: 'db', limit: random.pick([1, 1, 2]) };
  const latency = random.pick([0, 2, 2, 2, 40, 40, 120]);
  const queue = seed % 5 === 0;
  const hasLongRuns = random.chance(0.4) || isPlain;
  const scenario: Omit<Scenario, 'steps'> = {
    seed,
    queue,
    mode: random.pick(['lock', 'lock', 'leader']),
    replicas: random.pick([1, 2, 2, 3, 3, 4]),
    lease: random.pick([2000, 2000, 4000, 10_000]),
    defaultRunLease: hasLongRuns ? random.maybe(0.6, 12_000) : undefined,
    latency,
    // A replica that is ahead asks again until the locker's time has come, which takes for ever if asking takes none.
    drift: latency === 0 ? 0 : random.pick([0, 0, 0.01]),
    store: random.pick(['local', 'polled']),
    concurrency: random.maybe(crowd > 0 || isPlain ? 0 : 0.25, {
      limit: random.between(1, 2),
      queue: queue ? undefined : random.pick([0, 1, 1000]),
    }),
    jobs: times(random.between(1, 4), (index) =>
      jobOf(random, `job-${index}`, {
        isPlain,
        rollsOut,
        hasLongRuns,
        group: grouped ? random.maybe(0.8, group) : undefined,
      }),
    ),
    calmAt: CALM_AT,
  };
  const roll = (): Dice => {
    const replica = random.between(0, scenario.replicas - 1);
    return {
      random,
      scenario,
      replica,
      at: random.between(0, CALM_AT),
      span: random.between(0, random.pick([1000, 1.2 * scenario.lease, 2 * scenario.lease + 3000])),
      job: random.pick(scenario.jobs).name,
      caller: random.maybe(0.75, replica),
    };
  };
  const episodes = (kinds: Record<string, (dice: Dice) => Step[]>, share: number): Step[] =>
    Object.values(kinds)
      .filter(() => random.chance(share))
      .flatMap((episode) => times(random.between(1, 4), () => episode(roll())).flat());
  const steps = isPlain
    ? loneFault(roll())
    : [
        // Some seeds have few faults, so that requests, failing tasks and losses of data meet a calm fleet too.
        ...episodes(FAULTS, random.pick([0.4, 0.4, 0.4, 0.05])),
        ...episodes(REQUESTS, 0.4),
        ...scenario.jobs.flatMap((job) => resumes(job, roll)),
        ...times(random.maybe(0.25, 1, 1, 2) ?? 0, () => loss(roll())).flat(),
        ...(random.chance(0.2) ? times(random.between(1, 2), () => removal(roll())).flat() : []),
        ...(random.chance(0.2) ? damage(roll()) : []),
        ...(rollsOut ? rollout(roll()) : []),
      ];
  const jobs = [
    ...scenario.jobs,
    ...times(queue ? Math.min(crowd, QUEUED_CROWD) : crowd, (index) => crowdJobOf(random, `crowd-${index}`)),
  ];
  return { ...scenario, jobs, steps: steps.filter(({ at }) => at < CALM_AT).sort((a, b) => a.at - b.at) };
}

interface Features {
  readonly isPlain: boolean;
  readonly rollsOut: boolean;
  readonly hasLongRuns: boolean;
  readonly group: JobPlan['options']['group'];
}

function jobOf(random: Random, name: string, { isPlain, rollsOut, hasLongRuns, group }: Features): JobPlan {
  const grid = (): Rhythm => ({
    every: random.pick([700, 1000, 2000, 5000]),
    offset: random.pick([0, 0, 350]),
  });
  const kind = random.pick(['grid', 'grid', 'grid', 'grid', 'grid', 'rest', 'none']);
  const change = rollsOut ? random.pick(['rhythm', 'old', 'new', 'jitter', 'jitter', 'none']) : 'none';
  const retry = { attempts: random.between(2, 3), delay: random.pick([0, 300, 2000]), factor: 1 } as const;
  const timeout = random.maybe(0.25, 200, 1500);
  const jitter = random.maybe(0.25, 300, 1500, 8000) ?? 0;
  const newJitter =
    change === 'jitter' ? random.pick([0, 300, 1500, 8000].filter((it) => it !== jitter)) : jitter;
  const isLong = isPlain || (hasLongRuns && random.chance(0.5));
  return {
    name,
    rhythm: { grid: grid(), rest: { rest: random.pick([500, 2500]) }, none: undefined }[kind],
    newRhythm: change === 'rhythm' && kind === 'grid' ? grid() : undefined,
    jitter: kind === 'grid' && jitter + newJitter > 0 ? [jitter, newJitter] : undefined,
    absentFrom: change === 'old' || change === 'new' ? change : undefined,
    options: {
      overlap: random.pick(['skip', 'queue', 'replace', 'allow']),
      catchUp: random.pick(['latest', 'all', 'all', 'none']),
      catchUpWindow: random.maybe(0.1, 3000),
      onCrash: random.pick(['record', 'rerun']),
      lease: isPlain ? random.maybe(0.7, 14_000) : hasLongRuns ? random.maybe(0.5, 6000, 14_000) : undefined,
      timeout,
      retry: random.maybe(0.4, retry),
      maxRuns: random.maybe(0.25, 1, 3, 8),
      runOnStart: random.maybe(0.25, true),
      pauseAfterFailures: random.maybe(0.25, 1, 2, 3),
      group,
    },
    lengths: isLong
      ? [12_000, 30_000]
      : random.pick([[0], [0, 50], [50, 900], [50, 3000], [900, 3000, 12_000]]),
    failures: random.maybe(0.5, 0.2, 0.7),
    // An attempt that timed out in its hook would be one that no task saw.
    vetoes: timeout ? undefined : random.maybe(0.25, 0, 0.3),
    stubborn: random.chance(0.15),
  };
}

function crowdJobOf(random: Random, name: string): JobPlan {
  return {
    name,
    rhythm: { every: random.pick([250, 250, 500]), offset: 0 },
    options: {
      overlap: random.pick(['skip', 'queue', 'replace', 'allow']),
      catchUp: random.pick(['latest', 'all', 'none']),
      onCrash: random.pick(['record', 'rerun']),
    },
    lengths: random.chance(0.02) ? [900, 12_000] : [0],
  };
}
