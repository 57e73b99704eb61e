import { expect, it } from 'vitest';
import { memoryLocker } from '../ports/memory-locker.ts';
import { fakeClock } from './fake-clock.ts';
import { lockerConformance } from './locker-conformance.ts';

// Each of these makes a broken locker out of a sound one.
const opening = (change) => (locker) => ({ open: (context) => locker.open({ ...context, ...change }) });
const changing = (change) => (locker) => ({
  open(context) {
    const session = locker.open(context);
    return { ...session, ...change(session, context) };
  },
});
const asking = (change) => changing((s) => ({ renew: (told) => s.renew({ ...told, ...change(told) }) }));
const answering = (change) =>
  changing((s, context) => ({
    renew: (told) => s.renew(told).then((fleet) => ({ ...fleet, ...change(fleet, told, context) })),
  }));
const basing = (change) =>
  changing((s) => ({ write: (basis, all) => s.write({ ...basis, ...change(basis) }, all) }));
const storing = (change) =>
  changing((s) => ({
    write: async (basis, all) =>
      s.write(basis, await Promise.all(all.map(async (one) => ({ ...one, ...(await change(one, s)) })))),
  }));

/** Writes on the basis of a member of its own, as far as `keep` does not keep the caller's. */
const vouching = (keep) =>
  changing((s) => ({
    async write(basis, all) {
      const fleet = await s.renew({ member: 0, era: 0, version: 0, about: '' });
      return s.write({ ...fleet, ...keep(basis) }, all);
    },
  }));

const keyByKey = changing((s) => ({
  async write(basis, all) {
    const results = [];
    for (const one of all) results.push(await s.write(basis, [one]));
    const conflicts = results.flatMap((written, index) => (written.conflicts.length > 0 ? [index] : []));
    return { version: results.at(-1).version, conflicts };
  },
}));

const currentVersion = async ({ key }, s) => ({ version: (await s.read([key]))[0]?.version ?? 0 });
const firstPage = changing((s) => ({ list: async () => ({ keys: (await s.list()).keys.slice(0, 500) }) }));

it.each([
  ['does not compare versions', 'places of the others', storing(currentVersion)],
  ['writes a batch key by key', 'writers that race', keyByKey],
  ['keeps deleted keys', 'deletes a key', storing(({ value }) => ({ value: value || ' ' }))],
  ['trims values', 'inside a value', storing(({ value }) => ({ value: value.trim() }))],
  ['normalises keys', 'odd keys', storing(({ key }) => ({ key: key.normalize() }))],
  ['lists one page only', 'lists every key', firstPage],
  ['takes writes from the future', 'in its future', basing(() => ({ now: 0 }))],
  ['takes writes from just ahead', 'in its future', basing(({ now }) => ({ now: now - 500 }))],
  ['lets the dead write', 'silent neither', vouching(({ departures }) => ({ departures }))],
  ['ignores departures', 'count of departures', vouching(({ member }) => ({ member }))],
  [
    'lets the dead come back',
    'silent neither',
    answering((f, told) => ({ member: told.member || f.member })),
  ],
  ['overstates its lease', 'silent neither', changing(() => ({ lease: 2100 }))],
  ['ignores leaving', 'left neither', changing(() => ({ async leave() {} }))],
  ['forgets who holds a key', 'held by a member that has fallen', storing(() => ({ held: false }))],
  ['never releases a key', 'held by a member that has left', storing(() => ({ held: true }))],
  ['ignores wakeAt', 'from its `wakeAt`', storing(() => ({ wakeAt: Infinity }))],
  ['wakes early', 'from its `wakeAt`', storing(({ wakeAt }) => ({ wakeAt: wakeAt - 100 }))],
  ['does not notice lost writes', 'later version', asking(() => ({ version: 0 }))],
  ['does not notice a lost era', 'later era', asking(() => ({ era: 0 }))],
  ['starts eras for nothing', 'keeps its era', asking(({ version }) => ({ version: version + 1 }))],
  ['renews under a new id', 'keeps a member', asking(() => ({ member: 0 }))],
  [
    "goes by the caller's clock",
    'own clock',
    answering((_fleet, _told, { clock }) => ({ now: clock.now() })),
  ],
  ['mixes namespaces', 'namespaces apart', opening({ namespace: '' })],
  ['refuses a job without a reason', 'says in words', (locker) => ({ ...locker, refuse: () => true })],
])('fails a locker that %s', (_, name, spoil) => expectToFail(name, spoil, 2000));

it.each(['of each other', 'left neither', 'from its `wakeAt`'])(
  'fails a locker that is not polled and never wakes, in "%s"',
  (name) => expectToFail(name, opening({ wake() {} }), Infinity),
);

async function expectToFail(name, spoil, lease) {
  const clock = fakeClock();
  const checks = lockerConformance(() => spoil(memoryLocker({ lease, clock })), { clock });
  const check = checks.find((each) => each.name.includes(name));
  await expect(check.run()).rejects.toMatchObject({ code: 'ERR_ASSERTION' });
}
