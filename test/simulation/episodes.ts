// What can happen to a fleet.
import type { Random } from './random.ts';
import type { JobPlan, Scenario, Step } from './scenario.ts';

export interface Dice {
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
export const FAULTS: Record<string, (dice: Dice) => Step[]> = {
  crash: ({ at, replica, span, random }) => [
    { at, kind: 'crash', replica, for: span, atClaim: random.chance(0.4) },
  ],
  freeze: ({ at, replica, span, random }) => [
    { at, kind: 'freeze', replica, for: span, atClaim: random.chance(0.5) },
  ],
  block: ({ at, replica, span, random }) => [
    { at, kind: 'block', replica, for: span, atClaim: random.chance(0.5) },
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

export const REQUESTS: Record<string, (dice: Dice) => Step[]> = {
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

/** Replicas remove a job and add it again: some in one tick, and one perhaps while it is cut off. */
export function removal({ at, job, span, replica: cutOff, random, scenario }: Dice): Step[] {
  const removals = times(
    scenario.replicas,
    (replica): Step => ({
      at: at + random.between(0, random.pick([0, 1500])),
      kind: 'remove',
      replica,
      job,
      for: random.pick([0, 300, span]),
    }),
  );
  const cut: Step = { at, kind: 'cut', replica: cutOff, for: random.pick([1000, 6000]) };
  return [...removals.filter(() => random.chance(0.85)), ...(random.chance(0.4) ? [cut] : [])];
}

export function damage({ at, job, span, caller, random }: Dice): Step[] {
  return [
    { at, kind: 'damage', job, how: random.pick(['field', 'item', 'text', 'text']) },
    { at: at + span, kind: 'repair', replica: caller, job },
  ];
}

export function loneFault({ replica, random, scenario }: Dice): Step[] {
  const [at, length] = [random.between(6000, 12_000), scenario.lease + random.between(0, 4000)];
  return [
    random.pick<Step>([
      { at, kind: 'crash', replica, for: length },
      { at, kind: 'crash', replica, for: 0 },
      { at, kind: 'block', replica, for: length },
      { at, kind: 'cut', replica, for: length },
      { at, kind: 'refused', service: 'locker', for: length },
      { at, kind: 'wipe' },
    ]),
  ];
}

export function loss({ at, random }: Dice): Step[] {
  const away: Step = { at, kind: 'refused', service: 'locker', for: random.pick([0, 0, 600, 3000]) };
  return [
    away,
    random.chance(0.5) ? { at, kind: 'wipe' } : { at, kind: 'rollback', by: random.between(5, 3000) },
  ];
}

/** A job that pauses itself would otherwise sit out the rest of the faults. */
export function resumes({ name, options }: JobPlan, roll: () => Dice): Step[] {
  return times(options.pauseAfterFailures ? 3 : 0, roll).map(({ at, caller }) => ({
    at,
    kind: 'resume',
    replica: caller,
    job: name,
  }));
}

export function rollout({ at, random, scenario }: Dice): Step[] {
  const how = random.pick(['live', 'stop', 'crash']);
  const gap = random.pick([0, 700, 4000]);
  return times(scenario.replicas, (replica): Step[] => {
    const when = { at: Math.floor(at / 2) + replica * gap, replica };
    const upgrade: Step = { ...when, kind: 'upgrade', live: how === 'live' };
    return how === 'live' ? [upgrade] : [upgrade, { ...when, kind: how, timeout: 3000, for: 200 }];
  }).flat();
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
