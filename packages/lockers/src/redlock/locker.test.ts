import { setTimeout as sleep } from 'node:timers/promises';
import { createScheduler, every } from '@solocron/core';
import { systemClock } from '@solocron/core/internal';
import { pino } from 'pino';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startProxy, startRedis, waitFor } from '../../../../test/support/index.ts';
import { redlockLocker } from './locker.ts';

const PREFIX = 'solocron:{default}:v1:';
const STEP = 500;

async function createFleet(serverOptions = {}) {
  const servers = await Promise.all([0, 1, 2].map(() => startRedis(serverOptions)));
  const schedulers = [];
  const proxies = [];
  const started = [];
  const events = [];
  const warnings = [];
  const logger = pino({ level: 'warn' }, { write: (line) => warnings.push(JSON.parse(line).msg) });
  onTestFinished(async () => {
    await Promise.all(schedulers.map((scheduler) => scheduler.stop({ timeout: '1s' })));
    await Promise.all([...servers, ...proxies].map((it) => it.stop()));
  });

  async function join(replica, jobs, { sources = servers.map(({ url }) => url), clock, ...options } = {}) {
    const locker = redlockLocker(sources, options);
    const monitors = [{ onEvent: (event) => void events.push({ replica, ...event }) }];
    const scheduler = createScheduler({ replica, logger, locker, monitors, clock });
    for (const job of jobs) {
      const task = (run) => {
        started.push({ replica, id: run.id, early: run.scheduledAt - Date.now(), signal: run.signal });
        return job.task?.(run);
      };
      scheduler.add({ ...job, task });
    }
    schedulers.push(scheduler);
    await scheduler.start();
    return scheduler;
  }

  /** A way to the servers that can be made to fail for one replica. */
  async function network() {
    const links = await Promise.all(servers.map(({ port }) => startProxy(port)));
    proxies.push(...links);
    return { sources: links.map(({ url }) => url), set: (mode) => links.map((link) => link[mode]()) };
  }

  const ofType = (type) => events.filter((event) => event.type === type);
  const ended = () => ofType('run.ended').map(({ run }) => run);
  const more = (count) => {
    const goal = started.length + count;
    return waitFor(() => started.length >= goal, 20_000);
  };

  /** Each job's instants, from its first to its last, ended exactly once, and none started twice. */
  async function audit() {
    await Promise.all(schedulers.map((scheduler) => scheduler.stop()));
    expect(new Set(started.map(({ id }) => id)).size).toBe(started.length);
    for (const job of new Set(ended().map((run) => run.job))) {
      const instants = ended()
        .flatMap((run) => (run.job === job ? run.scheduledAt : []))
        .sort();
      expect(instants).toEqual(instants.map((_, index) => instants[0] + index * STEP));
    }
  }

  return { servers, join, network, started, ofType, ended, more, audit, warnings };
}

const ticking = (count, options = {}) =>
  Array.from({ length: count }, (_, index) => ({ name: `job-${index}`, schedule: every(STEP), ...options }));
const untilAborted = (run) => new Promise((resolve) => run.signal.addEventListener('abort', resolve));
const joinThree = (fleet, jobs) => Promise.all(['a', 'b', 'c'].map((name) => fleet.join(name, jobs)));

describe('redlockLocker', () => {
  it.each([
    ['killed', 'SIGKILL'],
    ['frozen', 'SIGSTOP'],
  ])('doubles and misses nothing while one of three servers is %s', async (_, signal) => {
    const fleet = await createFleet();
    // Rare enough that a busy machine does not make a run late for its successor.
    const jobs = ticking(5, { schedule: every('2s') });
    await joinThree(fleet, jobs);
    await fleet.more(5);
    await fleet.servers[0].kill(signal);
    await fleet.more(10);
    await waitFor(() => fleet.ended().length >= 15);

    for (const { name } of jobs) {
      const runs = fleet.ended().filter(({ job }) => job === name);
      const seen = runs.map(({ scheduledAt, status }) => [scheduledAt - runs[0].scheduledAt, status]);
      expect(seen).toEqual(runs.map((_, index) => [index * 2000, 'success']));
    }
    expect(fleet.warnings.join()).toContain(`lost a server: Redis at ${fleet.servers[0].url}`);
  });

  it('reports an outage while two servers are down, and accounts for every instant once they are back', async () => {
    const fleet = await createFleet({ persistent: true });
    await joinThree(fleet, ticking(3));
    await fleet.more(6);
    await Promise.all([fleet.servers[0].kill(), fleet.servers[1].kill()]);
    await waitFor(() => new Set(fleet.ofType('backend.failed').map(({ replica }) => replica)).size === 3);
    const before = fleet.started.length;
    await sleep(4 * STEP);
    expect(fleet.started).toHaveLength(before);
    expect(fleet.ofType('backend.failed').at(-1).error).toMatchObject({
      code: 'BACKEND_UNAVAILABLE',
      message: expect.stringContaining('needs 2 of its 3 servers, and 2 failed'),
    });

    await Promise.all([fleet.servers[0].restart(), fleet.servers[1].restart()]);
    await fleet.more(12);
    await fleet.audit();
    expect(fleet.ended().filter(({ reason }) => reason === 'late').length).toBeGreaterThanOrEqual(9);
  });

  it('tries again after a split vote, and takes that for no failure', async () => {
    const fleet = await createFleet();
    const [gone, rivals, ours] = fleet.servers.map((server) => server.client());
    gone.disconnect();
    await fleet.servers[0].kill();
    const scheduler = await fleet.join('a', [{ name: 'report' }]);
    await rivals.set(`${PREFIX}turn:report@k`, 'rival');
    const triggered = scheduler.trigger('report', { key: 'k' });
    // Our own vote is given back each time, or the rival could not win either.
    await waitFor(async () => Number(/cmdstat_del:calls=(\d+)/.exec(await ours.info('commandstats'))[1]) > 2);
    expect(fleet.started).toEqual([]);
    await rivals.del(`${PREFIX}turn:report@k`);
    expect(await (await triggered).result()).toMatchObject({ status: 'success' });
    expect(fleet.ofType('backend.failed')).toEqual([]);
  });

  it('does not repeat a run that only one server remembers', async () => {
    const fleet = await createFleet();
    const [a, b] = await joinThree(fleet, [{ name: 'report' }]);
    await (await a.trigger('report', { key: 'k' })).result();
    for (const server of fleet.servers.slice(1)) await server.client().flushall();
    await b.trigger('report', { key: 'k' });
    await (await b.trigger('report', { key: 'next' })).result();
    expect(fleet.started.map(({ id }) => id)).toEqual(['report@k', 'report@next']);
  });

  it('starts a run whose key was written but never confirmed', async () => {
    const fleet = await createFleet();
    const sources = fleet.servers.map((server) => server.client({ keyPrefix: 'app:' }));
    for (const client of sources) {
      const send = client.sendCommand;
      client.sendCommand = async (command) => {
        const reply = await send.call(client, command);
        if (!command.args.includes('run:report@k')) return reply;
        client.sendCommand = send;
        throw new Error('the reply was lost');
      };
    }
    const scheduler = await fleet.join('a', [{ name: 'report' }], { sources });
    const { result } = await scheduler.trigger('report', { key: 'k' });
    expect(await result()).toMatchObject({ status: 'success' });
    expect(fleet.ofType('backend.failed').at(-1).error.message).toContain('the reply was lost');
    await scheduler.stop();
    expect(await sources[0].exists(`${PREFIX}run:report@k`)).toBe(1);
  });

  it('never overlaps a job that outlasts its lease, while the servers restart in turn', async () => {
    const fleet = await createFleet();
    const jobs = ticking(1, { task: untilAborted });
    await Promise.all(['a', 'b', 'c'].map((name) => fleet.join(name, jobs, { lease: '3s' })));
    await waitFor(() => fleet.started.length > 0);
    const lock = `${PREFIX}job:job-0`;
    const holder = await fleet.servers[0].client().get(lock);
    for (const server of fleet.servers) {
      await server.restart();
      const client = server.client();
      // Not just any lock: a rival gets the vote of an empty server for a moment.
      await waitFor(async () => (await client.get(lock)) === holder);
    }
    await waitFor(() => fleet.ended().filter(({ reason }) => reason === 'overlap').length >= 9);
    expect(fleet.started).toHaveLength(1);
    expect(fleet.started[0].signal.aborted).toBe(false);
  });

  it('lets the runs of a job overlap over the fleet when it allows that', async () => {
    const fleet = await createFleet();
    const replicas = await joinThree(fleet, [{ name: 'report', overlap: 'allow', task: untilAborted }]);
    for (const scheduler of replicas) await scheduler.trigger('report');
    await waitFor(() => fleet.started.length === 3);
    expect(fleet.ended()).toEqual([]);
  });

  it('starts one of three runs that are triggered at once, and skips the others', async () => {
    const fleet = await createFleet();
    const replicas = await joinThree(fleet, [{ name: 'report', task: untilAborted }]);
    // A definition that is refused must not take the lock from the job that has its name.
    for (const scheduler of replicas) {
      expect(() => scheduler.add({ name: 'report', overlap: 'allow', task() {} })).toThrow('added already');
    }
    await Promise.all(replicas.map((scheduler) => scheduler.trigger('report')));
    await waitFor(() => fleet.started.length + fleet.ended().length === 3);
    expect(fleet.ended().map(({ reason }) => reason)).toEqual(['overlap', 'overlap']);
  });

  it('aborts the run of a replica that is cut off before another starts, and reports it lost', async () => {
    const fleet = await createFleet();
    const { sources, set } = await fleet.network();
    await fleet.join('a', ticking(1, { task: untilAborted }), { sources, lease: '3s' });
    await waitFor(() => fleet.started.length > 0);
    const [first] = fleet.started;
    const aborted = [];
    await fleet.join('b', ticking(1, { task: () => aborted.push(first.signal.aborted) }));
    set('swallow');
    await waitFor(() => aborted.length > 0);
    expect(aborted[0]).toBe(true);
    set('heal');
    expect(await waitFor(() => fleet.ended().find(({ id }) => id === first.id))).toMatchObject({
      status: 'lost',
    });
  });

  it('aborts a run as soon as it finds its lock with another replica', async () => {
    const fleet = await createFleet();
    const scheduler = await fleet.join('a', [{ name: 'report', task: untilAborted }], { lease: '1m' });
    const { result } = await scheduler.trigger('report');
    for (const server of fleet.servers) await server.client().set(`${PREFIX}job:report`, 'rival');
    expect(await result()).toMatchObject({ status: 'lost', reason: 'crash' });
    expect(fleet.started[0].signal.reason.code).toBe('LEASE_LOST');
  });

  it("goes by the servers' time when the host's clock is a day ahead", async () => {
    const fleet = await createFleet();
    const clock = { ...systemClock, now: () => Date.now() + 86_400_000 };
    await fleet.join('a', ticking(1, { catchUp: 'none' }), { clock });
    await fleet.more(2);
    for (const { early } of fleet.started) expect(early).toBeLessThanOrEqual(0);
    expect(fleet.ofType('clock.skewed')).toHaveLength(1);
  });

  it('stops while every server is frozen', async () => {
    const fleet = await createFleet();
    const scheduler = await fleet.join('a', ticking(1));
    await waitFor(() => fleet.started.length > 0);
    for (const server of fleet.servers) await server.kill('SIGSTOP');
    await scheduler.stop();
    expect(scheduler.status().state).toBe('stopped');
  });

  it('does not start with a password that the servers refuse', async () => {
    const fleet = await createFleet({ args: ['--requirepass', 'right'] });
    const sources = fleet.servers.map(({ port }) => `redis://:hunter2@127.0.0.1:${port}`);
    const error = await fleet.join('a', [], { sources }).catch((thrown) => thrown);
    expect(error.code).toBe('ACCESS_DENIED');
    expect(error.message).not.toContain('hunter2');
  });

  it('refuses bad servers, options and jobs at once', () => {
    const urls = [1, 2, 3].map((port) => `redis://127.0.0.1:${port}`);
    expect(() => redlockLocker(urls[0])).toThrow('servers is not a list');
    expect(() => redlockLocker([])).toThrow('there are 0 servers, use an odd number');
    expect(() => redlockLocker(urls.slice(1))).toThrow('there are 2 servers');
    expect(() => redlockLocker([urls[0], urls[1], undefined])).toThrow('redis is undefined');
    expect(() => redlockLocker([urls[0], urls[1], `${urls[0]}/2`])).toThrow('127.0.0.1:1/2 is listed twice');
    expect(() => redlockLocker(urls, { lease: 10 })).toThrow('redlockLocker: lease');
    const scheduler = createScheduler({ locker: redlockLocker(urls) });
    expect(() => scheduler.add({ name: 'report', onCrash: 'rerun', task() {} })).toThrow(
      'job "report": onCrash is "rerun", but redlockLocker cannot find a crashed run: use "record", or use redisLocker',
    );
  });
});
