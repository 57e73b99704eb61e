// One search: spin turns the model into a C program, `pan`, which is compiled and run.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureCommand } from '../scripts/system-package.mjs';

/**
 * @typedef {object} Result
 * @property {boolean} found If not, every state was visited.
 * @property {number} states
 * @property {string} [steps] Those that lead to what was found, if they were asked for.
 */

export const MODEL = new URL('leases.pml', import.meta.url);

const MEMORY_MB = 2000;
const MAX_DEPTH = 100_000;
const CUT_OFF = /Search not completed|depth too small|out of memory|MEMLIM/;

/** @throws {Error} Saying what to install, when that cannot be done from here. */
export function ensureTools() {
  // These packages bring the C library's headers too. Spin itself calls gcc, to preprocess the model.
  ensureCommand('gcc', { apt: 'build-essential', dnf: 'gcc', apk: 'build-base', pacman: 'gcc' });
  ensureCommand('spin', { apt: 'spin', dnf: 'spin', brew: 'spin' });
}

/**
 * @param {Record<string, string | number>} parameters
 * @param {{ long: boolean, steps: boolean }} options A `long` search is worth optimising. One for `steps` goes
 *   breadth first, which is slower and finds the shortest way.
 * @returns {Result}
 * @throws {Error} If the search was cut off, or stopped at anything but one of the model's assertions.
 */
export function explore(parameters, { long, steps }) {
  const folder = mkdtempSync(join(tmpdir(), 'solocron-model-'));
  try {
    copyFileSync(MODEL, join(folder, 'model.pml'));
    const defines = Object.entries(parameters).map(([name, value]) => `-D${name}=${value}`);
    run(folder, 'spin', [...defines, '-a', 'model.pml']);
    const flags = [
      '-DSAFETY',
      '-DNOREDUCE',
      '-DNOFAIR',
      `-DMEMLIM=${MEMORY_MB}`,
      ...(steps ? ['-DBFS'] : []),
    ];
    run(folder, 'gcc', [long ? '-O2' : '-O0', '-w', ...flags, '-o', 'pan', 'pan.c']);
    const result = readReport(run(folder, join(folder, 'pan'), [`-m${MAX_DEPTH}`, '-w23', '-n']));
    if (!result.found || !steps) return result;
    const replay = run(folder, 'spin', [...defines, '-T', '-t', 'model.pml']);
    return { ...result, steps: replay.match(/^(replica|the|a) .*$/gm)?.join('\n') };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * @param {string} report What `pan` printed. Its exit code is 0 whatever it found.
 * @returns {Result}
 */
function readReport(report) {
  const states = Number(/(\S+) states, stored/.exec(report)?.[1]);
  // Without the bracket it is an assertion of spin's own, such as that an index is in range.
  if (/^pan:1: assertion violated +\(/m.test(report)) return { found: true, states };
  // A search that keeps only hashes, and so can miss states, has another heading.
  const exact = report.includes('Full statespace search');
  if (exact && /errors: 0$/m.test(report) && !CUT_OFF.test(report)) return { found: false, states };
  throw new Error(`the search was not completed:\n${report}`);
}

/**
 * @param {string} cwd
 * @param {string} command
 * @param {string[]} args
 * @returns {string} Its standard output.
 */
function run(cwd, command, args) {
  const { status, signal, error, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status === 0) return stdout;
  throw new Error(
    `${command} failed (${error?.message ?? signal ?? status}):\n${stdout ?? ''}${stderr ?? ''}`,
  );
}
