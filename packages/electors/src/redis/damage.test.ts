import { fakeClock } from '@solocron/core/testing';
import { Redis } from 'ioredis';
import { it } from 'vitest';
import { freshNamespace, sharedRedisUrl, waitFor } from '../../../../test/support/index.ts';
import { redisElector } from './elector.ts';

const text =
  (...args) =>
  (admin, key) =>
    admin.set(key, ...args);
const DAMAGE = [
  ...['', 'x', 'nan', 'inf', '-1', '1.5', '1e300', '9'.repeat(30)].map((it) => [`"${it}"`, text(it)]),
  ['text that expires in a year', text('x', 'EX', 31_536_000)],
  ['a list', (admin, key) => admin.multi().del(key).rpush(key, 'x').exec()],
];

function setUp(onTestFinished, lease) {
  const [namespace, warnings, admin] = [freshNamespace(), [], new Redis(sharedRedisUrl())];
  const context = { namespace, replica: 'web', clock: fakeClock(), warn: (line) => warnings.push(line) };
  const [first, second] = [1, 2].map(() => redisElector(sharedRedisUrl(), { lease }).open(context));
  onTestFinished(() => void [first.close(), second.close(), admin.disconnect()]);
  return { first, second, admin, warnings, prefix: `solocron:{${namespace}}:v1:` };
}

it.concurrent.for(DAMAGE)(
  'keeps its leader, in a greater term, when the term is %s',
  async ([, damage], { expect, onTestFinished }) => {
    const { first, second, admin, warnings, prefix } = setUp(onTestFinished, '1m');
    const before = await first.acquire();
    await damage(admin, `${prefix}term`);
    expect(await second.acquire()).toBeNull();
    const after = await first.acquire();
    expect(after).toBeGreaterThan(before);
    expect(Number.isSafeInteger(after)).toBe(true);
    expect(await first.acquire()).toBe(after);
    expect(warnings).toEqual([expect.stringContaining(`${prefix}term`)]);
  },
);

it.concurrent.for([...DAMAGE, ['a candidate that never expires', text('web 1f-2e')]])(
  'elects again after one lease when the leader is %s',
  async ([, damage], { expect, onTestFinished }) => {
    const { first, second, admin, warnings, prefix } = setUp(onTestFinished, '300ms');
    const before = await first.acquire();
    await damage(admin, `${prefix}leader`);
    await first.resign();
    expect(await second.acquire()).toBeNull();
    expect(await waitFor(() => second.acquire())).toBeGreaterThan(before);
    expect(warnings).toEqual([expect.stringContaining(`${prefix}leader`)]);
  },
);
