import { every } from '@solocron/core';
import { parseRecord } from '@solocron/core/internal';
import { memoryLocker } from '@solocron/core/testing';
import { expect, it } from 'vitest';
import { FakeFleet } from './fake-fleet.ts';

it('releases a run that ended while its record could not be read, long before the job is next due', async () => {
  const fleet = new FakeFleet();
  const sound = memoryLocker({ lease: 10_000 });
  let isDamaged = false;
  const locker = {
    open(context) {
      const session = sound.open(context);
      return {
        ...session,
        read: async (keys) =>
          (await session.read(keys)).map((it) => (it && isDamaged ? { ...it, value: '{' } : it)),
        write: async (basis, changes) =>
          isDamaged ? { version: 0, conflicts: [...changes.keys()] } : session.write(basis, changes),
      };
    },
  };
  const [replica] = await fleet.launch(1, {
    schedule: every('1h'),
    locker,
    task: () => fleet.clock.sleep('2s'),
  });
  await replica.trigger('job');
  await fleet.until(1);
  isDamaged = true;
  await fleet.until(3);
  isDamaged = false;
  await fleet.until(6);
  const [{ value }] = await locker.open({ namespace: 'default', clock: fleet.clock }).read(['job']);
  expect(parseRecord(value).claims).toEqual([]);
});
