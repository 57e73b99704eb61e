// Builds the release from git history. `npm test` loads this before anything is installed, so it imports Node alone.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../../../scripts/workspace.mjs';

/** Version 0.1.0. */
const COMMIT = 'e86f9697c700b93a62ddefc4805d2499306c1161';
/** What its build reads. */
const SOURCES = ['package.json', 'pnpm-workspace.yaml', 'tsconfig.json', 'scripts', 'packages', 'apps'];

/** No tool looks for sources here, and from here Node finds the checkout's dependencies. */
const FOLDER = join(ROOT, 'node_modules/.cache/solocron-release', COMMIT);

const run = promisify(execFile);

/** @type {Promise<string> | undefined} */
let built;

/**
 * Builds the release, unless that has been done before.
 *
 * @returns {Promise<string>} The folder of the package, with its `package.json` and `dist/`.
 */
export function buildRelease() {
  built ??= existsSync(FOLDER) ? Promise.resolve(FOLDER) : build();
  return built;
}

/** @returns {Promise<string>} */
async function build() {
  await requireCommit();
  // Not in FOLDER: the bundler takes every file under a node_modules for a dependency.
  const sources = mkdtempSync(join(tmpdir(), 'solocron-release-'));
  try {
    const archive = join(sources, 'sources.tar');
    await run('git', ['archive', '--output', archive, COMMIT, ...SOURCES], { cwd: ROOT });
    await run('tar', ['-xf', archive], { cwd: sources });
    symlinkSync(join(ROOT, 'node_modules'), join(sources, 'node_modules'));
    await run(process.execPath, ['scripts/bundle.mjs'], { cwd: sources });
    publish(sources);
    return FOLDER;
  } finally {
    rmSync(sources, { recursive: true, force: true });
  }
}

/** @returns {Promise<void>} */
async function requireCommit() {
  try {
    await run('git', ['cat-file', '-e', `${COMMIT}^{commit}`], { cwd: ROOT });
  } catch (cause) {
    throw new Error(
      `the release is built from commit ${COMMIT.slice(0, 7)}, which git cannot find here: in a shallow clone, ` +
        'run "git fetch --unshallow", or give actions/checkout "fetch-depth: 0"; without git history, clone the repository',
      { cause },
    );
  }
}

/**
 * FOLDER appears whole or not at all, also when several test files build at once.
 *
 * @param {string} sources
 * @returns {void}
 */
function publish(sources) {
  mkdirSync(dirname(FOLDER), { recursive: true });
  const draft = mkdtempSync(`${FOLDER}-`);
  try {
    for (const name of ['package.json', 'dist'])
      cpSync(join(sources, name), join(draft, name), { recursive: true });
    renameSync(draft, FOLDER);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(FOLDER)) throw error;
  }
}
