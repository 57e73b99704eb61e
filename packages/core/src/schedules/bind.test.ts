import { describe, expect, it } from 'vitest';
import { timelineOf } from './bind.ts';
import { cron } from './cron.ts';
import { every } from './every.ts';

const HOUR = 3_600_000;
const bind = (schedule, context = {}) =>
  timelineOf(schedule, { job: 'report', timezone: 'UTC', since: 0, ...context });
const print = (schedule, timezone = 'UTC') => bind(schedule, { timezone }).fingerprint;

describe('a timeline', () => {
  it("takes the scheduler's zone only when the schedule names none", () => {
    const tokyo = { timezone: 'Asia/Tokyo' };
    expect(bind(cron('0 12 * * *'), tokyo).next(0)).toBe(3 * HOUR);
    expect(bind(cron('0 12 * * *', { timezone: 'UTC' }), tokyo).next(0)).toBe(12 * HOUR);
    expect(cron('0 12 * * *').next(new Date(0))).toEqual(new Date(12 * HOUR));
  });

  it('is shared by jobs with the same schedule', () => {
    const other = { job: 'other', since: 5 };
    expect(bind(cron('0 2 * * *'))).toBe(bind(cron('0 2 * * *'), other));
    expect(bind(every('1m'))).toBe(bind(every('60s'), other));
  });

  it('answers questions in any order, about fractions of a millisecond too', () => {
    const timeline = bind(cron('@hourly'), { timezone: 'Europe/Berlin' });
    const asked = [5, HOUR - 0.5, HOUR, HOUR, 0, -0.5, 3 * HOUR];
    expect(asked.map((after) => timeline.next(after) / HOUR)).toEqual([1, 1, 2, 2, 1, 0, 4]);
  });

  it('refuses what is not a schedule', () => {
    expect(() => bind('0 2 * * *')).toThrow('job "report": "0 2 * * *" is not a schedule, use cron(');
    expect(() => bind(null)).toThrow('null is not a schedule');
  });
});

describe('a fingerprint', () => {
  const groups = [
    [every('1m'), every('60s'), every(60_000, { offset: '1m' }), cron('@every 1 min')],
    [every('1m', { offset: '50s' }), every('1m', { offset: '-10s' })],
    [every('1m', { offset: 'spread' })],
    [every('2m')],
    ['@daily', '0 0 * * ?', '0 0 0 1-31 jan-dec 0-6 *', '0 0 5 * 0-7', 'TZ=Etc/UTC 0 0 * * *'],
    ['TZ=Europe/Berlin @daily', cron('0 0 * * *', { timezone: 'europe/berlin' })],
    ['*/15 * * * *', '0/15 * * * *', '45,30,15,0 0-23 * * *'],
    ['0 0 * * 0', '0 0 * * 7', '0 0 ? * Sunday'],
    ...['5 * *', '5W * *', 'L * *', 'LW * *', '5 1 *', '* * 5', '* * 5L', '* * 5#1', '5 * 5', '5 * +5'].map(
      (days) => [`0 0 ${days}`],
    ),
    ['0 0 0 * * * 2030'],
    ['TZ=Asia/Kolkata @daily', cron('TZ=asia/calcutta @daily', { timezone: 'Asia/Kolkata' })],
    ['TZ=America/New_York @daily', 'TZ=US/Eastern @daily'],
    ['TZ=Europe/Berlin 0 * * * *'],
    ['TZ=Europe/Berlin 0 0-23 * * *'],
  ].map((group) => group.map((schedule) => print(typeof schedule === 'string' ? cron(schedule) : schedule)));

  it('ignores spelling', () => {
    for (const group of groups) expect(group).toEqual(group.map(() => group[0]));
  });

  it('tells different schedules apart', () => {
    expect(new Set(groups.map(([first]) => first)).size).toBe(groups.length);
  });

  it('follows the effective zone, where a zone matters', () => {
    expect(print(cron('@daily'), 'Asia/Tokyo')).toBe(print(cron('TZ=Asia/Tokyo @daily'), 'Europe/Rome'));
    expect(print(cron('@daily'), 'Asia/Tokyo')).not.toBe(print(cron('@daily')));
    expect(print(every('1d'), 'Asia/Tokyo')).toBe(print(every('1d')));
  });

  // If one of these changes, an upgrade makes every such job forget what it had to catch up.
  it('is the same in every release', () => {
    const schedules = [every('1m'), cron('@daily'), cron('1 2 3 4,9W,L 5 6#2 2030'), { next: () => null }];
    expect(schedules.map((schedule) => print(schedule, 'Asia/Kolkata'))).toEqual([
      '1urxjk6',
      '1f9xyw6',
      '132z2n2',
      '1qr52nu',
    ]);
  });
});

describe("a user's own schedule", () => {
  it('is followed until it gives null', () => {
    const timeline = bind({ next: (after) => (+after < 10 ? new Date(10) : null) });
    expect([timeline.next(0), timeline.next(10)]).toEqual([10, Infinity]);
  });

  it('is fingerprinted by its JSON', () => {
    const own = (version) => ({ next: () => null, toJSON: () => ({ version }) });
    expect(print(own(1))).toBe(print(own(1)));
    expect(print(own(1))).not.toBe(print(own(2)));
    expect(() => print(own(1n))).toThrow('job "report": the schedule\'s toJSON() failed');
  });

  it.each([
    [(after) => after, 'returned 1970-01-01T00:00:01.000Z, return a later Date or null'],
    [() => new Date(0), 'returned 1970-01-01T00:00:00.000Z'],
    [() => new Date(Number.NaN), 'returned Invalid Date'],
    [() => 5000, 'returned 5000'],
    [() => undefined, 'returned undefined'],
    [() => JSON.parse('{'), 'threw: '],
  ])('is reported with its job when it misbehaves (%#)', (next, problem) => {
    const ask = () => bind({ next }).next(1000);
    expect(ask).toThrow(`job "report": the schedule's next(1970-01-01T00:00:01.000Z) ${problem}`);
    expect(ask).toThrow(expect.objectContaining({ code: 'INVALID_SCHEDULE' }));
  });
});
