// `npm run test:slow`: the checks that take too long for `npm test`.
import { checkModel } from '../model/check.mjs';

/** @typedef {{ passed: number, failed: number }} Counts */

/**
 * Each installs what it needs, so that this works on a fresh machine. `install` in workspace.mjs gets our packages.
 *
 * @type {Record<string, () => Counts | Promise<Counts>>}
 */
const CHECKS = {
  model: checkModel,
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
