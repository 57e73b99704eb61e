// ./program is what a user wrote against the release. Never edit it to make this pass: the user cannot be asked to.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, it } from 'vitest';
import { ROOT } from '../../scripts/workspace.mjs';
import { freshNamespace, sharedRedisUrl } from '../support/index.ts';
import { createProject } from './support/index.ts';

const PROGRAM = fileURLToPath(new URL('program', import.meta.url));
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const TIMEOUT_MS = 120_000;

async function node(cwd, ...args) {
  try {
    return (await promisify(execFile)(process.execPath, args, { cwd, timeout: TIMEOUT_MS })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

describe.concurrent('a program that was written against the release', { timeout: 2 * TIMEOUT_MS }, () => {
  it.for(['release', 'today'])('compiles and passes on %s', async (version, { expect, onTestFinished }) => {
    const { folder, remove } = await createProject(version, PROGRAM);
    onTestFinished(remove);
    await node(folder, TSC);
    const output = await node(folder, 'out/main.js', sharedRedisUrl(), freshNamespace());
    expect(output).toMatch(/^\d{2,} passed, 0 failed$/m);
  });
});
