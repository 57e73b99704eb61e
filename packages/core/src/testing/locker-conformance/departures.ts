import assert from 'node:assert/strict';
import { MAX_WOKEN } from '../../ports/locker.ts';
import { type Checks, change, idsOf, keysOf, type Replica } from './replica.ts';

/** Ends the membership of `goes` while `stays` looks on. */
type Ending = (goes: Replica, stays: Replica) => Promise<void>;

const leave: Ending = async (goes, stays) => {
  await stays.renew();
  await goes.session.leave(goes.id);
  if (stays.polled) assert(!idsOf(await stays.renew()).includes(goes.id), 'a member that left is listed');
  await stays.learn('that another left', (fleet) => !idsOf(fleet).includes(goes.id));
};

const fallSilent: Ending = async (goes, stays) => {
  // A lease that never runs out can only be given up.
  if (!goes.polled) return leave(goes, stays);
  const renewed = await goes.renew();
  const { now } = await stays.learn('that a lease ran out', (fleet) => !idsOf(fleet).includes(goes.id));
  const lasted = now - renewed.now;
  assert(lasted >= goes.session.lease, `a lease of ${goes.session.lease} ms ended after ${lasted} ms`);
};

function checksOf(how: string, end: Ending): Checks {
  return {
    async [`lets a member that ${how} neither write nor come back`]({ join }) {
      const [goes, stays] = [await join(), await join()];
      const [former, before] = [goes.id, stays.fleet.departures];
      await end(goes, stays);
      const { departures, newest } = stays.fleet;
      assert(departures > before, 'the departure was not counted');
      await stays.assertRefused('from one who does not know of a departure', { departures: before });
      await goes.assertRefused('from a member that is gone', { departures });
      const fleet = await goes.renew();
      assert(fleet.member > newest, `member ${former} came back as ${fleet.member}`);
      assert.deepEqual(idsOf(fleet), [stays.id, fleet.member]);
      await goes.assertRefused('under a former id', { member: former });
      await goes.put(change('a'));
    },

    async [`wakes the keys held by a member that ${how}, until they are written`]({ join }) {
      const [goes, stays] = [await join(), await join()];
      const held = { held: true };
      const keys = ['kept', 'released', 'shared'];
      const version = await goes.put(...keys.map((key) => change(key, held)), change('never held'));
      await goes.put(change('released', { version }));
      // Each member holds a key for itself: a job's runs may be on several.
      await stays.put(change('shared', { version }), change('of another', held));
      await goes.write([change('kept'), change('of another', held)]);
      assert.deepEqual(await stays.woken(), [], 'keys are woken while their holder lives');
      await end(goes, stays);
      assert.deepEqual(await stays.woken(), ['kept', 'shared']);
      assert.deepEqual(await stays.session.read(['kept']), [{ version, value: 'value of kept' }]);
      await stays.put(change('kept', { version }));
      assert.deepEqual(await stays.woken(), ['shared']);
    },
  };
}

const HOUR_MS = 3_600_000;

/** The end of a membership, and the keys that are woken by that or by the time. */
export const DEPARTURE_CHECKS: Checks = {
  ...checksOf('has left', leave),
  ...checksOf('has fallen silent', fallSilent),

  async 'wakes a key from its `wakeAt` until its next write'({ join, pass }) {
    const [writer, watcher] = [await join(), await join()];
    const wakeAt = (await writer.renew()).now + 300;
    const keys = ['cleared', 'deleted', 'left', 'moved'];
    const version = await writer.put(...keys.map((key) => change(key, { wakeAt })), change('never'));
    const { now } = await watcher.learn('that a key is woken', ({ woken }) => woken.length > 0);
    // A member that is not polled has to be told in advance.
    assert(now >= wakeAt || !watcher.polled, `a key was woken ${wakeAt - now} ms early`);
    await pass(Math.max(0, wakeAt - now));
    assert.deepEqual(await writer.woken(), keys);
    await writer.write([change('left'), change('never', { wakeAt })]);
    assert.deepEqual(await watcher.woken(), keys, 'a conflict or a renewal changed what is woken');
    await writer.put(
      change('cleared', { version }),
      change('deleted', { version, value: '' }),
      change('moved', { version, wakeAt: wakeAt + HOUR_MS }),
    );
    assert.deepEqual(await watcher.woken(), watcher.polled ? ['left'] : ['left', 'moved']);
  },

  async 'wakes a held key when its holder goes, though its `wakeAt` is later'({ join }) {
    const [goes, stays] = [await join(), await join()];
    await goes.put(change('a', { held: true, wakeAt: goes.fleet.now + HOUR_MS }));
    await leave(goes, stays);
    assert.deepEqual(await stays.woken(), ['a']);
  },

  async 'wakes a few thousand keys at a time, and the rest as those are written'({ join }) {
    const replica = await join();
    const keys = keysOf(MAX_WOKEN + 500);
    const versions = new Map<string, number>();
    const putAll = async (some: readonly string[], held: boolean): Promise<void> => {
      for (let start = 0; start < some.length; start += 1000) {
        const batch = some.slice(start, start + 1000);
        const changes = batch.map((key) => change(key, { version: versions.get(key) ?? 0, held }));
        const version = await replica.put(...changes);
        for (const key of batch) versions.set(key, version);
      }
    };
    await putAll(keys, true);
    await replica.session.leave(replica.id);
    const left = new Set(keys);
    for (let woken = await replica.woken(); woken.length > 0; woken = await replica.woken()) {
      assert(woken.length <= MAX_WOKEN, `${woken.length} keys are woken at once`);
      for (const key of woken) assert(left.delete(key), `${key} is woken again`);
      await putAll(woken, false);
    }
    assert.equal(left.size, 0, `${left.size} held keys were never woken`);
  },
};
