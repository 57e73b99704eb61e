// The optional fields that 0.1.0 does not write. If this fails, mend the change, not the fixture.
import { readFileSync } from 'node:fs';
import { createScheduler, every } from '@solocron/core';
import { fakeClock, memoryLocker, memoryStore } from '@solocron/core/testing';
import { pino } from 'pino';
import { expect, it } from 'vitest';

const { time, records, settings } = JSON.parse(readFileSync(new URL('stored.json', import.meta.url), 'utf8'));

it('opens the leases, jitter, schedules and pauses of stored records', async () => {
  const clock = fakeClock(1_798_700_000_000);
  const [locker, store] = [memoryLocker({ lease: '10s' }), memoryStore()];
  const context = { namespace: 'default', replica: 'writer', clock, wake() {}, warn() {} };
  const session = locker.open(context);
  const presence = { member: 0, era: 0, version: 0, about: '' };
  await session.leave((await session.renew(presence)).member);
  clock.jump(time - clock.now());
  const { member, departures, now } = await session.renew(presence);
  const changes = Object.entries(records).map(([key, value]) => ({
    key,
    value,
    version: 0,
    held: false,
    wakeAt: Infinity,
  }));
  await session.write({ member, departures, now }, changes);
  await session.leave(member);
  await store.open(context).put(Object.entries(settings));

  const scheduler = createScheduler({ clock, locker, store, logger: pino({ level: 'silent' }) });
  const ended = [];
  scheduler.on('run.ended', ({ run: { id, status, reason, count, jitter, endedAt } }) =>
    ended.push([(endedAt - time) / 1000, id, status, reason, count, jitter]),
  );
  const schedules = { changed: every('1d'), paused: every('1h') };
  for (const name in records) scheduler.add({ name, schedule: schedules[name], task() {} });
  await scheduler.start();
  await clock.advance('2h');
  await scheduler.stop();

  expect(ended.sort((a, b) => a[1].localeCompare(b[1]))).toEqual([
    [0, 'changed@2026-12-31T23:30:00.000Z', 'missed', 'late', 2, undefined],
    [10, 'in-doubt@k', 'lost', 'data-lost', 1, undefined],
    [0, 'jittered@2027-01-01T00:00:00.000Z', 'success', undefined, 1, 4321],
    [30, 'orphaned@k', 'lost', 'crash', 1, undefined],
    [0, 'paused@2027-01-01T00:00:00.000Z', 'skipped', 'paused', 1, undefined],
  ]);
});
