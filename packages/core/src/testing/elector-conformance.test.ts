import { expect, it } from 'vitest';
import { memoryElector } from '../ports/memory-elector.ts';
import { electorConformance } from './elector-conformance.ts';
import { fakeClock } from './fake-clock.ts';

const changing = (change) => (elector, context, all) => {
  const session = elector.open(context);
  all.push(session);
  return { ...session, ...change(session, all) };
};

it.each([
  ['lets everyone lead', 'exactly one', changing(() => ({ acquire: async () => 1 }))],
  ['overstates its lease', 'not before its lease', changing(() => ({ lease: 3100 }))],
  ['does not resign', 'hands over', changing(() => ({ async resign() {} }))],
  ['repeats a term', 'greater term', changing((s) => ({ acquire: async () => (await s.acquire()) && 1 }))],
  [
    "ends another's term",
    'neither renew nor end',
    changing((_, all) => ({ resign: () => Promise.all(all.map((each) => each.resign())) })),
  ],
  ['never wakes', 'hands over', (elector, context) => elector.open({ ...context, wake() {} })],
  ['mixes namespaces', 'each namespace', (elector, context) => elector.open({ ...context, namespace: '' })],
])('fails an elector that %s', async (_, name, open) => {
  const create = () => {
    const [elector, all] = [memoryElector(), []];
    return { open: (context) => open(elector, context, all) };
  };
  const check = electorConformance(create, { clock: fakeClock() }).find((each) => each.name.includes(name));
  await expect(check.run()).rejects.toMatchObject({ code: 'ERR_ASSERTION' });
});
