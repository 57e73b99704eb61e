// Plays seeds without a test runner, which is faster, and counts their runs.
//
//   SOLOCRON_SEEDS=1-20000 node test/simulation/run.mjs
//   SOLOCRON_SEEDS=1-600 SOLOCRON_CROWD=150 node test/simulation/run.mjs    with 150 more jobs in each seed
import { fileURLToPath } from 'node:url';
import { build } from 'tsdown';

const root = new URL('../../', import.meta.url);
const outDir = new URL('node_modules/.cache/simulation/', root);
/** @param {string} path */
const pathOf = (path) => fileURLToPath(new URL(path, root));

await build({
  config: false,
  entry: pathOf('test/simulation/main.ts'),
  outDir: fileURLToPath(outDir),
  alias: {
    '@solocron/core/internal': pathOf('packages/core/src/internal.ts'),
    '@solocron/core/testing': pathOf('packages/core/src/testing.ts'),
    '@solocron/core': pathOf('packages/core/src/index.ts'),
  },
  dts: false,
  logLevel: 'error',
});
await import(new URL('main.mjs', outDir).href);
