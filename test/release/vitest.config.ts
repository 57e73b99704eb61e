// Runs any test file on the release, to see that a new test fails there:
//   npx vitest run --config test/release/vitest.config.ts test/faults/leases
// Only imports of public entries are redirected. `/internal`, paths and child processes still get today's code.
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

export default mergeConfig(today, defineConfig({ root: ROOT, resolve: { alias } }));
