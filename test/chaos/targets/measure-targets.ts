// Measures the targets with default leases. Each fault gets a new fleet, and strikes its busiest replica.
import { join } from 'node:path';
import { violationsOf } from '../audit/audit.ts';
import { FAULTS } from '../faults.ts';
import type { Flags } from '../flags.ts';
import { Fleet } from '../fleet.ts';
import { replicaOf } from '../journal.ts';
import { MODES, type ModeName } from '../modes.ts';
import type { Report } from '../report.ts';
import { sideBySide } from '../side-by-side.ts';
import { type Trial, violations } from './measures.ts';
import { jobsOf, SCENARIOS, type Scenario, titleOf } from './scenarios.ts';

const WARM_UP_MS = 3000;
/** How often, and how many times, to look for a replica that is worth striking. */
const LOOK_MS = 250;
const LOOKS = 60;

/** The replica that has most runs of both kinds of long job going on. With an elector, that is the leader. */
function busiest({ journal, replicas }: Fleet): { replica: number; hasBoth: boolean } {
  const entries = journal.read();
  const count = (type: 'start' | 'end', replica: number, kind: string): number =>
    entries.filter((it) => it.type === type && replicaOf(it.process) === replica && it.job.startsWith(kind))
      .length;
  const going = (replica: number, kind: string): number =>
    count('start', replica, kind) - count('end', replica, kind);
  const load = (replica: number): number => Math.min(going(replica, 'record'), going(replica, 'rerun'));
  const replica = replicas.toSorted((a, b) => load(b) - load(a))[0] as number;
  return { replica, hasBoth: load(replica) > 0 };
}

export async function measureTargets(flags: Flags, folder: string, signal: AbortSignal): Promise<Report> {
  const { modes, faults, replicas, breakage } = flags;
  const chosen = SCENARIOS.filter(
    ({ fault, only }) => (faults?.includes(fault) ?? true) && (!only || modes.includes(only)),
  );
  if (chosen.length === 0) throw new Error(`no target concerns ${faults?.join(' or ')}`);
  const table = [['', ...modes.flatMap((mode) => [`${mode}: target`, 'measured'])]];
  const failures: string[] = [];

  async function attempt(mode: ModeName, scenario: Scenario): Promise<Trial> {
    const { fault, ms } = scenario;
    const name = titleOf(scenario);
    const jobs = jobsOf(scenario);
    const options = { folder: join(folder, `${mode}-${name}`), mode, replicas, jobs, breakage, signal };
    let struckAt = 0;
    const audit = await Fleet.run(options, async (fleet) => {
      // Not a whole number of heartbeats, so that repeated runs strike at different points between two.
      await fleet.sleep(WARM_UP_MS + Math.random() * 1000);
      for (let looks = 0; looks < LOOKS && !busiest(fleet).hasBoth; looks++) await fleet.sleep(LOOK_MS);
      const { replica } = busiest(fleet);
      struckAt = Date.now();
      await FAULTS[fault].strike(fleet, replica, ms);
      await fleet.sleep(1000);
    });
    failures.push(...violationsOf(audit).map((text) => `${mode}, ${name}: ${text}`));
    return { audit, struckAt };
  }

  for (const each of chosen) {
    const { measures, only } = each;
    const name = titleOf(each);
    console.log(`Measuring ${name}`);
    const trials = await sideBySide(modes, async (mode) =>
      (only ?? mode) === mode ? attempt(mode, each) : undefined,
    );
    table.push([name]);
    for (const { label, unit, target, samples } of [...measures, violations]) {
      const cells = modes.flatMap((mode, index) => {
        const trial = trials[index];
        if (!trial) return ['', ''];
        const values = samples(trial);
        const figure = values.length > 0 ? `${Math.max(...values)}${unit}` : 'no sample';
        const limit = target?.(MODES[mode]);
        if (limit === undefined) return ['', figure];
        const met = values.length > 0 && Math.max(...values) <= limit;
        if (!met) failures.push(`${mode}, ${name}: ${label}: ${figure}, and the target is ${limit}${unit}`);
        return [`${limit}${unit}`, met ? figure : `FAIL ${figure}`];
      });
      table.push([`  ${label}`, ...cells]);
    }
  }
  return { table, failures };
}
