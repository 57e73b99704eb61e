import { after, every } from '@solocron/core';
import { describe, expect, it } from 'vitest';
import { FakeFleet, HOUR, T0 } from './support/fake-fleet.ts';

const JOB = { schedule: every('1h'), overlap: 'allow' };
const RANGE = { from: new Date(T0 - HOUR), to: new Date(T0 - HOUR) };

const CALLS = {
  save: (it, index) => it.save({ name: `saved-${index}`, schedule: after('1h'), task: 'nothing' }),
  unsave: (it) => it.unsave({ match: 'saved-*' }),
  pause: (it) => it.pause('job'),
  resume: (it) => it.resume('job'),
  trigger: (it) => it.trigger('job'),
  backfill: (it) => it.backfill('job', RANGE),
  cancel: (it) => it.cancel('job@none'),
  repair: (it) => it.repair('job'),
  jobs: (it) => it.jobs(),
  runs: (it) => it.runs('job'),
  run: (it) => it.run('job@none'),
  fleet: (it) => it.fleet(),
};

/** Makes a call every `gap` ms. Gives those of the first `judged` ms, as they stand while the calls still go on. */
async function stream(fleet, call, { gap, judged, limit }) {
  const calls = [];
  for (let time = 0; time < judged + limit; time += gap) {
    const [madeAt, made] = [fleet.now(), { took: Infinity }];
    const note = (error) => Object.assign(made, { took: fleet.now() - madeAt, error });
    call(time).then(() => note(undefined), note);
    if (time < judged) calls.push(made);
    await fleet.clock.advance(gap);
  }
  return calls;
}

describe.for(['started', 'not started'])('under a stream of calls to a scheduler that is %s', (state) => {
  async function setUp() {
    const fleet = new FakeFleet({ start: 1000 });
    const [started] = await fleet.launch(1, JOB);
    return { fleet, caller: state === 'started' ? started : fleet.make() };
  }

  it.for(Object.keys(CALLS))('%s returns within a few round trips', async (name) => {
    const { fleet, caller } = await setUp();
    caller.toStore.delay = 10;
    caller.toLocker.delay = 10;
    const limit = 400;
    const calls = await stream(fleet, (index) => CALLS[name](caller, index), { gap: 10, judged: 500, limit });
    expect(calls.filter(({ took, error }) => took > limit || error)).toEqual([]);
  });

  it.for(Object.keys(CALLS))('%s rejects at its own deadline when the backends hang', async (name) => {
    const { fleet, caller } = await setUp();
    caller.toStore.cutOff = true;
    caller.toLocker.cutOff = true;
    const limit = 10_000;
    const calls = await stream(fleet, (index) => CALLS[name](caller, index), {
      gap: 50,
      judged: 3000,
      limit,
    });
    expect(calls.filter(({ took, error }) => took > limit || error?.code !== 'BACKEND_UNAVAILABLE')).toEqual(
      [],
    );
  });

  it.for(Object.keys(CALLS))('%s settles at its own deadline when the store alone hangs', async (name) => {
    const { fleet, caller } = await setUp();
    caller.toStore.cutOff = true;
    const limit = 6000;
    const calls = await stream(fleet, (index) => CALLS[name](caller, index), {
      gap: 50,
      judged: 2000,
      limit,
    });
    expect(calls.filter(({ took }) => took > limit)).toEqual([]);
  });
});
