// Runs searches, one at a time, and says of each whether it gave what it should.
import { readFileSync } from 'node:fs';
import { FLEETS, SEARCHES } from './searches.mjs';
import { ensureTools, explore, MODEL } from './spin.mjs';

/** @typedef {import('./searches.mjs').Search} Search */

/**
 * @param {string[]} [names] The searches to run and to print the steps of. Without any, all of them, and no steps.
 * @returns {{ passed: number, failed: number }}
 * @throws {Error} If a name is unknown, a tool is missing, or the model has a rule that no search leaves out.
 */
export function checkModel(names = []) {
  const searches = names.length > 0 ? names.map(searchNamed) : SEARCHES;
  requireSearchForEachRule();
  ensureTools();
  const passed = searches.filter((search) => check(search, names.length > 0)).length;
  return { passed, failed: searches.length - passed };
}

/**
 * @param {string} name
 * @returns {Search}
 */
function searchNamed(name) {
  const search = SEARCHES.find((each) => each.name === name);
  if (search) return search;
  throw new Error(
    `there is no search "${name}", use one of: ${SEARCHES.map((each) => each.name).join(', ')}`,
  );
}

function requireSearchForEachRule() {
  for (const [, rule] of readFileSync(MODEL, 'utf8').matchAll(/uses\(([A-Z]\w+)\)/g)) {
    if (SEARCHES.some(({ without }) => without === rule)) continue;
    throw new Error(`no search leaves out the rule ${rule}: add it to model/searches.mjs`);
  }
}

/**
 * @param {Search} search
 * @param {boolean} steps
 * @returns {boolean} Whether it passed.
 */
function check({ name, fleet, without, finds }, steps) {
  const title = without ? `${fleet}, without ${without}` : fleet;
  const parameters = { ...FLEETS[fleet], WITHOUT: without ?? 'Nothing', FIND: finds ?? 'AnyViolation' };
  const startedAt = performance.now();
  try {
    const result = explore(parameters, { long: steps || !finds, steps });
    const passed = result.found === (finds !== undefined);
    const outcome = result.found ? `found ${finds ?? 'a violation'}` : `no ${finds ?? 'violation'}`;
    const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);
    const cost = `${result.states.toLocaleString('en')} states, ${seconds} s`;
    console.log(`${passed ? 'ok  ' : 'FAIL'} ${title}: ${outcome} (${cost})`);
    if (result.steps) console.log(result.steps.replace(/^/gm, '       '));
    else if (result.found && !passed) console.log(`       For the steps: npm run model -- ${name}`);
    return passed;
  } catch (error) {
    console.log(`FAIL ${title}: ${/** @type {Error} */ (error).message}`);
    return false;
  }
}
