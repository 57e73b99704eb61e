import { setMaxListeners } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatDuration, toError } from '@solocron/core/internal';
import { violationsOf } from './audit/audit.ts';
import { RANDOM_FAULTS } from './faults.ts';
import { type Flags, readFlags, USAGE } from './flags.ts';
import { Fleet } from './fleet.ts';
import { mixedJobs } from './jobs.ts';
import { DEFAULT_LEASE_MS } from './modes.ts';
import { formatTable, type Report, summarise } from './report.ts';
import { sideBySide } from './side-by-side.ts';
import { blows, storm } from './storm.ts';
import { measureTargets } from './targets/measure-targets.ts';

const SHOWN_FAILURES = 20;

async function runStorms(flags: Flags, folder: string, signal: AbortSignal): Promise<Report> {
  const { ms, seed, modes, replicas, lease, breakage, faults = RANDOM_FAULTS } = flags;
  const length = lease ?? DEFAULT_LEASE_MS;
  console.log(
    `Seed ${seed}: ${formatDuration(ms)} of faults, ${replicas} replicas, lease ${formatDuration(length)}`,
  );
  const audits = await sideBySide(modes, async (mode) => {
    const jobs = mixedJobs(length);
    const options = { folder: join(folder, mode), mode, replicas, jobs, lease, breakage, signal };
    const audit = await Fleet.run(options, (fleet) => storm(fleet, blows(seed, faults, replicas), ms));
    return [mode, audit] as const;
  });
  return {
    table: summarise(audits),
    failures: audits.flatMap(([mode, audit]) => violationsOf(audit).map((text) => `${mode}: ${text}`)),
  };
}

/** Gives the exit code. */
async function main(flags: Flags): Promise<number> {
  const interruption = new AbortController();
  const { signal } = interruption;
  setMaxListeners(0, signal);
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => interruption.abort(128 + constants.signals[name]));
  }
  const folder = mkdtempSync(join(tmpdir(), 'solocron-chaos-'));
  let keep = flags.keep;
  try {
    const { table, failures } = await (flags.targets ? measureTargets : runStorms)(flags, folder, signal);
    const text = formatTable(table);
    const heading =
      `${process.argv.slice(2).join(' ')}${flags.targets ? '' : ` (seed ${flags.seed})`}`.trim();
    writeFileSync(join(folder, 'report.txt'), [heading, text, ...failures, ''].join('\n'));
    console.log(`\n${text}\n`);
    for (const failure of failures.slice(0, SHOWN_FAILURES)) console.log(failure);
    console.log(failures.length === 0 ? 'Passed' : `Failed: ${failures.length} in all, listed in report.txt`);
    keep ||= failures.length > 0;
    return failures.length === 0 ? 0 : 1;
  } catch (error) {
    if (signal.aborted) return signal.reason;
    keep = true;
    throw error;
  } finally {
    if (keep) console.log(`Evidence: ${folder}`);
    else rmSync(folder, { recursive: true, force: true });
  }
}

try {
  const flags = readFlags(process.argv.slice(2));
  if (flags.help) console.log(USAGE);
  else process.exitCode = await main(flags);
} catch (error) {
  console.error(`chaos: ${toError(error).message}`);
  process.exitCode = 2;
}
