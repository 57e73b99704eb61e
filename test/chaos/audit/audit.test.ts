import { describe, expect, it } from 'vitest';
import { A, B, broken, harmed, judge, killed, RERUN, ran, reported, started } from './entries.fixture.ts';

it('counts what was due, what ran, and each instant of a missed stretch', () => {
  const stretch = reported(A, 2000, 5000, 'missed/late', { count: 3, through: 4000 });
  const entries = [ran(A, 1000), stretch, ran(B, 5000), ran(B, 6000)];
  expect(judge({}, entries, 5000)).toMatchObject({ due: 5, run: 2, missed: Array(3).fill('missed/late') });
  expect(broken({}, entries, 5000)).toEqual([]);
});

describe('doubled', () => {
  const first = ran(A, 1000, { final: false });
  const second = ran(B, 1000, { start: 9000, attempt: 2 });

  it('is the same attempt twice, whatever the faults', () => {
    const again = ran(B, 1000, { start: 9000, fence: 5000 });
    expect(broken(RERUN, [first, killed(A, 1006), again])).toEqual(['doubled']);
  });

  it('is not a rerun after a crash, even one that lost only the release', () => {
    expect(broken(RERUN, [started(A, 1000), killed(A, 1002), second])).toEqual([]);
    expect(broken(RERUN, [ran(A, 1000), killed(A, 1006), second])).toEqual([]);
    expect(judge(RERUN, [first, killed(A, 1006), second]).rerun).toBe(1);
  });

  it('is a rerun that the job did not ask for', () => {
    expect(broken({}, [first, killed(A, 1006), second])).toEqual(['doubled']);
  });

  it('is a rerun when the only faults came long after, or to another replica', () => {
    expect(broken(RERUN, [first, killed(A, 5000), second])).toEqual(['doubled']);
    expect(broken(RERUN, [first, harmed('unreachable', 2, 0, 9000), second])).toEqual(['doubled']);
  });
});

describe('unaccounted', () => {
  it('is an instant with no trace', () => {
    expect(broken({}, [ran(A, 1000), ran(A, 3000)], 3000)).toEqual(['unaccounted']);
  });

  it('is a crashed run until it has a last report', () => {
    const crash = [started(A, 1000), ...killed(A, 1002)];
    const promised = reported(B, 1000, 9000, 'lost/crash', { final: false });
    expect(broken(RERUN, [crash, promised])).toEqual(['unaccounted']);
    expect(broken({}, [crash, reported(B, 1000, 9000, 'lost/crash')])).toEqual([]);
  });
});

it('allows a start 50 ms early, and no more', () => {
  expect(broken({}, [ran(A, 1000, { start: 950 })])).toEqual([]);
  expect(broken({}, [ran(A, 1000, { start: 949 })])).toEqual(['early']);
});

describe('an overlap', () => {
  const both = (end) => [...ran(A, 1000, { end }), ...ran(B, 4000)];

  it.each(['skip', 'queue', 'replace', undefined])('is forbidden under %s', (overlap) => {
    expect(broken({ overlap }, [both(4001)])).toEqual(['forbidden overlaps']);
    expect(broken({ overlap }, [both(4000)])).toEqual([]);
  });

  it('is fine under allow', () => {
    expect(broken({ overlap: 'allow' }, [both(4001)])).toEqual([]);
  });

  it('is excused for a frozen task only if it ends on waking', () => {
    const freeze = harmed('frozen', 0, 1500, 5000);
    expect(broken({}, [both(5010), freeze])).toEqual([]);
    expect(broken({}, [both(7000), freeze])).toEqual(['forbidden overlaps']);
  });

  it('is not excused by a partition, or by a freeze that came later', () => {
    expect(broken({}, [both(5010), harmed('unreachable', 0, 1500, 5000)])).toEqual(['forbidden overlaps']);
    expect(broken({}, [both(5010), harmed('frozen', 0, 4500, 5000)])).toEqual(['forbidden overlaps']);
  });
});

describe('order', () => {
  it('needs fences to grow from start to start', () => {
    expect(broken({}, [ran(A, 1000, { fence: 7 }), ran(B, 2000, { fence: 7 })])).toEqual([
      'fences out of order',
    ]);
  });

  it('lets runs that may overlap start out of turn, but not be claimed out of turn', () => {
    const allow = { overlap: 'allow' };
    expect(broken(allow, [ran(B, 2000), ran(A, 1000, { start: 2500 })])).toEqual([]);
    expect(broken(allow, [ran(A, 1000), ran(B, 2000, { fence: 7 })])).toEqual(['fences out of order']);
  });

  it('needs a backlog to go oldest first', () => {
    expect(broken({}, [ran(B, 2000), ran(A, 1000, { start: 2500, fence: 9000 })])).toEqual([
      'runs out of order',
    ]);
  });

  it("keeps a process's runs in order, though a freeze dates one by a clock that lags", () => {
    const entries = [
      ran(A, 1000, { start: 2100, end: 2105 }),
      ran(A, 2000, { start: 2110, end: 2200, decidedAt: 2099 }),
      harmed('frozen', 0, 2110, 2199),
    ];
    expect(broken({}, entries, 2000)).toEqual([]);
  });

  it('catches a replica that wakes from a freeze and then decides to start a stale run', () => {
    const woke = (decidedAt) => [
      harmed('frozen', 0, 1001, 5000),
      ran(B, 4000),
      ran(A, 1000, { start: 5002, decidedAt }),
    ];
    expect(broken({}, woke(5000))).toContain('fences out of order');
    expect(broken({}, woke(1000))).toEqual([]);
  });
});

describe('dropped against policy', () => {
  const ALL = { catchUp: 'all' };

  it("is a missed run under catchUp 'all'", () => {
    expect(broken(ALL, [reported(A, 1000, 3000, 'missed/late')])).toEqual(['dropped against policy']);
  });

  it("is a skip under catchUp 'all' unless a task outlasted its interval", () => {
    const skip = reported(A, 2000, 2600, 'skipped/overlap');
    expect(broken(ALL, [ran(A, 1000, { end: 2500 }), skip])).toEqual([]);
    expect(broken(ALL, [ran(A, 1000), skip])).toEqual(['dropped against policy']);
    expect(broken(ALL, [ran(A, 1000, { start: 1998 }), skip])).toEqual(['dropped against policy']);
    expect(broken(ALL, [ran(A, 1000, { start: 2500 }), skip])).toEqual(['dropped against policy']);
  });

  it('is a crash that is not rerun, short of a crash loop', () => {
    const crash = (outcome) => [killed(A, 1001), reported(B, 1000, 9000, outcome, { owner: A })];
    expect(broken(RERUN, crash('lost/crash'))).toEqual(['dropped against policy']);
    expect(broken(RERUN, crash('lost/crash-loop'))).toEqual([]);
  });
});

describe('misreported', () => {
  it.each([
    ['a run that started, told as missed', [started(A, 1000), reported(B, 1000, 3000, 'missed/late')]],
    ['a success that never started', [reported(A, 1000, 1005, 'success')]],
    ['a stretch with the wrong count', [reported(A, 1000, 4000, 'missed/late', { count: 2, through: 3000 })]],
  ])('is %s', (_, entries) => {
    expect(broken({}, entries)).toEqual(['misreported']);
  });

  it('is a second report, unless a fault struck the first reporter just then', () => {
    const twice = [reported(A, 1000, 3000, 'missed/late'), reported(B, 1000, 9000, 'missed/late')];
    expect(broken({}, [twice, killed(A, 3001)])).toEqual([]);
    expect(broken({}, [twice, killed(A, 6000)])).toEqual(['misreported']);
  });

  it('is a loss of data that did not happen', () => {
    const doubt = reported(A, 1000, 3000, 'missed/data-lost');
    expect(broken({}, [doubt])).toEqual(['misreported']);
    expect(broken({ catchUp: 'all' }, [doubt, harmed('wiped', undefined, 900, 901)])).toEqual([]);
  });
});

it('counts a replica that ended by itself', () => {
  const exit = { type: 'exit', process: A, time: 2000, problem: 'ended with 1 by itself' };
  expect(broken({}, [ran(A, 1000), exit])).toEqual(['bad exits']);
});
