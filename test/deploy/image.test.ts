import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { validate } from 'dockerfile-utils';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { freePort, freshNamespace, sharedRedisUrl, waitFor } from '../support/index.ts';
import { ROOT } from './files.ts';
import { buildImage, type Image, pathIn } from './image.ts';

const DOCKERFILE = readFileSync(join(ROOT, 'Dockerfile'), 'utf8');

it('has a Dockerfile that passes a linter, which a slip does not', () => {
  expect(validate(DOCKERFILE)).toEqual([]);
  expect(validate(DOCKERFILE.replace('--interval', '--intervall'))).toHaveLength(1);
});

it('installs with the pnpm that the manifest names', () => {
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect([...new Set(DOCKERFILE.match(/pnpm@\S+/g))]).toEqual([packageManager]);
});

describe("the Dockerfile's steps, in a clean folder,", () => {
  let folder: string;
  let image: Image;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'solocron-image-'));
    image = await buildImage(ROOT, folder);
  }, 300_000);

  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  it('give a worker that runs jobs, is healthy and stops cleanly', { timeout: 90_000 }, async () => {
    const { ENTRYPOINT, CMD, HEALTHCHECK } = image.config;
    const cwd = join(image.root, image.workdir);
    const env = {
      ...image.env,
      PATH: pathIn(image),
      REDIS_URL: sharedRedisUrl(),
      SOLOCRON_NAMESPACE: freshNamespace(),
      SOLOCRON_HOST: '127.0.0.1',
      SOLOCRON_PORT: String(await freePort()),
    };
    const start = ([command, ...args]) =>
      spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
    const codeOf = async (child) => (await once(child, 'close'))[0];
    const check = () => codeOf(start(JSON.parse(HEALTHCHECK.split(' CMD ')[1])));
    cpSync(join(ROOT, 'examples/jobs.yaml'), join(cwd, 'jobs.yaml'));

    const worker = start([...JSON.parse(ENTRYPOINT), ...JSON.parse(CMD)]);
    onTestFinished(() => void worker.kill('SIGKILL'));
    const ended = codeOf(worker);
    let log = '';
    for (const stream of [worker.stdout, worker.stderr]) stream.on('data', (text) => (log += text));
    await waitFor(() => log.includes('"status":"success"') || worker.exitCode !== null, 60_000);
    expect(log).toContain('"status":"success"');
    expect(await check()).toBe(0);
    worker.kill();
    expect(await ended).toBe(0);
    expect(await check()).toBe(1);
  });

  it('leave out tools, sources and root', () => {
    const has = (path) => existsSync(join(image.root, 'app', path));
    const paths = ['node_modules/ioredis', 'node_modules/typescript', 'packages'];
    expect(paths.map(has)).toEqual([true, false, false]);
    expect(image.config.USER).toMatch(/^[1-9]\d*:/);
    expect(image.env).toMatchObject({ SOLOCRON_HOST: '0.0.0.0', SOLOCRON_PORT: image.config.EXPOSE });
  });
});
