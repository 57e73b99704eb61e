// Each case plays a small scenario, finds it sound, and then edits the journal into what a faulty fleet would leave.
import { describe } from 'vitest';
import { plainJob } from './quiet-scenario.ts';
import { T0 } from './scenario.ts';
import { addAttempt, ask, attemptOf, catches, erase, iso, remove, reportOf, skip } from './tampering.ts';

const failing = plainJob(
  { retry: { attempts: 2, delay: 300, factor: 1 } },
  { name: 'fails', rhythm: undefined, failures: 1 },
);

describe('in a calm fleet', () => {
  const jobs = [
    plainJob({ overlap: 'queue' }),
    failing,
    plainJob({}, { name: 'rest', rhythm: { rest: 4000 } }),
  ];
  const steps = [
    ask(2500, 'trigger', { job: 'fails' }),
    ask(3500, 'save', { job: 'once', in: 1000 }),
    ask(4500, 'backfill', { from: -3000, to: -1000 }),
    { at: 8000, kind: 'crash', replica: 1, for: 1000 },
  ];
  const name = 'runsStartWhenCalm';
  catches({ jobs, steps }, [
    [name, 'a skipped instant before a fault', (it) => skip(it, `job@${iso(3000)}`)],
    [name, 'a skipped instant after a fault', (it) => skip(it, `job@${iso(15_000)}`)],
    [name, 'an overlap with nothing', (it) => skip(it, `job@${iso(3000)}`, 1, 'overlap')],
    [name, 'a late start', (it) => (attemptOf(it, `job@${iso(16_000)}`).startedAt += 5000)],
    [name, 'a skipped trigger', (it) => skip(it, 'fails@')],
    [name, 'a skipped retry', (it) => skip(it, 'fails@', 2)],
    [name, 'a skipped one-off', (it) => skip(it, 'once@')],
    [name, 'a skipped run after a rest', (it) => skip(it, 'rest@')],
    [name, 'a skipped run of a backfill', (it) => skip(it, '~backfill')],
    ['reportsAreTrue', 'a veto by no hook', (it) => skip(it, `job@${iso(3000)}`, 1, 'vetoed')],
    [
      'nothingIsStuck',
      'a run that waits for ever',
      (it) => {
        const open = [{ key: 'a', instants: { from: 0, to: 0 }, state: 'waiting' }];
        it.writes.push({ ...it.writes[0], open, at: it.restedAt - 1 });
      },
    ],
  ]);
});

describe.each([{ kind: 'wipe' }, { kind: 'rollback', by: 1000 }])('long before a $kind', (loss) => {
  const steps = [
    ask(2500, 'trigger', { job: 'fails' }),
    ask(3500, 'trigger', { key: 'a' }),
    // Without this, the fleet would be calm at the loss, which excuses less.
    { at: 14_000, kind: 'crash', replica: 1, for: 1000 },
    { at: 14_500, ...loss },
  ];
  catches({ jobs: [plainJob(), failing], steps }, [
    ['instantsAccountedFor', 'a dropped instant', (it) => erase(it, iso(3000))],
    ['requestsAccountedFor', 'a dropped trigger', (it) => erase(it, 'job@a')],
    ['runsEnd', 'a run with no outcome', (it) => remove(it.reports, reportOf(it, iso(3000)))],
    ['runsEnd', 'a dropped retry', (it) => erase(it, 'fails@', 2)],
    ['retriesHold', 'an early retry', (it) => (attemptOf(it, 'fails@').until += 100)],
    [
      'cancelsHold',
      'an ignored cancel',
      (it) => it.receipts.push({ ...it.receipts[0], kind: 'cancel', at: 2600 }),
    ],
    [
      'reportsAreTrue',
      'a run that started and is called skipped',
      (it) => Object.assign(reportOf(it, iso(3000)).run, { status: 'skipped', reason: 'limit' }),
    ],
  ]);
});

describe('at a wipe that is far from any other fault', () => {
  const jobs = [plainJob({ overlap: 'queue' }, { lengths: [60_000] })];
  const steps = [
    { at: 0, kind: 'crash', replica: 1, for: 100 },
    { at: 8500, kind: 'refused', service: 'locker', for: 0 },
    { at: 8500, kind: 'wipe' },
  ];
  const lost = ({ reports }, status) =>
    reports.find(({ run }) => run.reason === 'data-lost' && run.status === status);
  catches({ jobs, steps }, [
    [
      'instantsAccountedFor',
      'waiting runs that nobody reports',
      (it) => remove(it.reports, lost(it, 'missed')),
    ],
    ['runsEnd', 'an aborted run that nobody reports', (it) => remove(it.reports, lost(it, 'lost'))],
  ]);
});

describe('with a backfill', () => {
  const steps = [ask(4500, 'backfill', { from: -3000, to: -1000 })];
  const name = 'backfillsHold';
  catches({ jobs: [plainJob({ overlap: 'allow' })], steps }, [
    [name, 'a dropped instant', (it) => erase(it, iso(-2000))],
    [name, 'a run outside the range', (it) => (it.receipts[0].range.to = -2000)],
    [name, 'runs that overlap', (it) => (attemptOf(it, iso(-3000)).until += 100)],
    [name, 'runs out of order', (it) => it.attempts.reverse()],
  ]);
});

describe('with insteadOfNext', () => {
  const steps = [ask(4500, 'trigger', { insteadOfNext: true })];
  const name = 'earlyRunsHold';
  const take = (it, at) => skip(it, iso(at), 1, 'replaced');
  catches({ jobs: [plainJob()], steps }, [
    [name, 'a trigger that takes no place', (it) => remove(it.reports, reportOf(it, iso(5000)))],
    [name, 'a trigger that takes two', (it) => take(it, 6000)],
    [
      name,
      'a trigger that takes a later one',
      (it) => Object.assign(reportOf(it, iso(5000)).run, { id: `job@${iso(7000)}`, scheduledAt: T0 + 7000 }),
    ],
    ['noStartAfterTheEnd', 'a run whose place was taken', (it) => addAttempt(it, it.attempts[0], 5000)],
  ]);
});

describe.each([
  ['local', 7000],
  ['polled', 10_000],
])('with unsave and a %s store', (store, instant) => {
  const steps = [ask(2500, 'save', { rhythm: { every: 1000, offset: 0 } }), ask(6500, 'unsave')];
  catches({ store, steps }, [
    ['unsavesHold', 'a job that goes on', (it) => addAttempt(it, it.attempts[0], instant)],
    ['instantsAccountedFor', 'an instant dropped before it', (it) => erase(it, iso(4000))],
  ]);
});

describe('with runOnStart', () => {
  const stop = (replica) => ({ at: 5000, kind: 'stop', replica, for: 3000, timeout: 1000 });
  const steps = [stop(0), stop(1)];
  const jobs = [plainJob({ runOnStart: true }, { rhythm: undefined })];
  /** Has a replica ask for a run with its last write. */
  function askAgain({ writes }, host) {
    const open = [{ key: 'start-1', instants: { from: 0, to: 0 }, state: 'held' }];
    writes.findLast((write) => write.host === host).open = open;
  }
  catches({ jobs, steps }, [
    [
      'runsOnStart',
      'a restarted fleet that asks for no run',
      (it) => {
        for (const write of it.writes) if (write.at > 5000) write.open = [];
      },
    ],
    ['runsStartWhenCalm', 'a skipped run', (it) => skip(it, 'start-')],
    ['runsOnStart', 'a dropped run', (it) => erase(it, 'start-')],
    ['runsOnStartOnce', 'two runs for one replica', (it) => askAgain(it, it.writes[0].host)],
    [
      'runsOnStartOnce',
      'a run for each replica',
      (it) => askAgain(it, it.writes.find(({ host }) => host !== it.writes[0].host).host),
    ],
  ]);
});

describe('with pauseAfterFailures', () => {
  const jobs = [plainJob({ pauseAfterFailures: 3 }, { rhythm: { every: 2000, offset: 0 }, failures: 1 })];
  catches({ jobs }, [
    ['failuresPause', 'a job that never pauses', (it) => it.pauses.splice(0)],
    ['failuresPause', 'a run just after the pause', (it) => addAttempt(it, it.attempts[0], 8000)],
    ['onlyFailuresPause', 'a pause one failure too soon', (it) => (it.pauses[0].at -= 2000)],
    [
      'onlyFailuresPause',
      'a pause despite a success in between',
      (it) => (reportOf(it, iso(4000)).run.status = 'success'),
    ],
  ]);
});
