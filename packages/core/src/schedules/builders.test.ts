import { describe, expect, it } from 'vitest';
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

const LONDON = { latitude: 51.5074, longitude: -0.1278 };
const TROMSO = { latitude: 69.6492, longitude: 18.9553 };
const BERLIN = { timezone: 'Europe/Berlin' };
const bind = (schedule, context = {}) =>
  timelineOf(schedule, { job: 'report', timezone: 'UTC', since: 0, ...context });

/** The next runs from Friday, 1 January 2027, without that year and without zero seconds. */
function runs(schedule, count, { from = '2027-01-01', ...context } = {}) {
  const timeline = bind(schedule, context);
  const found = [];
  for (let t = timeline.next(Date.parse(from)); t < Infinity && found.length < count; t = timeline.next(t)) {
    found.push(new Date(t).toISOString().replace(/^2027-|(:00)?\.000Z/g, ''));
  }
  return found.join(' ');
}

it.each([
  [
    daily(['22:30:15', '8:00', '08:00']),
    'At 08:00 and 22:30:15 every day',
    '01-01T08:00 01-01T22:30:15 01-02T08:00',
  ],
  [daily('09:00', BERLIN), 'At 09:00 every day (Europe/Berlin)', '01-01T08:00 01-02T08:00 01-03T08:00'],
  [daily('09:00', { every: 10 }), 'At 09:00 every 10 days', '01-02T09:00 01-12T09:00 01-22T09:00'],
  [
    daily('09:00', { every: 3, anchor: '2027-01-09' }),
    'At 09:00 every 3 days, counted from 2027-01-09',
    '01-03T09:00 01-06T09:00 01-09T09:00',
  ],
  [
    weekly('MON-Friday', '09:00'),
    'At 09:00 on Monday to Friday every week',
    '01-01T09:00 01-04T09:00 01-05T09:00',
  ],
  [
    weekly('sun-mon', '09:00'),
    'At 09:00 on Monday and Sunday every week',
    '01-03T09:00 01-04T09:00 01-10T09:00',
  ],
  [
    weekly(['Sunday', 'tues'], '09:00', { every: 2, anchor: '2027-01-10' }),
    'At 09:00 on Tuesday and Sunday every 2 weeks, counted from 2027-01-10',
    '01-05T09:00 01-10T09:00 01-19T09:00',
  ],
  [
    monthly([-1, 31, 12], '18:00'),
    'At 18:00 on the 12th, 31st, and last day of every month',
    '01-12T18:00 01-31T18:00 02-12T18:00 02-28T18:00',
  ],
  [monthly(31, '00:00'), 'At 00:00 on the 31st day of every month', '01-31T00:00 03-31T00:00 05-31T00:00'],
  [
    monthly(-31, '06:00'),
    'At 06:00 on the 31st last day of every month',
    '01-01T06:00 03-01T06:00 05-01T06:00',
  ],
  [
    monthly(2, '06:00', { every: 3 }),
    'At 06:00 on the 2nd day of every 3 months',
    '01-02T06:00 04-02T06:00 07-02T06:00',
  ],
  [at('2027-05-01T09:00+02:00'), 'Once, at 2027-05-01 07:00 UTC', '05-01T07:00'],
  [at('2027-03-28 02:30', BERLIN), 'Once, at 2027-03-28 02:30 (Europe/Berlin)', '03-28T01:00'],
  [
    anyOf(weekly('sat', '09:00'), daily('09:00'), at('2027-01-02T10:00Z')),
    'At 09:00 on Saturday every week; and at 09:00 every day; and once, at 2027-01-02 10:00 UTC',
    '01-01T09:00 01-02T09:00 01-02T10:00 01-03T09:00',
  ],
  [
    except(daily('00:30', BERLIN), ['2027-01-02', '01-04', 'tue']),
    'At 00:30 every day (Europe/Berlin), except on 2027-01-02, on 4 January, and on Tuesday',
    '01-02T23:30 01-05T23:30',
  ],
  [
    except(every('6h'), { from: '18:00', to: '06:00' }),
    'Every 6 hours, except from 18:00 until 06:00',
    '01-01T06:00 01-01T12:00 01-02T06:00',
  ],
  [
    except(every('1d'), [
      { from: '12-24', to: '01-03' },
      { from: 'fri', to: 'mon' },
    ]),
    'Every day, except from 24 December to 3 January and from Friday to Monday',
    '01-05T00:00 01-06T00:00 01-07T00:00 01-12T00:00',
  ],
  [
    except(daily('09:00'), { daysOf: weekly('sat-sun', '23:00') }),
    'At 09:00 every day, except on days with a run "at 23:00 on Saturday and Sunday every week"',
    '01-01T09:00 01-04T09:00',
  ],
])('runs as it says: %j', (schedule, words, expected) => {
  expect(schedule.describe()).toBe(words);
  expect(runs(schedule, expected.split(' ').length)).toBe(expected);
});

it.each([
  [() => daily('24:00'), 'daily: "24:00" is not a time of day, use "00:00" to "23:59"'],
  [() => daily(900), 'daily: 900 is not a time of day'],
  [() => daily([]), 'daily: the list is empty, give at least one time of day'],
  [() => daily('09:00', '10:00'), 'options "10:00" are not an object'],
  [() => daily('09:00', { every: 1.5 }), 'every 1.5 is not valid, use a whole number of days, 1-1000'],
  [() => daily('09:00', { anchor: '2027-02-30' }), 'anchor "2027-02-30" is not a date'],
  [() => daily('09:00', { timezone: 'Berlin' }), 'did you mean "Europe/Berlin"?'],
  [() => weekly('t', '09:00'), 'weekly: "t" is not a weekday, use a name such as "mon"'],
  [() => weekly(1, '09:00'), 'weekly: 1 is not a weekday'],
  [() => monthly(0, '09:00'), 'monthly: 0 is not a day of the month, use a number 1 to 31'],
  [() => monthly(30, '09:00', { every: 12, anchor: '2027-02-01' }), 'none of its months has day 30'],
  [() => at('2027-02-30T09:00Z'), 'at: "2027-02-30T09:00Z" is not a date and time, use a Date'],
  [() => at('May 1'), '"May 1" is not a date and time'],
  [() => at(new Date('soon')), 'Invalid Date is not a date and time'],
  [() => at(1_800_000_000), '1800000000 looks like seconds'],
  [() => at('3000-01-01'), 'is out of range, use the years 1970-2999'],
  [() => at(new Date(1), new Date(2)), 'are not an object'],
  [() => after(0), 'after: delay 0 is too short'],
  [() => afterCompletion('soon'), 'afterCompletion: rest "soon" is not a duration'],
  [() => everyRandom('2m', '1m'), 'everyRandom: min "2m" is above max "1m"'],
  [() => sun('noon', LONDON), 'sun: unknown event "noon", use "sunrise"'],
  [
    () => sun('dawn', { latitude: 90, longitude: 0 }),
    'latitude 90 is not valid, use a number of degrees from -89 to 89',
  ],
  [() => sun('dawn', { latitude: 0 }), 'longitude undefined is not valid'],
  [() => anyOf(), 'anyOf: the list is empty'],
  [() => anyOf('@daily'), 'anyOf: "@daily" is not a schedule'],
  [() => anyOf(afterCompletion('1m')), 'anyOf: afterCompletion has no fixed instants'],
  [() => except(afterCompletion('1m'), 'sun'), 'except: afterCompletion has no fixed instants'],
  [() => except(every('1h'), { daysOf: afterCompletion('1m') }), 'afterCompletion has no fixed instants'],
  [() => except(every('1h'), '25-12'), 'except: "25-12" is not an exclusion, use a day'],
  [() => except(every('1h'), cron('@daily')), 'or { daysOf: schedule }'],
  [() => except(every('1h'), { from: '2027-01-01', to: '09:00' }), 'write both ends alike'],
  [() => except(every('1h'), { from: '2027-01-02', to: '2027-01-01' }), 'does not run forwards'],
  [() => except(every('1h'), { from: '9:00', to: '09:00' }), 'has no length'],
  [() => except(anyOf(daily('09:00', BERLIN), cron('TZ=UTC @daily')), 'sun'), 'say with the timezone option'],
])('refuses %s', (build, problem) => {
  expect(build).toThrow(problem);
});

describe('at', () => {
  it('sorts and merges its times, and then has no more', () => {
    const schedule = at([
      new Date('2027-03-01'),
      '2027-02-01T00:00:00.000Z',
      Date.parse('2027-03-01'),
      '2001-01-01',
    ]);
    expect(runs(schedule, 5)).toBe('02-01T00:00 03-01T00:00');
    expect(schedule.next(new Date('2027-03-01'))).toBeNull();
  });

  it("reads text without an offset in the scheduler's zone", () => {
    expect(runs(at('2027-05-01 09:00'), 1, { timezone: 'Asia/Tokyo' })).toBe('05-01T00:00');
    expect(runs(at('2027-05-01 09:00'), 1)).toBe('05-01T09:00');
  });
});

it('counts after from when the job was first seen, once', () => {
  expect(after('10m').describe()).toBe('Once, 10 minutes after the job is first added');
  expect(runs(after('10m'), 2, { since: Date.parse('2027-01-01T12:00Z') })).toBe('01-01T12:10');
});

it('counts afterCompletion from whatever end it is given', () => {
  const timeline = bind(afterCompletion('30s'));
  expect([timeline.rest, timeline.next(1234)]).toEqual([30_000, 31_234]);
  expect(afterCompletion('30s').describe()).toBe('30 seconds after each run ends');
});

describe('everyRandom', () => {
  function gaps(min, max, job) {
    const timeline = bind(everyRandom(min, max), { job });
    let last = timeline.next(1.8e12);
    return Array.from({ length: 2000 }, () => {
      const previous = last;
      last = timeline.next(last);
      return last - previous;
    });
  }

  it.each([
    [1, 1],
    [1, 3],
    [5, 9],
    [2, 5],
    [60_000, 3_600_000],
  ])('uses the whole range %d-%d and no more', (min, max) => {
    const found = gaps(min, max, 'a');
    const slack = Math.ceil((max - min) / 20);
    expect(Math.min(...found)).toSatisfy((gap) => gap >= min && gap <= min + slack);
    expect(Math.max(...found)).toSatisfy((gap) => gap <= max && gap >= max - slack);
  });

  it('gives each job its own gaps', () => {
    expect(gaps('1m', '1h', 'a')).not.toEqual(gaps('1m', '1h', 'b'));
    expect(everyRandom('1m', '1h').describe()).toBe('At random, every 1 minute to 1 hour');
  });
});

describe('sun', () => {
  const from = '2027-06-21';

  it('knows midsummer in London', () => {
    expect(runs(sun('sunrise', LONDON), 1, { from })).toMatch(/^06-21T03:43/);
    expect(runs(sun('sunset', LONDON), 1, { from })).toMatch(/^06-21T20:21/);
    const early = sun('sunrise', { ...LONDON, offset: '-4h' });
    expect(runs(early, 1, { from })).toMatch(/^06-21T23:43/);
    expect(early.describe()).toBe('4 hours before sunrise (51.5074°N, 0.1278°W)');
  });

  it('passes over polar day and polar night', () => {
    expect(runs(sun('sunset', TROMSO), 1, { from })).toMatch(/^07-2\d/);
    expect(runs(sun('sunrise', TROMSO), 1, { from: '2026-12-01' })).toMatch(/^01-1\d/);
    expect(runs(sun('sunrise', { latitude: -89, longitude: 0 }), 1, { from })).toMatch(/^09-/);
  });

  it.each([-180, 0, 180])('has one sunset a day at longitude %d', (longitude) => {
    const year = runs(sun('sunset', { latitude: 60, longitude }), 400).split(' ');
    expect(year.filter((run) => !run.startsWith('2028'))).toHaveLength(365);
  });
});

describe('except', () => {
  it.each([
    except(weekly('mon', '09:00'), 'mon'),
    except(cron('@yearly'), '01-01'),
    except(every(1), { from: 'mon', to: 'sun' }),
    except(every(1), [
      { from: '06:00', to: '18:00' },
      { from: '18:00', to: '06:00' },
    ]),
    except(every('1s'), { daysOf: every('1s') }),
    anyOf(except(except(every('1d'), { from: '03-01', to: '02-28' }), '02-29')),
  ])('refuses at once what can never fire: %j', (schedule) => {
    expect(() => bind(schedule)).toThrow(/^job "report": except: every run from \d+ to \d+ is excluded/);
    expect(() => schedule.next(new Date(0))).toThrow('would never fire');
  });

  it('asks a bounded number of questions, however it is nested', () => {
    let asked = 0;
    const hourly = {
      next(t) {
        asked++;
        return every('1h').next(t);
      },
    };
    expect(() => bind(except(except(hourly, { from: '03-01', to: '02-28' }), '02-29'))).toThrow('never fire');
    expect(asked).toBeLessThan(12_000);
  });

  it('jumps over years of a dense schedule', () => {
    expect(runs(except(every('1s'), { from: '2020-01-01', to: '2099-12-31' }, BERLIN), 1)).toBe(
      '2099-12-31T23:00',
    );
    expect(runs(except(every('1s'), { from: '03-01', to: '02-28' }), 1)).toBe('2028-02-29T00:00');
  });

  it('lets a list of instants run out', () => {
    expect(runs(except(at('2027-12-25T09:00Z'), '12-25'), 1)).toBe('');
  });

  it('counts days in the zone of its option, its schedule or the scheduler, in that order', () => {
    const tokyo = { timezone: 'Asia/Tokyo' };
    const holiday = { daysOf: cron('0 0 1 1 *') };
    expect(runs(except(cron('@hourly'), holiday), 1, tokyo)).toBe('01-01T15:00');
    expect(runs(except(cron('@hourly', BERLIN), holiday), 1, tokyo)).toBe('01-01T23:00');
    expect(runs(except(cron('@hourly', BERLIN), holiday, { timezone: 'UTC' }), 1, tokyo)).toBe('01-02T00:00');
  });
});

it("keeps users' own schedules apart in a union", () => {
  const once = (ms) => ({ next: (t) => (+t < ms ? new Date(ms) : null) });
  expect([anyOf(anyOf(once(5))), anyOf(anyOf(once(7)))].map((schedule) => bind(schedule).next(0))).toEqual([
    5, 7,
  ]);
});

it('gives a union the same fingerprint in any order', () => {
  const [a, b] = [every('1h'), daily('09:30')];
  expect(bind(anyOf(a, b)).fingerprint).toBe(bind(anyOf(b, a)).fingerprint);
  expect(bind(anyOf(a, b)).fingerprint).not.toBe(bind(anyOf(a, daily('09:31'))).fingerprint);
});
