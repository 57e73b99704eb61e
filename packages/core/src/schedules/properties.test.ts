import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { timelineOf } from './bind.ts';
import {
  after,
  afterCompletion,
  anyOf,
  at,
  cron,
  daily,
  every,
  everyRandom,
  except,
  monthly,
  sun,
  weekly,
} from './index.ts';
import { jittered } from './jitter.ts';

// A second copy of the modules, as on another replica: this one would hand back the very same object.
vi.resetModules();
const { scheduleFromJSON } = await import('./from-json.ts');

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const CHANGES = [
  ['Australia/Lord_Howe', '2026-10-04'],
  ['Australia/Lord_Howe', '2026-04-05'],
  ['America/Sao_Paulo', '2018-11-04'],
  ['America/Sao_Paulo', '2018-02-18'],
  ['Pacific/Apia', '2011-12-30'],
  ['Africa/Cairo', '2024-04-26'],
  ['Africa/Cairo', '2024-11-01'],
  ['America/Havana', '2025-03-09'],
  ['America/Havana', '2025-11-02'],
  ['Antarctica/Troll', '2025-10-26'],
  ['UTC', '2028-02-29'],
];

const int = (min, max) => fc.integer({ min, max });
const some = (item) => fc.array(item, { minLength: 1, maxLength: 4 });
const built = (builder, ...args) => fc.tuple(...args).map((values) => builder(...values));
const time = built(
  (h, m) => `${h}:${m}`,
  fc.constantFrom('23', '00', '01', '02', '03', '12'),
  fc.constantFrom('00', '15', '30', '59:59'),
);
const weekday = fc.constantFrom('mon', 'Tuesday', 'WED', 'thurs', 'fri', 'sat', 'sun');
const cycle = fc.record({ every: int(1, 3), anchor: fc.constantFrom(undefined, '2027-01-04', '1999-05-31') });
const gap = fc.oneof(int(1, 5), int(MINUTE, DAY));

function builders(around: number) {
  const instant = int(around - DAY, around + DAY);
  const wall = instant.map((ms) => new Date(ms).toISOString().slice(0, 16));
  const simple = {
    cron: built(cron, fc.constantFrom('*/20 * * * *', '0,30 0-3,23 * * *', '0 0 L * *', '@daily')),
    every: built(every, gap, fc.record({ offset: fc.oneof(int(-DAY, DAY), fc.constant('spread')) })),
    everyRandom: built((min, more) => everyRandom(min, min + more), gap, gap),
    daily: built(daily, some(time), cycle),
    weekly: built(weekly, some(weekday), some(time), cycle),
    monthly: built(monthly, some(fc.constantFrom(1, 4, 18, 26, 30, 31, -1, -2, -31)), some(time), cycle),
    at: built(at, some(fc.oneof(instant, wall))),
    after: built(after, gap),
    sun: built(
      sun,
      fc.constantFrom('sunrise', 'sunset', 'dawn', 'dusk'),
      fc.record({
        latitude: int(-890, 890).map((n) => n / 10),
        longitude: int(-180, 180),
        offset: int(-DAY, DAY),
      }),
    ),
  };
  const union = some(fc.oneof(...Object.values(simple))).map((parts) => anyOf(...parts));
  const exclusion = fc.constantFrom(
    'sun',
    '12-31',
    { from: '01:30', to: '03:00' },
    { from: '23:30', to: '00:30' },
    { daysOf: monthly([4, -1], '00:00') },
  );
  // The hourly part keeps the exclusion from leaving nothing.
  const excluded = built(
    (base, list) => except(anyOf(base, cron('10 * * * *')), list),
    union,
    some(exclusion),
  );
  return { ...simple, anyOf: union, except: excluded };
}

const situation = (name) =>
  fc.constantFrom(...CHANGES).chain(([timezone, day]) =>
    fc.record({
      schedule: builders(Date.parse(day))[name],
      context: fc.record({
        job: fc.string(),
        timezone: fc.constant(timezone),
        since: int(-2 * DAY, DAY).map((ms) => Date.parse(day) + ms),
      }),
      jitter: fc.oneof(fc.constant(0), gap),
      fraction: fc.double({ min: 0, max: 0.999, noNaN: true }),
    }),
  );

function walk(timeline, from: number) {
  const instants = [];
  for (let t = timeline.next(from); t < Infinity && instants.length < 12; t = timeline.next(t))
    instants.push(t);
  return instants;
}

describe.each(Object.keys(builders(0)))('%s, around changes of the clocks', (name) => {
  const holds = (check) => fc.assert(fc.property(situation(name), check), { seed: 4, numRuns: 120 });

  it('is strictly increasing, with the same instants from any starting point', () => {
    holds(({ schedule, context, jitter, fraction }) => {
      const timeline = jittered(timelineOf(schedule, context), jitter, context.job);
      const instants = walk(timeline, context.since);
      // Latest first, so that a remembered answer never stands in for a computed one.
      for (let i = instants.length - 1; i >= 0; i--) {
        const [previous, instant] = [instants[i - 1] ?? context.since, instants[i]];
        expect(Number.isInteger(instant) && instant > previous).toBe(true);
        const starts = [
          instant - 0.5,
          instant - 1,
          previous + Math.floor((instant - previous) * fraction),
          previous,
        ];
        expect(starts.map((start) => timeline.next(start))).toEqual(starts.map(() => instant));
      }
    });
  });

  it('comes back from JSON with the same words, fingerprint and instants', () => {
    holds(({ schedule, context }) => {
      const restored = scheduleFromJSON(JSON.parse(JSON.stringify(schedule)));
      expect(restored).not.toBe(schedule);
      const [before, again] = [timelineOf(schedule, context), timelineOf(restored, context)];
      expect([restored.toJSON(), restored.describe()]).toEqual([schedule.toJSON(), schedule.describe()]);
      expect(walk(again, context.since)).toEqual(walk(before, context.since));
      expect(timelineOf(restored, { ...context, since: 1, job: 'other' }).fingerprint).toBe(
        before.fingerprint,
      );
    });
  });
});

it.each(CHANGES)(
  'except drops just the runs that the clock in %s shows as excluded around %s',
  (timezone, day) => {
    const format = new Intl.DateTimeFormat('sv-SE', {
      timeZone: timezone,
      dateStyle: 'short',
      timeStyle: 'medium',
    });
    const start = Date.parse(day) - 6 * DAY;
    const runs = Array.from({ length: 12 * 96 }, (_, i) => start + (i + 1) * 15 * MINUTE);
    const clocks = runs.map((run) => format.format(run));
    const date = int(-5, 4).map((days) => new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10));
    const sorted = (item) => fc.uniqueArray(item, { minLength: 2, maxLength: 2 }).map((ends) => ends.sort());
    const full = (text) => text.padEnd(8, ':00');
    const exclusion = fc.oneof(
      date.map((d) => [d.slice(5), (clock) => clock.startsWith(d)]),
      date.map((d) => [
        { daysOf: at(`${d} 12:00`) },
        (clock) => clock.startsWith(d === '2011-12-30' ? '2011-12-31' : d),
      ]),
      sorted(date).map(([from, to]) => [{ from, to }, (clock) => clock >= from && clock.slice(0, 10) <= to]),
      sorted(time).map(([from, to]) => [
        { from, to },
        (clock) => clock.slice(11) >= full(from) && clock.slice(11) < full(to),
      ]),
      sorted(built((d, t) => `${d} ${full(t)}`, date, time)).map(([from, to]) => [
        { from, to },
        (clock) => clock >= from && clock < to,
      ]),
    );
    fc.assert(
      fc.property(fc.array(exclusion, { minLength: 1, maxLength: 2 }), (list) => {
        const schedule = except(
          every('15m'),
          list.map(([written]) => written),
          { timezone },
        );
        const timeline = timelineOf(schedule, { job: '', timezone: 'UTC', since: start });
        const kept = runs.filter((_, i) => !list.some(([, covers]) => covers(clocks[i])));
        expect(kept.map((_, i) => timeline.next(kept[i - 1] ?? start))).toEqual(kept);
      }),
      { seed: 4, numRuns: 30 },
    );
  },
);

it.each(CHANGES)('daily treats the change in %s around %s as cron does', (timezone, day) => {
  for (const hour of [23, 0, 1, 2, 3]) {
    const context = { job: 'a', timezone, since: 0 };
    const run = (schedule) => walk(timelineOf(schedule, context), Date.parse(day) - 3 * DAY);
    expect(run(daily([`${hour}:00`, `${hour}:15`]))).toEqual(run(cron(`0,15 ${hour} * * *`)));
  }
});

const SAMPLES = () => [
  daily('09:00', { every: 2 }),
  weekly('mon-fri', '09:00'),
  monthly([1, -1], '09:00'),
  at('2030-01-01 09:00'),
  afterCompletion('1m'),
  sun('sunset', { latitude: 51.5, longitude: 0 }),
  anyOf(every('1h'), cron('5 4 * * *')),
  except(every('1h'), ['12-25', 'sun', { from: '22:00', to: '06:00' }, { daysOf: cron('@monthly') }]),
];
const bind = (schedule, job) => timelineOf(schedule, { job, timezone: 'Europe/Berlin', since: job.length });

it('gives jobs that each build an equal schedule one timeline', () => {
  const others = SAMPLES();
  for (const [i, schedule] of SAMPLES().entries()) expect(bind(schedule, 'a')).toBe(bind(others[i], 'other'));
});

// If one of these changes, replicas of two releases disagree, or jobs forget what they had to catch up.
it('keeps its fingerprints and hashed instants in every release', () => {
  const timelines = [...SAMPLES(), after('1m'), everyRandom('1m', '1h')].map((schedule) =>
    bind(schedule, 'a'),
  );
  timelines.push(jittered(bind(every('1h'), 'a'), MINUTE, 'a'));
  expect(
    timelines.map((timeline) => `${timeline.fingerprint} ${timeline.next(1.8e12)}`),
  ).toMatchInlineSnapshot(`
    [
      "1dp86ai 1800086400000",
      "157iyog 1800259200000",
      "6du6v0 1801382400000",
      "5qdm44 1893484800000",
      "dspvlm 1800000060000",
      "1ohk6rj 1800029998000",
      "1ti97si 1800003600000",
      "109fv08 1800003600000",
      "12ir9n4 Infinity",
      "1qe7s0c 1800002500937",
      "u2airc 1800000039425",
    ]
  `);
});
