import { TRAIL_MS } from '../../ports/store.ts';
import type { FakeClock } from '../fake-clock.ts';
import { assertSame, attempt, type Checks, declare, TRAIL } from './fixtures.ts';

const PROGRESS = { progress: { fraction: 1 } };

export const TRAIL_CHECKS: Checks = {
  async 'keeps the latest trail of each attempt'({ open }) {
    const writer = open();
    const [first, second, other] = [attempt('a', 1), attempt('a', 2), attempt('b', 1)];
    await writer.putTrails([first, second].map((run) => [run, TRAIL]));
    await writer.putTrails([[second, PROGRESS]]);
    assertSame(await open().trails([second, other, first]), [PROGRESS, undefined, TRAIL], 'the trails');
  },

  async 'drops the trail of an attempt that is recorded, and no other'({ open }) {
    const [owner, recorder] = [open(), open()];
    const runs = [attempt('a', 1), attempt('a', 2, { status: 'lost' }), attempt('a', 3), attempt('b', 1)];
    await declare(owner, ['a', 'b']);
    await owner.putTrails(runs.map((run) => [run, TRAIL]));
    await recorder.record(1, runs.slice(0, 2));
    assertSame(await owner.trails(runs), [undefined, undefined, TRAIL, TRAIL], 'the trails');
  },
};

export function expiryChecks(clock: FakeClock): Checks {
  return {
    async 'keeps a trail for a day at most'({ open }) {
      const session = open();
      const [abandoned, live] = [attempt('a', 1), attempt('a', 2)];
      await session.putTrails([live, abandoned].map((run) => [run, TRAIL]));
      await clock.advance(TRAIL_MS - 1000);
      await session.putTrails([[live, PROGRESS]]);
      await clock.advance(1001);
      assertSame(await session.trails([abandoned, live]), [undefined, PROGRESS], 'the trails');
    },
  };
}
