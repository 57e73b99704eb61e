// A program in one minified CommonJS file, with no node_modules to fall back on.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'tsdown';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { freshNamespace, sharedRedisUrl } from '../support/index.ts';

/** It never stops its heartbeat, and closes only its client. */
const PROGRAM = `
import { Redis } from ${JSON.stringify(resolve('node_modules/ioredis/built/index.js'))};
import { systemClock } from ${JSON.stringify(resolve('packages/core/src/time/clock.ts'))};
import { redisLocker } from ${JSON.stringify(resolve('packages/lockers/src/redis/locker.ts'))};

async function main([url, namespace]) {
  const warnings = [];
  const client = new Redis(url);
  const context = { namespace, clock: systemClock, warn: (text) => warnings.push(text) };
  const session = redisLocker(client, { lease: 200 }).open(context);
  const keepAlive = session.keepAlive();
  const { member } = await session.renew({ member: 0, era: 0, version: 0, about: '' });
  const isExtended = () => keepAlive.sinceRenewal(member) < Infinity;
  for (const end = Date.now() + 15000; warnings.length === 0 && !isExtended() && Date.now() < end; );
  console.log(JSON.stringify({ extended: isExtended(), warnings }));
  client.disconnect();
}
main(process.argv.slice(2));
`;

const folder = mkdtempSync(join(tmpdir(), 'solocron-bundle-'));
afterAll(() => rmSync(folder, { recursive: true }));
beforeAll(async () => {
  writeFileSync(join(folder, 'program.mjs'), PROGRAM);
  await build({
    config: false,
    entry: join(folder, 'program.mjs'),
    outDir: join(folder, 'out'),
    format: 'cjs',
    minify: true,
    dts: false,
    deps: { alwaysBundle: [/./], onlyBundle: false },
    outputOptions: { keepNames: true, codeSplitting: false },
    logLevel: 'error',
  });
});

async function run(flags = [], env = {}) {
  const args = [...flags, join(folder, 'out/program.cjs'), sharedRedisUrl(), freshNamespace()];
  const { stdout } = await promisify(execFile)(process.execPath, args, { env, timeout: 25_000 });
  return JSON.parse(stdout);
}

it('renews from a bundle, and does not keep the process alive', async () => {
  expect(await run()).toEqual({ extended: true, warnings: [] });
});

it("does not load the host's preloads into the thread", async () => {
  const log = join(folder, 'preloads.log');
  const [byFlag, byEnv] = ['flag', 'env'].map((name) => {
    const file = join(folder, `${name}.cjs`);
    writeFileSync(file, `require('node:fs').appendFileSync(${JSON.stringify(log)}, '${name} ');`);
    return file;
  });
  expect(await run(['--require', byFlag], { NODE_OPTIONS: `--require ${byEnv}` })).toMatchObject({
    extended: true,
  });
  expect(readFileSync(log, 'utf8')).toBe('env flag ');
});

it('warns and carries on where threads are not allowed', async () => {
  const has = (flag) => process.allowedNodeEnvironmentFlags.has(flag);
  const flags = [has('--permission') ? '--permission' : '--experimental-permission', '--allow-fs-read=*'];
  expect(await run([...flags, ...['--allow-net'].filter(has)])).toEqual({
    extended: false,
    warnings: [expect.stringContaining('cannot renew its lease from a second thread')],
  });
});
