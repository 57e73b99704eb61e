import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import type { Lab } from './lab.ts';
import { CONTENDERS } from './lineup.ts';
import { figure, table } from './markdown.ts';
import type { Findings } from './scenarios/scenario.ts';
import { BRIEF_WARMUP, GRACE_MS } from './trial.ts';

/** Relative to the bundle that this file becomes a part of. */
const ROOT: URL = new URL('../../', import.meta.url);

function versionOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(new URL(`${folder}/package.json`, ROOT), 'utf8'));
  return `${name} ${version.replace(/^v/, '')}`;
}

function conditions({ flags, redisVersion }: Lab, args: readonly string[]): string {
  const peers = flags.contenders.flatMap((name) => CONTENDERS[name].packages);
  const folders = ['.', 'node_modules/ioredis', ...peers.map((name) => `bench/peers/node_modules/${name}`)];
  const processor = cpus()[0]?.model.trim() ?? 'unknown';
  return [
    `- Command: \`${['npm run bench', ...(args.length > 0 ? ['--', ...args] : [])].join(' ')}\``,
    `- Hardware: ${availableParallelism()} cores (${processor}), ${figure(totalmem() / 2 ** 30, 'GiB')}, ${type()} ${arch()}, shared by Redis and the replicas`,
    `- Versions: Node ${process.versions.node}, Redis ${redisVersion}, ${folders.map(versionOf).join(', ')}`,
    `- Method: each trial has a new Redis on loopback without persistence, and ${flags.replicas} replica processes (one for idle jobs). ` +
      `Tasks are empty. ${flags.seconds} s are measured, after a warm-up of ${flags.warmup} s ` +
      `(at most ${BRIEF_WARMUP} s on the ladder and for the heap). ` +
      `Lag is from the scheduled instant to the task's start, and CPU is Node's plus Redis's. ` +
      `A run is missed if it has not started ${GRACE_MS / 1000} s after the last measured instant.`,
  ].join('\n');
}

export function report(lab: Lab, args: readonly string[], findings: readonly Findings[]): string {
  const rows = findings
    .flatMap(({ verdicts }) => verdicts)
    .map(({ measure, value, against = '', target, met }) => {
      const verdict = met ? 'Yes' : 'No';
      return [measure, value, against, target, lab.flags.judged && met !== undefined ? verdict : '–'];
    });
  const targets = `### Targets\n\n${table(['', 'Solocron', 'Against', 'Target', 'Met'], rows)}`;
  // With `--jobs`, two scenarios can give the same table.
  const sections = new Set(findings.map(({ section }) => section));
  return [conditions(lab, args), ...sections, rows.length > 0 && targets, ...lab.notes]
    .filter(Boolean)
    .join('\n\n');
}
