import { describe, expect, it } from 'vitest';
import { DAMAGED_JOB } from '../jobs.ts';
import { A, B, broken, harmed, killed, RERUN, ran, reported, started } from './entries.fixture.ts';

describe('a run that is lost', () => {
  const lost = [started(A, 1000), reported(B, 1000, 20_000, 'lost/crash')];
  const LONG = { lease: 10_000 };
  const EARLY = ['lost within its lease'];

  it('needs a fault as long as its lease', () => {
    expect(broken({}, [lost])).toEqual(EARLY);
    expect(broken({}, [lost, harmed('unreachable', 0, 2000, 2500)])).toEqual(EARLY);
    expect(broken({}, [lost, harmed('frozen', 0, 2000, 2500)])).toEqual(EARLY);
    expect(broken({}, [lost, harmed('unreachable', 0, 2000, 5000)])).toEqual([]);
  });

  it("has to outlive an outage that is longer than the locker's lease, and shorter than its own", () => {
    expect(broken(LONG, [lost, harmed('unreachable', undefined, 2000, 8000)])).toEqual(EARLY);
    expect(broken(LONG, [lost, harmed('unreachable', undefined, 2000, 11_000)])).toEqual([]);
  });

  it('may have met a stall of the machine, which counts as an outage', () => {
    expect(broken({}, [lost, { type: 'stall', since: 2000, time: 5000 }])).toEqual([]);
    expect(broken(LONG, [lost, { type: 'stall', since: 2000, time: 5000 }])).toEqual(EARLY);
  });

  it('may have ended, if its replica died while a slow link held up the release', () => {
    const twice = [ran(A, 1000), killed(A, 5000), reported(B, 1000, 9000, 'lost/crash')];
    expect(broken({}, [...twice, harmed('slow', 0, 900, 6000)])).toEqual([]);
    expect(broken({}, twice)).toEqual([...EARLY, 'misreported']);
  });

  it('may have met faults that add up, but not with a calm between them', () => {
    const first = harmed('unreachable', undefined, 2000, 6000);
    expect(broken(LONG, [lost, first, harmed('frozen', 0, 6500, 11_000)])).toEqual([]);
    expect(broken(LONG, [lost, first, harmed('frozen', 0, 8000, 12_500)])).toEqual(EARLY);
  });

  it.each(['blocked', 'slow', 'damaged'])('is not excused by the harm %s', (harm) => {
    expect(broken({}, [lost, harmed(harm, 0, 1001, 19_000)])).toEqual(EARLY);
  });

  it('is excused by a block only if that kept its replica from joining again', () => {
    const block = harmed('blocked', 0, 2200, 19_000);
    expect(broken(LONG, [lost, block, harmed('unreachable', 0, 2000, 5000)])).toEqual([]);
    expect(broken(LONG, [lost, block, harmed('unreachable', 0, 2000, 2500)])).toEqual(EARLY);
  });

  it('before its start needs a fault too, of the replica that claimed it', () => {
    const unstarted = reported(B, 1000, 9000, 'lost/crash', { owner: A });
    expect(broken({}, [unstarted, killed(B, 9500)])).toEqual(EARLY);
    expect(broken({}, [unstarted, killed(A, 1001)])).toEqual([]);
  });

  it('is not called a crash by the replica that aborted it in an outage', () => {
    const [start, end] = ran(A, 1000, { end: 4700, aborted: true });
    const told = (outcome, harm) => [
      start,
      end,
      harmed(harm, 0, 2000, 6000),
      reported(A, 1000, 6100, outcome),
    ];
    expect(broken({}, told('lost/crash', 'unreachable'))).toEqual(['misreported']);
    expect(broken({}, told('lost/disconnected', 'unreachable'))).toEqual([]);
    expect(broken({}, told('lost/crash', 'frozen'))).toEqual([]);
  });
});

describe('a blocked event loop', () => {
  const block = harmed('blocked', 0, 1001, 16_000);

  it('excuses no rerun, and no overlap', () => {
    const first = ran(A, 1000, { end: 16_000, final: false });
    const again = ran(B, 1000, { start: 9000, attempt: 2 });
    expect(broken(RERUN, [first, block, again])).toEqual(['doubled', 'forbidden overlaps']);
  });

  it('excuses an overlap only while its replica is also cut off for the lease', () => {
    const both = [ran(A, 1000, { end: 16_000 }), block, ran(B, 9000)];
    expect(broken({}, [...both, harmed('unreachable', 0, 2000, 10_000)])).toEqual([]);
    expect(broken({}, [...both, harmed('unreachable', 0, 2000, 2500)])).toEqual(['forbidden overlaps']);
  });

  it('needs a warning that names the job', () => {
    const blocked = [
      ran(A, 1000, { end: 16_000 }),
      { type: 'blocked', process: A, by: 'job', ms: 15_000, time: 16_000 },
    ];
    const warning = (jobs) => ({ type: 'event', process: A, name: 'loop.blocked', jobs, time: 16_001 });
    expect(broken({}, [...blocked, warning(['job'])])).toEqual([]);
    expect(broken({}, [...blocked, warning(['other'])])).toEqual(['wrong or missing warnings']);
    expect(broken({}, blocked)).toEqual(['wrong or missing warnings']);
  });
});

describe('damage', () => {
  const damage = harmed('damaged', undefined, 900, 2000);

  it('puts only the runs of the damaged job in doubt, and only up to its repair', () => {
    const doubt = (job) => reported(A, 1000, 3000, 'missed/data-lost', { job });
    expect(broken({ name: DAMAGED_JOB }, [damage, doubt(DAMAGED_JOB)])).toEqual([]);
    expect(broken({}, [damage, doubt('job')])).toEqual(['misreported']);
    const earlier = harmed('damaged', undefined, 100, 900);
    expect(broken({ name: DAMAGED_JOB }, [earlier, doubt(DAMAGED_JOB)])).toEqual(['misreported']);
  });

  describe('that destroys the claim of a run', () => {
    const job = DAMAGED_JOB;
    const destroyed = { type: 'destroyed', owner: A, at: 1000, through: 1000, time: 1100 };

    it('excuses a missing outcome only if the owner dies too', () => {
      const start = started(A, 1000, 1000, { job });
      expect(broken({ name: job }, [start, destroyed, killed(A, 1200)])).toEqual([]);
      expect(broken({ name: job }, [start, destroyed, harmed('frozen', 0, 1050, 9000)])).toEqual([
        'unaccounted',
      ]);
      expect(broken({ name: job }, [start, killed(A, 1200)])).toEqual(['unaccounted']);
      expect(broken({}, [started(A, 1000), destroyed, killed(A, 1200)])).toEqual(['unaccounted']);
    });

    it('lets it start after a later run', () => {
      const both = [ran(B, 4000, { job }), ran(A, 1000, { start: 5000, job }), damage];
      expect(broken({ name: job }, [...both, destroyed])).toEqual([]);
      expect(broken({ name: job }, both)).toEqual(['fences out of order', 'runs out of order']);
    });

    it('lets the next run overlap it', () => {
      const both = [ran(A, 1000, { end: 5000, job }), ran(B, 4000, { job }), damage];
      expect(broken({ name: job }, [...both, destroyed])).toEqual([]);
      expect(broken({ name: job }, both)).toEqual(['forbidden overlaps']);
    });
  });

  it("holds up the release of that job's runs, and of no others", () => {
    const lost = (job) => [
      ran(A, 1000, { job }),
      damage,
      killed(A, 2500),
      reported(B, 1000, 9000, 'lost/crash', { job }),
    ];
    expect(broken({ name: DAMAGED_JOB }, lost(DAMAGED_JOB))).toEqual([]);
    expect(broken({}, lost('job'))).toEqual(['lost within its lease', 'misreported']);
  });

  it('is not said of another job', () => {
    const warning = (job) => ({ type: 'event', process: A, name: 'job.damaged', jobs: [job], time: 1500 });
    expect(broken({}, [ran(A, 1000), damage, warning(DAMAGED_JOB)])).toEqual([]);
    expect(broken({}, [ran(A, 1000), damage, warning('job')])).toEqual(['wrong or missing warnings']);
  });
});

it('catches a run that goes by its jittered time, and not by its instant', () => {
  expect(broken({ jitter: 900 }, [ran(A, 1000, { start: 1400 })])).toEqual([]);
  expect(broken({ jitter: 900 }, [ran(A, 1000), ran(B, 1400)])).toEqual(['misreported']);
});
