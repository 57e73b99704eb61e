import { after, every } from '@solocron/core';
import { describe, expect, it } from 'vitest';
import { FakeFleet, T0 } from './support/fake-fleet.ts';

const JOBS = [{ schedule: every('1s') }, { name: 'healthy', schedule: every('1s') }];

const withItem = (index, item) => (text) =>
  JSON.stringify(Object.assign(JSON.parse(text), { [index]: item }));
const withFields = (fields) => withItem(6, fields);

const DAMAGES = {
  'keys that are a number': withFields({ keys: 5 }),
  'a waiting run that is null': withFields({ waiting: [null] }),
  'a waiting run at no time': withFields({ waiting: [{ at: 1e300, attempt: 1 }] }),
  'a waiting range without an end': withFields({ waiting: [{ at: T0, attempt: 1, range: {} }] }),
  'a pause that is text': withFields({ pause: 'yes' }),
  'a field in place of its claims': withFields({ claims: 5 }),
  'a claim that is null': withItem(5, [null]),
  'a report without a status': withItem(5, [[0, 0, 1, 'gone', 0, { note: 5 }]]),
  'schedules that are text': withItem(4, 'hourly'),
  'a cursor that is text': withItem(1, 'now'),
  'half of its text': (text) => text.slice(0, text.length / 2),
  'no JSON': () => 'hello',
  'only null': () => 'null',
};

const startsOf = (fleet, name, from) =>
  fleet.starts.filter(({ job, time }) => job === name && time > T0 + from);
const problems = async (replica) =>
  (await replica.jobs()).filter(({ problem }) => problem).map(({ name }) => name);

describe('a damaged record', () => {
  it.for(Object.keys(DAMAGES))(
    'with %s stops only its job, loudly, until one call repairs it',
    async (kind) => {
      const fleet = new FakeFleet();
      await fleet.launch(2, JOBS);
      await fleet.until(3500);
      await fleet.rewrite('job', DAMAGES[kind]);
      await fleet.until(6500);
      const [newcomer] = await fleet.launch(1, JOBS);
      await fleet.until(10_500);
      expect(startsOf(fleet, 'job', 3500)).toEqual([]);
      expect(startsOf(fleet, 'healthy', 3500)).toHaveLength(7);
      expect(fleet.events('job.damaged').map(({ job }) => job)).toEqual(['job', 'job', 'job']);
      expect(fleet.warnings).toEqual(Array(3).fill(expect.stringMatching(/job "job".*repair/)));
      expect(await problems(newcomer)).toEqual(['job']);
      await expect(fleet.settle(newcomer.trigger('job'))).rejects.toMatchObject({ code: 'INVALID_DATA' });

      const client = fleet.make();
      expect(await fleet.settle(client.repair('job'))).toBe(true);
      expect(await fleet.settle(client.repair('job'))).toBe(false);
      await fleet.until(20_500);
      expect(await problems(newcomer)).toEqual([]);
      expect(fleet.doubled).toEqual([]);
      for (let second = 1; second <= 20; second++)
        expect(fleet.reportsOf(T0 + second * 1000), `second ${second}`).toHaveLength(1);
      expect(startsOf(fleet, 'job', 15_500)).toHaveLength(5);
    },
  );

  it.for([
    ['maxRuns: 1', { schedule: every('1s'), maxRuns: 1 }],
    ['after', { schedule: after('1s') }],
  ])('does not make a finished job with %s run again, before or after the repair', async ([, job]) => {
    const fleet = new FakeFleet();
    const [first] = await fleet.launch(1, job);
    await fleet.until(3500);
    await fleet.settle(first.stop());
    await fleet.rewrite('job', () => 'hello');
    const [second] = await fleet.launch(1, job);
    await fleet.until(10_000);
    expect(fleet.starts).toHaveLength(1);
    await fleet.settle(second.repair('job'));
    await fleet.until(20_000);
    expect(fleet.outcomes).toEqual(['success']);
  });

  it.for(['no JSON', 'keys that are a number'])(
    'with %s lets no run overlap the one that is going on, after the repair',
    async (kind) => {
      const fleet = new FakeFleet();
      const [replica] = await fleet.launch(2, { schedule: every('1s'), takes: 20_000 });
      await fleet.until(3500);
      await fleet.rewrite('job', DAMAGES[kind]);
      await fleet.until(6500);
      await fleet.settle(replica.repair('job'));
      await fleet.until(30_000);
      expect(fleet.overlaps).toEqual([]);
      expect(fleet.reportsOf(T0 + 1000)).toHaveLength(1);
      expect(fleet.starts.length).toBeGreaterThan(1);
    },
  );

  it.for(['hello', '[0,0,0,0,[],[],{"places":[null]}]'])('of a group, %s, holds up no job', async (text) => {
    const fleet = new FakeFleet();
    await fleet.launch(2, { schedule: every('1s'), group: 'db' });
    await fleet.until(3500);
    await fleet.rewrite('\u001fgroup:db', () => text);
    await fleet.until(10_500);
    expect(fleet.outcomes).toEqual(Array(10).fill('success'));
  });
});

describe.for(['hello', 'null', '{"name":"bad"}', '{"name":"bad","saved":5,"options":null}'])(
  'a saved job that reads %s',
  (text) => {
    const saved = (name) => ({ name, schedule: every('1s'), task: 'nothing' });

    async function damaged() {
      const fleet = new FakeFleet();
      const [replica] = await fleet.launch(2);
      for (const name of ['bad', 'good']) await replica.save(saved(name));
      await fleet.openStore().put([['job:bad', text]]);
      await fleet.until(3500);
      return { fleet, replica };
    }

    it('is logged and shown, and the others work', async () => {
      const { fleet, replica } = await damaged();
      expect(await problems(replica)).toEqual(['bad']);
      expect(fleet.events('job.damaged').map(({ job }) => job)).toEqual(['bad', 'bad']);
      expect(fleet.warnings).toContainEqual(expect.stringMatching(/job "bad".*save it again/));
      expect(fleet.starts.map(({ job }) => job)).toEqual(['good', 'good', 'good']);
      expect(await fleet.settle(replica.pause({ match: '*' }))).toContain('good');
      await expect(fleet.settle(replica.repair('bad'))).rejects.toThrow('save it again, or unsave it');
    });

    it('can be replaced', async () => {
      const { fleet, replica } = await damaged();
      await replica.save(saved('bad'));
      await fleet.until(6500);
      expect(await problems(replica)).toEqual([]);
      expect(startsOf(fleet, 'bad', 3500)).toHaveLength(3);
    });

    it('can be removed', async () => {
      const { fleet, replica } = await damaged();
      expect(await fleet.settle(replica.unsave('bad'))).toEqual(['bad']);
      expect((await replica.jobs()).map(({ name }) => name)).toEqual(['good']);
    });
  },
);

describe('damage in the store', () => {
  it('to a pause keeps the job paused, is shown, and can be repaired', async () => {
    const fleet = new FakeFleet();
    const [replica] = await fleet.launch(1, JOBS);
    await fleet.openStore().put([['pause:job', 'hello']]);
    await fleet.until(3500);
    expect(startsOf(fleet, 'job', 0)).toEqual([]);
    expect(await problems(replica)).toEqual(['job']);
    expect(fleet.events('job.damaged')).toMatchObject([{ job: 'job' }]);
    expect(await fleet.settle(replica.repair('job'))).toBe(true);
    expect(await problems(replica)).toEqual([]);
    await fleet.settle(replica.resume('job'));
    await fleet.until(6500);
    expect(startsOf(fleet, 'job', 0)).toHaveLength(3);
  });

  it.for(['hello', 'null', '{"options":5}'])(
    'to a description, %s, is shown, and can be repaired',
    async (text) => {
      const fleet = new FakeFleet();
      const [replica] = await fleet.launch(1, JOBS);
      await fleet.until(2500);
      await fleet.openStore().describe([['job', text]]);
      const client = fleet.make();
      expect(await problems(client)).toEqual(['job']);
      expect(await fleet.settle(replica.repair('job'))).toBe(true);
      expect(await problems(client)).toEqual([]);
      expect(await client.jobs('job')).toMatchObject([{ schedule: (await replica.jobs('job'))[0].schedule }]);
    },
  );

  it("to a job's state fails its runs with a message that names repair", async () => {
    const fleet = new FakeFleet();
    const task = async ({ state }) => state.set((await state.get(0)) + 1);
    const [replica] = await fleet.launch(1, { schedule: every('1s'), task });
    await fleet.until(1500);
    await fleet.openStore().setState('job', fleet.starts[0].fence, '{hello');
    await fleet.until(2500);
    expect(fleet.runs[1].error.message).toContain('repair');
    expect(await fleet.settle(replica.repair('job'))).toBe(true);
    await fleet.until(3500);
    expect(fleet.outcomes).toEqual(['success', 'failure', 'success']);
  });
});
