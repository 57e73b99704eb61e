import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { startProcesses } from '../support/processes.ts';
import { until } from '../support/redis-fleet.ts';
import { LEASE_MS, SCALE, TEST_TIMEOUT_MS } from '../support/scale.ts';

/** With `'rerun'` a run has the short lease, so only the heartbeat can keep it. */
const OTHERS = Array.from({ length: 6 }, (_, index) => ({
  name: `other-${index}`,
  options: { onCrash: index % 2 === 0 ? 'record' : 'rerun' },
}));

describe.concurrent('a task that blocks the event loop', { timeout: TEST_TIMEOUT_MS }, () => {
  it.for([
    ['as the first thing that it does', 'lock', {}],
    ['after an await, with onCrash: rerun', 'lock', { waitsFirst: true, options: { onCrash: 'rerun' } }],
    ['on the leader, with onCrash: rerun', 'leader', { options: { onCrash: 'rerun' } }],
    ['on an executor of the queue, after an await', 'queue', { waitsFirst: true }],
  ])('%s runs once and alone, harms no other run, and is named', async ([, mode, how], context) => {
    const heavy = { name: 'heavy', every: 1000, blocks: SCALE.block, ...how };
    const { launch, lines, finish } = await startProcesses(context, mode);
    const busy = await launch('busy');
    for (const job of OTHERS) busy.add(job);
    for (const { name } of OTHERS) busy.trigger(name);
    await until(() => lines('task.started').length === OTHERS.length);
    // An executor without the job could take its message, again and again, and each repeat comes later.
    const idle = await launch('idle', { startsWithJob: mode === 'queue' });
    busy.add(heavy);
    const first = await until(() => lines('task.started').find(({ job }) => job === 'heavy'));
    for (const job of [heavy, ...OTHERS]) idle.add(job);
    const tick = { name: 'tick', every: 500, blocks: 1 };
    for (const service of [busy, idle]) service.add(tick);

    const ended = await until(() => lines('task.ended').find(({ id }) => id === first.id));
    await until(() => lines('task.started').filter(({ job }) => job === 'heavy').length > 1);
    finish();
    const outcomes = () =>
      lines('run.ended', 'run.retrying').filter(
        ({ run }) => run.id === first.id || run.job.startsWith('other'),
      );
    await until(() => outcomes().length >= 7);

    expect(outcomes().map(({ run }) => run.status)).toEqual(Array(7).fill('success'));
    expect(lines('task.ended').filter(({ aborted }) => aborted)).toEqual([]);
    const meanwhile = lines('task.started').filter(({ time }) => time > first.time && time < ended.time);
    expect(new Set(meanwhile.map(({ job, replica }) => `${job} on ${replica}`))).toEqual(
      new Set(['tick on idle']),
    );
    const ids = lines('task.started').map(({ id }) => id);
    expect(ids).toEqual([...new Set(ids)]);
    expect(lines('log').map(({ text }) => text)).toContainEqual(
      expect.stringMatching(/blocked .* job "heavy"/),
    );
    const [, seconds] = /event_loop_blocked_seconds_total\{\S*job_name="heavy"\S*\} (\S+)/.exec(
      await busy.metrics(),
    );
    expect(seconds * 1000).toBeGreaterThanOrEqual(SCALE.block - 10);
  });

  it('keeps its run for as long as its process lives, and is rerun soon after a kill', async (context) => {
    const heavy = { name: 'heavy', blocks: 10 * SCALE.block, options: { onCrash: 'rerun' } };
    const { launch, lines } = await startProcesses(context, 'lock');
    const [busy, idle] = await Promise.all([launch('busy'), launch('idle')]);
    busy.add(heavy);
    busy.trigger('heavy');
    await until(() => lines('task.started').length === 1);
    idle.add(heavy);
    await sleep(SCALE.block);
    expect(lines('task.started')).toHaveLength(1);
    await busy.kill();
    const killedAt = Date.now();
    const rerun = await until(() => lines('task.started')[1]);
    expect(rerun.time - killedAt).toBeLessThan(LEASE_MS + 2000);
  });
});
