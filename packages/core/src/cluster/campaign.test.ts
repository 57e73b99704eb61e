import { expect, it, vi } from 'vitest';
import { BackendHealth } from '../telemetry/backend-health.ts';
import { fakeClock } from '../testing/fake-clock.ts';
import { Campaign } from './campaign.ts';

const never = () => new Promise(() => {});
const fail = () => Promise.reject(new Error('away'));

/** A campaign whose elector gives these answers in turn, and the last one from then on. */
function setUp(answers, { lease = 3000, poll = 200, onChange = () => {} } = {}) {
  const clock = fakeClock();
  const [asked, changes, events] = [[], [], []];
  const session = {
    lease,
    poll,
    acquire() {
      const answer = answers[asked.length] === undefined ? answers.at(-1) : answers[asked.length];
      asked.push(clock.monotonic());
      return typeof answer === 'function' ? answer(clock) : Promise.resolve(answer);
    },
    resign: vi.fn(async () => {}),
    close: vi.fn(),
  };
  const campaign = new Campaign(session, {
    clock,
    health: new BackendHealth(({ type }) => events.push(type)),
    changed(leader, term) {
      changes.push(`${leader ? 'won' : 'lost'} ${term} at ${clock.monotonic()}`);
      if (changes.length < 10) onChange(leader);
    },
  });
  return { clock, campaign, session, asked, changes, events, first: campaign.run() };
}

const slowly = (ms, term) => (clock) => clock.sleep(ms).then(() => term);

it('polls as a follower, renews four times a lease as the leader, and tells of each change once', async () => {
  const { clock, campaign, asked, changes } = setUp([null, null, 7, 7, 7, null]);
  await clock.advance(399);
  expect(campaign.leader).toBe(false);
  await clock.advance(1);
  expect(campaign.leader).toBe(true);
  await clock.advance(2500);
  expect(campaign.leader).toBe(false);
  expect(asked).toEqual([0, 200, 400, 1150, 1900, 2650, 2850]);
  expect(changes).toEqual(['won 7 at 400', 'lost 7 at 2650']);
});

it('ends one term before it starts the next', async () => {
  const leading = [];
  const { clock, campaign, changes } = setUp([7, 9], { onChange: () => leading.push(campaign.leader) });
  await clock.advance(750);
  expect(changes).toEqual(['won 7 at 0', 'lost 7 at 750', 'won 9 at 750']);
  expect(leading).toEqual([true, false, true]);
});

it.each([
  ['fails', fail],
  ['is silent', never],
])('steps down at nine tenths of the lease from when it asked, if the elector %s', async (_, answer) => {
  const { clock, changes } = setUp([slowly(900, 7), answer]);
  await clock.advance(10_000);
  expect(changes).toEqual(['won 7 at 900', 'lost 7 at 2700']);
});

it('does not lead after a freeze, though no timer has fired yet', async () => {
  const { clock, campaign, first } = setUp([7]);
  await first;
  clock.block(2699);
  expect(campaign.leader).toBe(true);
  clock.block(1);
  expect(campaign.leader).toBe(false);
});

it('does not take up a term that ran out before its answer was read', async () => {
  const { clock, campaign, changes } = setUp([slowly(10, 7), null]);
  await clock.advance(0);
  clock.block(2700);
  await clock.advance(0);
  expect([campaign.leader, changes]).toEqual([false, []]);
});

it.each([200, 2500, Infinity])('keeps its term through a failed renewal, with a poll of %d', async (poll) => {
  const { clock, changes, events } = setUp([7, fail, 7], { poll });
  await clock.advance(10_000);
  expect(changes).toEqual(['won 7 at 0']);
  expect(events).toEqual(['backend.failed', 'backend.recovered']);
});

it('gives up on a silent elector after a third of the lease, and asks again', async () => {
  const { clock, changes, events } = setUp([never, 7]);
  await clock.advance(1200);
  expect(changes).toEqual(['won 7 at 1200']);
  expect(events).toEqual(['backend.failed', 'backend.recovered']);
});

it('takes an elector that throws for one that rejects', async () => {
  const broken = () => {
    throw new Error('not connected');
  };
  const { clock, campaign, session, changes, first } = setUp([broken, 7]);
  await first;
  await clock.advance(200);
  session.resign.mockImplementation(broken);
  await campaign.resign();
  expect(changes).toEqual(['won 7 at 200', 'lost 7 at 200']);
});

it('polls an elector that pushes only after a failure', async () => {
  const { clock, asked } = setUp([fail, null], { poll: Infinity });
  await clock.advance('1h');
  expect([asked, clock.timers]).toEqual([[0, 100], 0]);
});

it('asks once more, afterwards, for all the wakes that come during an attempt', async () => {
  const { clock, campaign, asked } = setUp([slowly(50, null), null]);
  await clock.advance(10);
  const runs = [campaign.run(), campaign.run()];
  await clock.advance(300);
  await Promise.all(runs);
  expect(asked).toEqual([0, 50, 250]);
});

it('steps down before it resigns, and asks no more', async () => {
  const { clock, campaign, session, asked, changes, first } = setUp([7]);
  await first;
  const resigned = campaign.resign();
  expect([campaign.leader, changes]).toEqual([false, ['won 7 at 0', 'lost 7 at 0']]);
  await Promise.all([resigned, campaign.run()]);
  expect(session.resign).toHaveBeenCalledOnce();
  expect([asked, clock.timers]).toEqual([[0], 0]);
});

it('resigns a term that an attempt under way wins, and never takes it up', async () => {
  const { clock, campaign, session, changes } = setUp([slowly(50, 7)]);
  await clock.advance(10);
  const resigned = campaign.resign();
  await clock.advance(39);
  expect(session.resign).not.toHaveBeenCalled();
  await clock.advance(1);
  await resigned;
  expect(session.resign).toHaveBeenCalledOnce();
  expect(changes).toEqual([]);
});

it('does not wait for ever to resign', async () => {
  const { clock, campaign, session, first } = setUp([7]);
  await first;
  session.resign.mockImplementation(never);
  const resigned = vi.fn();
  campaign.resign().then(resigned);
  await clock.advance(1000);
  expect(resigned).toHaveBeenCalled();
});

it.each([
  ['winning', true, [7], 0],
  ['being refused', false, [7, null], 750],
  ['a change of term', false, [7, 9], 750],
])('can be closed by whoever is told of %s', async (_, when, answers, at) => {
  const onChange = (leader) => leader === when && campaign.close();
  const { clock, campaign, session, changes } = setUp(answers, { onChange });
  await clock.advance(750);
  expect(changes).toEqual(['won 7 at 0', `lost 7 at ${at}`]);
  expect([campaign.leader, clock.timers]).toEqual([false, 0]);
  expect(session.close).toHaveBeenCalledOnce();
});
