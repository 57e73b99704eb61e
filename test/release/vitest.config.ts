// Runs any test file on the release, to see that a new test fails there:
//   npx vitest run --config test/release/vitest.config.ts test/faults/leases
// Only imports of public entries are redirected. `/internal` and paths still get today's code, and so do child
// processes, unless they run in `createProject(UNDER_TEST, folder)`.
import { join } from 'node:path';
import { defineConfig, mergeConfig } from 'vitest/config';
import { ROOT } from '../../scripts/workspace.mjs';
import today from '../../vitest.config.ts';
import { buildRelease } from './support/build.mjs';

const dist: string = join(await buildRelease(), 'dist');

// These come before today's aliases.
const alias = [
  { find: /^(@solocron\/core|solocron)$/, replacement: `${dist}/index.js` },
  { find: /^(@solocron\/core|solocron)\/testing$/, replacement: `${dist}/testing.js` },
  { find: /^@?solocron\/(lockers|electors|stores|queue|monitors|admin)$/, replacement: `${dist}/$1.js` },
];

const test = { env: { SOLOCRON_TEST_VERSION: 'release' } };

export default mergeConfig(today, defineConfig({ root: ROOT, resolve: { alias }, test }));
