import assert from 'node:assert/strict';
import { OUTAGE_GRACE_MS, type Presence } from '../../ports/locker.ts';
import { type Checks, change, idsOf, type Replica } from './replica.ts';

const HOUR_MS = 3_600_000;

async function assertNewEra(
  caller: Replica,
  other: Replica,
  seen: Pick<Presence, 'era' | 'version'>,
): Promise<void> {
  const [{ now }, former] = [caller.fleet, [caller.id, other.id]];
  await other.put(change('held', { held: true }));
  const fleet = await caller.renew(seen);
  assert(fleet.era > seen.era, `era ${fleet.era} is not after ${seen.era}, in which writes were lost`);
  assert(fleet.era >= now, 'the new era starts before the loss was noticed');
  assert.deepEqual(idsOf(fleet), [fleet.member], 'another member outlived its era');
  assert(!former.includes(fleet.member), 'the caller outlived its era');
  assert.deepEqual(fleet.woken, ['held'], 'what was held in the last era is not woken');
  await other.assertRefused('from a member of the last era', { departures: fleet.departures });
  const late = await other.renew({ version: seen.version });
  assert.equal(late.era, fleet.era, 'one loss started two eras');
  assert.deepEqual(idsOf(late), [fleet.member, late.member]);
}

/** Who is a member, what members are told, and which time they go by. */
export const MEMBER_CHECKS: Checks = {
  async 'gives each member a higher id than any before, and no lower than the time'({ join, pass }) {
    let last = 0;
    for (let round = 0; round < 10; round++) {
      if (round === 5) await pass(50);
      const { session, fleet } = await join();
      assert(Number.isSafeInteger(fleet.member), `id ${fleet.member} is not a whole number`);
      assert(fleet.member > last, `id ${fleet.member} followed id ${last}`);
      assert(fleet.member >= fleet.now, `id ${fleet.member} was given out at ${fleet.now}`);
      assert.equal(fleet.newest, fleet.member, '`newest` is not the latest id');
      last = fleet.member;
      await session.leave(last);
    }
  },

  async 'admits all the replicas that join at once, each under its own id'({ join }) {
    const replicas = await Promise.all(Array.from({ length: 5 }, () => join()));
    const ids = replicas.map(({ id }) => id).sort((a, b) => a - b);
    assert.equal(new Set(ids).size, 5, `ids repeat: ${ids}`);
    for (const replica of replicas) {
      const fleet = await replica.renew();
      assert.deepEqual(idsOf(fleet), ids);
      assert.equal(fleet.newest, ids.at(-1), '`newest` is not the highest id');
    }
  },

  async 'gives a higher id to a caller whose id it has forgotten'({ join }) {
    const replica = await join();
    const forgotten = replica.id + HOUR_MS;
    const { member } = await replica.renew({ member: forgotten });
    assert(member > forgotten, `id ${member} followed id ${forgotten}`);
  },

  async 'tells members of each other: what they last said, and when'({ join, pass }) {
    const [watcher, speaker] = [await join(), await join()];
    await watcher.learn('of a newcomer', (fleet) => idsOf(fleet).includes(speaker.id));
    for (const about of ['{"replica":"web 1: 日本語 🕰️"}', ' 12 34 two\nlines ', '']) {
      await pass(10);
      speaker.about = about;
      const { now, member } = await speaker.renew();
      const { members } = await watcher.learn(`that another said ${JSON.stringify(about)}`, (fleet) =>
        fleet.members.some((it) => it.id === member && it.about === about),
      );
      assert.equal(members.find(({ id }) => id === member)?.heardAt, now, '`heardAt` is not the renewal');
    }
  },

  async "goes by its own clock, or by the scheduler's if it is in this process"({ join, clock, pass }) {
    const first = await join();
    const before = first.fleet.now;
    assert(Number.isSafeInteger(before), `time ${before} is not a whole number`);
    assert(Math.abs(before - clock.now()) < HOUR_MS, `time ${before} is not in Unix milliseconds`);
    await pass(100);
    assert((await first.renew()).now >= before + 99, 'its time stands still');
    const { fleet } = await join({
      clock: {
        now: () => clock.now() + 2 * HOUR_MS,
        monotonic: () => clock.monotonic(),
        setTimer: (ms, wake) => clock.setTimer(ms, wake),
        onJump: (listener) => clock.onJump(listener),
      },
    });
    const followed = fleet.now - before > HOUR_MS;
    assert.equal(followed, !first.polled, `it ${followed ? 'follows' : 'ignores'} the caller's clock`);
  },

  async 'keeps a member that renews, past its first lease'({ join, pass }) {
    const [a, b] = [await join(), await join()];
    const [ids, { departures }] = [[a.id, b.id], b.fleet];
    for (let round = 0; round < 6; round++) {
      await pass(a.span / 4);
      for (const replica of [a, b]) assert.deepEqual(idsOf(await replica.renew()), ids);
    }
    assert.equal(b.fleet.departures, departures, 'departures were counted, though nobody left');
  },

  async 'gives members time to come back when nobody has been heard'({ join, pass }) {
    const [first, slow, dead] = [await join(), await join(), await join()];
    const ids = [first.id, slow.id, dead.id];
    await pass(first.span + 100);
    const back = await first.renew();
    assert.deepEqual(idsOf(back), ids, 'members were removed at the end of an outage');
    assert.deepEqual(idsOf(await slow.renew()), ids, 'a member could not come back after an outage');
    if (!first.polled) await dead.session.leave(dead.id);
    const { now } = await first.learn('of a death in an outage', (fleet) => !idsOf(fleet).includes(dead.id));
    const grace = first.polled ? OUTAGE_GRACE_MS : 0;
    assert(now - back.now >= grace, `members had ${now - back.now} ms to come back, not ${grace}`);
  },

  async 'ignores the leaving of one who is not a member'({ join }) {
    const [stays, goes] = [await join(), await join()];
    await goes.session.leave(goes.id);
    const { departures, member } = await stays.renew();
    await goes.session.leave(goes.id);
    await goes.session.leave(goes.id + 1);
    assert.deepEqual(idsOf(await stays.renew()), [member]);
    assert.equal(stays.fleet.departures, departures, 'a departure was counted, though nobody left');
  },

  async 'keeps its era while it forgets nothing, though every member leaves'({ join, pass }) {
    const first = await join();
    const { era, now } = first.fleet;
    assert(era <= now, `era ${era} starts after the time, ${now}`);
    const version = await first.put(change('a'));
    await pass(10);
    assert.equal((await first.renew()).era, era, 'a renewal changed the era');
    assert(first.fleet.version <= version, `version ${first.fleet.version} is past the latest write`);
    await first.session.leave(first.id);
    first.session.close();
    const next = await join();
    assert.equal(next.fleet.era, era, 'a newcomer changed the era');
    assert.deepEqual(await next.session.read(['a']), [{ version, value: 'value of a' }]);
  },

  async 'starts a new era when a member has seen a later version'({ join }) {
    const [caller, other] = [await join(), await join()];
    await assertNewEra(caller, other, { era: caller.fleet.era, version: Number.MAX_SAFE_INTEGER });
  },

  async 'starts a new era when a member has seen a later era'({ join }) {
    const [caller, other] = [await join(), await join()];
    await assertNewEra(caller, other, { era: caller.fleet.now + HOUR_MS, version: 0 });
  },
};
