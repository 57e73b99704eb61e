// Each seed uses only some of the faults and features. With all of them at once, one would mask the other.
import { Random } from './random.ts';
import type { JobPlan, Rhythm, Scenario, Step } from './scenario.ts';

const CALM_AT = 24_000;

interface Dice {
  readonly random: Random;
  readonly scenario: Omit<Scenario, 'steps'>;
  readonly at: number;
  readonly replica: number;
  /** A length of time: a blip, about a lease, or well past one. */
  readonly span: number;
  readonly job: string;
  readonly caller: number | undefined;
}

/** Each gives the steps of one episode. */
const FAULTS: Record<string, (dice: Dice) => Step[]> = {
  crash: ({ at, replica, span, random }) => [
    { at, kind: 'crash', replica, for: span, atClaim: random.chance(0.4) },
  ],
  freeze: ({ at, replica, span, random }) => [
    { at, kind: 'freeze', replica, for: span, atClaim: random.chance(0.5) },
  ],
  stop: ({ at, replica, span, random }) => [
    { at, kind: 'stop', replica, for: span, timeout: random.pick([0, 300, 3000, 25_000]) },
  ],
  jump: ({ at, replica, random }) => [
    { at: random.pick([0, at]), kind: 'jump', replica, by: random.pick([-1, 1]) * random.pick(JUMPS) },
  ],
  weather: ({ at, replica, span, random }) => [
    {
      at,
      kind: random.pick(['slow', 'lossy', 'deaf', 'late']),
      replica: random.maybe(0.7, replica),
      for: span + 2000,
    },
  ],
  partition: ({ at, replica, span, random }) => [
    { at, kind: random.pick(['cut', 'refused']), replica, for: span },
  ],
  outage: ({ at, span, random }) => [
    {
      at,
      kind: random.pick(['cut', 'refused']),
      service: random.maybe(0.7, 'locker', 'locker', 'store', 'elector'),
      for: span,
    },
  ],
  blackout: ({ at, span, random, scenario }) =>
    times(scenario.replicas, (replica) => ({
      at,
      kind: 'crash',
      replica,
      for: span + random.between(0, 1500),
    })),
};
const JUMPS: readonly number[] = [300, 2300, 180_000, 86_400_000];

const REQUESTS: Record<string, (dice: Dice) => Step[]> = {
  trigger: ({ at, job, caller, random }) =>
    times(random.between(1, 3), (index) => ({
      at: at + index * random.between(0, 300),
      kind: 'trigger',
      replica: caller,
      job,
      key: random.maybe(0.5, 'a', 'b', 'c'),
      insteadOfNext: random.maybe(0.3, true),
    })),
  backfill: ({ at, job, caller, random }) => {
    const from = at - random.between(0, 12_000);
    const backfill: Step = {
      at,
      kind: 'backfill',
      replica: caller,
      job,
      from,
      to: from + random.between(0, 6000),
    };
    const cancel: Step = { at: at + random.between(0, 2000), kind: 'cancel', replica: caller, job };
    return random.chance(0.25) ? [backfill, cancel] : [backfill];
  },
  cancel: ({ at, job, caller }) => [{ at, kind: 'cancel', replica: caller, job }],
  pause: ({ at, job, caller, span, random }) =>
    random.chance(0.5)
      ? [{ at, kind: 'pause', replica: caller, job, for: span }]
      : [
          { at, kind: 'pause', replica: caller, job },
          { at: at + span, kind: 'resume', replica: caller, job },
        ],
  save: ({ at, caller, span, random }) => {
    const job = `once-${at}-${span}`;
    const save: Step = { at, kind: 'save', replica: caller, job, in: span };
    // Mostly before the job is due.
    const later = { at: at + random.between(0, span + 500), replica: random.maybe(0.5, caller), job };
    return random.pick<Step[]>([
      [save],
      [save, { ...later, kind: 'unsave' }],
      [save, { ...later, kind: 'trigger', insteadOfNext: true }],
    ]);
  },
  unsave: ({ at, caller, span, random }) => {
    const job = `saved-${at}-${span}`;
    const rhythm = { every: random.pick([700, 2000]), offset: 0 };
    return [
      { at, kind: 'save', replica: caller, job, rhythm },
      { at: at + span, kind: 'unsave', replica: random.maybe(0.5, caller), job },
    ];
  },
};

function loss({ at, random }: Dice): Step[] {
  const away: Step = { at, kind: 'refused', service: 'locker', for: random.pick([0, 0, 600, 3000]) };
  return [
    away,
    random.chance(0.5) ? { at, kind: 'wipe' } : { at, kind: 'rollback', by: random.between(5, 3000) },
  ];
}

/** A job that pauses itself would otherwise sit out the rest of the faults. */
function resumes({ name, options }: JobPlan, roll: () => Dice): Step[] {
  return times(options.pauseAfterFailures ? 3 : 0, roll).map(({ at, caller }) => ({
    at,
    kind: 'resume',
    replica: caller,
    job: name,
  }));
}

function rollout({ at, random, scenario }: Dice): Step[] {
  const how = random.pick(['live', 'stop', 'crash']);
  const gap = random.pick([0, 700, 4000]);
  return times(scenario.replicas, (replica): Step[] => {
    const when = { at: Math.floor(at / 2) + replica * gap, replica };
    const upgrade: Step = { ...when, kind: 'upgrade', live: how === 'live' };
    return how === 'live' ? [upgrade] : [upgrade, { ...when, kind: how, timeout: 3000, for: 200 }];
  }).flat();
}

export function generate(seed: number): Scenario {
  const random = new Random(`scenario ${seed}`);
  const rollsOut = random.chance(0.3);
  const grouped = random.chance(0.35);
  const group = { name: 'db', limit: random.pick([1, 1, 2]) };
  const latency = random.pick([0, 2, 2, 40]);
  const queue = seed % 5 === 0;
  const scenario: Omit<Scenario, 'steps'> = {
    seed,
    queue,
    mode: random.pick(['lock', 'lock', 'leader']),
    replicas: random.pick([1, 2, 2, 3, 3, 4]),
    lease: random.pick([2000, 2000, 4000, 10_000]),
    latency,
    // A replica that is ahead asks again until the locker's time has come, which takes for ever if asking takes none.
    drift: latency === 0 ? 0 : random.pick([0, 0, 0.01]),
    store: random.pick(['local', 'polled']),
    concurrency: random.maybe(0.25, {
      limit: random.between(1, 2),
      queue: queue ? undefined : random.pick([0, 1, 1000]),
    }),
    jobs: times(random.between(1, 4), (index) =>
      jobOf(random, `job-${index}`, rollsOut, grouped ? random.maybe(0.8, group) : undefined),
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
  const steps = [
    // Some seeds have few faults, so that requests, failing tasks and losses of data meet a calm fleet too.
    ...episodes(FAULTS, random.pick([0.4, 0.4, 0.4, 0.05])),
    ...episodes(REQUESTS, 0.4),
    ...scenario.jobs.flatMap((job) => resumes(job, roll)),
    ...times(random.maybe(0.25, 1, 1, 2) ?? 0, () => loss(roll())).flat(),
    ...(rollsOut ? rollout(roll()) : []),
  ];
  return { ...scenario, steps: steps.filter(({ at }) => at < CALM_AT).sort((a, b) => a.at - b.at) };
}

function jobOf(random: Random, name: string, rollsOut: boolean, group: JobPlan['options']['group']): JobPlan {
  const grid = (): Rhythm => ({
    every: random.pick([700, 1000, 2000, 5000]),
    offset: random.pick([0, 0, 350]),
  });
  const kind = random.pick(['grid', 'grid', 'grid', 'grid', 'grid', 'rest', 'none']);
  const change = rollsOut ? random.pick(['rhythm', 'old', 'new', 'none']) : 'none';
  const retry = { attempts: random.between(2, 3), delay: random.pick([0, 300, 2000]), factor: 1 } as const;
  const timeout = random.maybe(0.25, 200, 1500);
  return {
    name,
    rhythm: { grid: grid(), rest: { rest: random.pick([500, 2500]) }, none: undefined }[kind],
    newRhythm: change === 'rhythm' && kind === 'grid' ? grid() : undefined,
    absentFrom: change === 'old' || change === 'new' ? change : undefined,
    options: {
      overlap: random.pick(['skip', 'queue', 'replace', 'allow']),
      catchUp: random.pick(['latest', 'all', 'all', 'none']),
      catchUpWindow: random.maybe(0.1, 3000),
      onCrash: random.pick(['record', 'rerun']),
      timeout,
      retry: random.maybe(0.4, retry),
      maxRuns: random.maybe(0.25, 1, 3, 8),
      runOnStart: random.maybe(0.25, true),
      pauseAfterFailures: random.maybe(0.25, 1, 2, 3),
      group,
    },
    lengths: random.pick([[0], [0, 50], [50, 900], [50, 3000], [900, 3000, 12_000]]),
    failures: random.maybe(0.5, 0.2, 0.7),
    // An attempt that timed out in its hook would be one that no task saw.
    vetoes: timeout ? undefined : random.maybe(0.25, 0, 0.3),
    stubborn: random.chance(0.15),
  };
}

function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
