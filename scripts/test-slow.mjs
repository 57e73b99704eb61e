// `npm run test:slow`: the checks that take too long for `npm test`.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkModel } from '../model/check.mjs';
import { buildRelease } from '../test/release/support/build.mjs';
import { build, install, runTool } from './workspace.mjs';

/** @typedef {{ passed: number, failed: number }} Counts */

/**
 * The tests that `npm test` runs with short leases, here with default options and at full length.
 *
 * @returns {Promise<Counts>}
 */
async function checkRealWork() {
  if (!(await install()) || !(await build('build'))) throw new Error('the packages could not be built');
  await buildRelease();
  const folder = mkdtempSync(join(tmpdir(), 'solocron-report-'));
  const report = join(folder, 'report.json');
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  process.env.SOLOCRON_TEST_SLOW = '1';
  try {
    const succeeded = await runTool('vitest', ['run', ...reporters, 'test/real-work/real-time']);
    const { numPassedTests, numFailedTests } = JSON.parse(readFileSync(report, 'utf8'));
    // A file that cannot be loaded fails without a failed test.
    return { passed: numPassedTests, failed: succeeded ? 0 : Math.max(1, numFailedTests) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Each installs what it needs, so that this works on a fresh machine. `install` in workspace.mjs gets our packages.
 *
 * @type {Record<string, () => Counts | Promise<Counts>>}
 */
const CHECKS = {
  model: checkModel,
  'real work': checkRealWork,
};

let passed = 0;
let failed = 0;
for (const [name, check] of Object.entries(CHECKS)) {
  console.log(`\n== ${name}`);
  try {
    const counts = await check();
    passed += counts.passed;
    failed += counts.failed;
  } catch (error) {
    console.error(/** @type {Error} */ (error).message);
    failed += 1;
  }
}

if (failed > 0) process.exitCode = 1;
console.log(`\n${passed} passed, ${failed} failed`);
