// A user's program and its tests, written against version 0.1.0: `node main.js REDIS_URL NAMESPACE`.
import { ADAPTER_CHECKS } from './adapters.js';
import { JOB_CHECKS } from './jobs.js';
import { serviceChecks } from './service.js';

const [url, namespace] = process.argv.slice(2);
if (!url || !namespace) throw new Error('give a Redis URL and a namespace');

const checks = Object.entries({ ...ADAPTER_CHECKS, ...JOB_CHECKS, ...serviceChecks(url, namespace) });
let failed = 0;
for (const [name, check] of checks) {
  try {
    await check();
  } catch (error) {
    failed++;
    console.log(`FAILED: ${name}\n`, error);
  }
}
console.log(`${checks.length - failed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
