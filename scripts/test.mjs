// `npm test`: installs, builds, lints, type-checks and tests. Extra arguments go to Vitest.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildRelease } from '../test/release/support/build.mjs';
import { ensureChromium } from './chromium.mjs';
import { build, install, runTool } from './workspace.mjs';

/** @typedef {{ status: string, assertionResults: { status: string }[] }} FileResult */

/** @type {string[]} */
const failedSteps = [];
let passed = 0;
let failed = 0;

/**
 * @param {string} name
 * @param {() => Promise<boolean>} action
 * @returns {Promise<boolean>} Whether it succeeded.
 */
async function step(name, action) {
  console.log(`\n== ${name}`);
  const failedBefore = failed;
  if (await action()) return true;
  failedSteps.push(name);
  // The last line never says "0 failed" of a run that failed.
  if (failed === failedBefore) failed += 1;
  return false;
}

/**
 * Gets something ready before the tests, since that takes longer than most of them may wait.
 *
 * @param {() => string | Promise<string>} ensure Gives its path.
 * @returns {Promise<boolean>} Whether it is there.
 */
async function provide(ensure) {
  try {
    console.log(await ensure());
    return true;
  } catch (error) {
    console.error(/** @type {Error} */ (error).message);
    return false;
  }
}

/** @returns {Promise<boolean>} Whether Vitest succeeded. */
async function test() {
  const folder = mkdtempSync(join(tmpdir(), 'solocron-report-'));
  const report = join(folder, 'report.json');
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  const succeeded = await runTool('vitest', ['run', ...reporters, ...process.argv.slice(2)]);
  /** @type {FileResult[]} */
  const files = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')).testResults : [];
  rmSync(folder, { recursive: true });
  for (const file of files) {
    const statuses = file.assertionResults.map(({ status }) => status);
    const failures = statuses.filter((status) => status === 'failed').length;
    passed += statuses.filter((status) => status === 'passed').length;
    // A file that cannot be loaded or set up fails without a failed test.
    failed += failures === 0 && file.status === 'failed' ? 1 : failures;
  }
  return succeeded;
}

/** @returns {Promise<void>} */
async function checkSources() {
  await step('type-check', () => runTool('tsc', []));
  await step('type-check the page', () => runTool('tsc', ['--project', 'packages/admin/page']));
  await step('lint', () => runTool('biome', ['check', '--error-on-warnings', '.']));
  await step('unused code', () => runTool('knip', ['--no-progress', '--no-config-hints']));
}

if (await step('install', install)) {
  // None of these needs another, and each alone would leave a core idle.
  const [built] = await Promise.all([
    step('build', () => build('build')),
    checkSources(),
    step('build the release', () => provide(buildRelease)),
    step('browser', () => provide(ensureChromium)),
  ]);
  if (built) await step('test', test);
}

if (failedSteps.length > 0) {
  console.log(`\nFailed steps: ${failedSteps.join(', ')}`);
  process.exitCode = 1;
}
console.log(`\n${passed} passed, ${failed} failed`);
