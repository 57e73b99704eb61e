import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { publint } from 'publint';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { freshNamespace, sharedRedisUrl } from './support/index.ts';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const INSTALL_TIMEOUT_MS = 480_000;
const UNTRACKED = ['.git', '.turbo', 'dist', 'node_modules', 'package-lock.json'];

const MAIN_JOB = `
import { createScheduler, cron, every } from 'solocron';
import { redisLocker } from 'solocron/lockers';
import { redisElector } from 'solocron/electors';
import { redisStore } from 'solocron/stores';
import { prometheusMonitor } from 'solocron/monitors';

const [redis = '', namespace] = process.argv.slice(2);
async function sendInvoices(day: Date, signal: AbortSignal): Promise<void> {}

const scheduler = createScheduler({
  namespace,
  locker: redisLocker(redis, { lease: '10s' }),
  elector: redisElector(redis, { lease: '3s' }),
  store: redisStore(redis),
  monitors: [prometheusMonitor()],
});

scheduler.add({
  name: 'invoices',
  schedule: cron('0 2 * * *', { timezone: 'Europe/Berlin' }),
  task: async (run) => { await sendInvoices(run.scheduledAt, run.signal); },
});

await scheduler.start();
const job = await new Promise<string>((resolve) => {
  scheduler.add({ name: 'tick', schedule: every('1s'), task: (run) => resolve(run.job) });
});
await scheduler.stop();
console.log('ran', job);

// @ts-expect-error Proves that the package's types were found, and are not all \`any\`.
const wrong = () => every(true);
`;

// The same job with nothing but a locker.
const LOCKER_JOB = MAIN_JOB.replace(/^.*(redisElector|redisStore|prometheusMonitor).*\n/gm, '')
  .replace("'solocron'", "'@solocron/core'")
  .replace("'solocron/", "'@solocron/");

// Nothing of the checkout may stand in for what the package fails to bring.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_PATH$|GIT_(DIR|INDEX_FILE|WORK_TREE)$)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

async function run(cwd: string, command: string, ...args: string[]) {
  try {
    return (
      await promisify(execFile)(command, args, { cwd, env, timeout: INSTALL_TIMEOUT_MS })
    ).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

const node = (cwd: string, ...args: string[]) => run(cwd, process.execPath, ...args);

const folder = mkdtempSync(join(tmpdir(), 'solocron-install-'));
// Over 13,000 files: on a busy disk, removing them can take over ten times as long as on an idle one.
afterAll(() => rm(folder, { recursive: true, force: true }), INSTALL_TIMEOUT_MS);

/** Packs what `npm test` has built. Building again would take dist/ from under the other test files. */
async function pack(path: string) {
  const out = join(folder, `${basename(path)}-package.tgz`);
  const pnpm = join(ROOT, 'node_modules/pnpm/bin/pnpm.cjs');
  await node(join(ROOT, path), pnpm, 'pack', '--config.ignore-scripts=true', '--out', out);
  return out;
}

/** Git sees only what is committed, so this commits a copy of the working tree, as bare as a fresh clone. */
async function gitUrl() {
  const clone = join(folder, 'clone');
  cpSync(ROOT, clone, { recursive: true, filter: (path) => !UNTRACKED.includes(basename(path)) });
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'];
  await run(clone, 'git', 'init');
  await run(clone, 'git', 'add', '.');
  await run(clone, 'git', ...settings.flatMap((each) => ['-c', each]), 'commit', '--no-verify', '-m', 'Copy');
  return `git+${pathToFileURL(clone)}`;
}

const COMPILER = {
  strict: true,
  skipLibCheck: false,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
};
const MODULE = { nodenext: ts.ModuleKind.NodeNext, bundler: ts.ModuleKind.Preserve };
const ownTypes = new Map<string, ts.SourceFile | undefined>();

/** In all that was installed. TypeScript's and Node's own types are parsed once and not checked: they are slow. */
function typeErrors(app: string, resolution: keyof typeof MODULE) {
  const options = { ...COMPILER, module: MODULE[resolution] };
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (file, ...rest) => {
    if (!file.startsWith(join(ROOT, 'node_modules'))) return parse(file, ...rest);
    if (!ownTypes.has(file)) ownTypes.set(file, parse(file, ...rest));
    return ownTypes.get(file);
  };
  const program = ts.createProgram([join(app, 'example.mts'), join(app, 'entries.mts')], options, host);
  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => !ownTypes.has(fileName))
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file));
  return ts.formatDiagnostics(errors, host);
}

const PARTS = ['core', 'redis', 'lockers'];
const WHOLE = { packages: ['solocron'], example: MAIN_JOB };
const INSTALLS = [
  { from: 'git', ...WHOLE, sources: () => [gitUrl()] },
  { from: 'tarball', ...WHOLE, sources: () => [pack('.')] },
  {
    from: 'parts',
    packages: PARTS.map((name) => `@solocron/${name}`),
    example: LOCKER_JOB,
    sources: () => PARTS.map((name) => pack(`packages/${name}`)),
  },
];

describe.concurrent.each(INSTALLS)('installed from $from', { timeout: 120_000 }, (install) => {
  const { from, packages, example, sources } = install;
  const app = join(folder, from);
  const installed = (name: string) => join(app, 'node_modules', name);
  let entries: string[];

  beforeAll(async () => {
    mkdirSync(app);
    await run(app, 'npm', 'install', '--prefix', app, ...(await Promise.all(sources())));
    entries = packages.flatMap((name) =>
      Object.keys(JSON.parse(readFileSync(join(installed(name), 'package.json'), 'utf8')).exports)
        .filter((path) => path !== './package.json')
        .map((path) => name + path.slice(1)),
    );
    const imports = entries.map((entry, index) => `export * as entry${index} from '${entry}';`);
    writeFileSync(join(app, 'entries.mts'), imports.join('\n'));
    writeFileSync(join(app, 'example.mts'), example);
  }, INSTALL_TIMEOUT_MS);

  it.for(['nodenext', 'bundler'] as const)('has types that resolve under %s', (resolution) => {
    expect(typeErrors(app, resolution)).toBe('');
  });

  it('runs the example against Redis', async () => {
    const { outputText } = ts.transpileModule(example, { compilerOptions: COMPILER });
    writeFileSync(join(app, 'example.mjs'), outputText);
    expect(await node(app, 'example.mjs', sharedRedisUrl(), freshNamespace())).toBe('ran tick');
  });

  it.each(packages)('leaves publint nothing to say of %s', async (name) => {
    expect((await publint({ pkgDir: installed(name), pack: false })).messages).toEqual([]);
  });

  it('lets require and import load every entry', async () => {
    expect(entries).toContainEqual(expect.stringMatching(/solocron\/lockers$/));
    const script = `for (const entry of ${JSON.stringify(entries)}) {
      const required = Object.keys(require(entry));
      import(entry).then((all) => required.length > 0 && required.every((name) => name in all) && console.log(entry));
    }`;
    expect((await node(app, '-e', script)).split('\n').sort()).toEqual(entries.toSorted());
  });

  if (from === 'parts') {
    it('brings nothing that only the other adapters need', () => {
      const modules = readdirSync(join(app, 'node_modules'));
      expect(modules).toContain('ioredis');
      expect(modules.filter((name) => ['bullmq', 'mqtt', 'prom-client', 'zod'].includes(name))).toEqual([]);
    });
    return;
  }

  it('gives a solocron command that runs a job', async () => {
    // The job ends the worker that started it, so the test waits for one run and no longer.
    writeFileSync(join(app, 'stop.sh'), 'echo "$SOLOCRON_JOB" > ran; kill "$(cat pid)"');
    writeFileSync(join(app, 'jobs.yaml'), 'jobs: [{ name: hello, every: 1s, command: sh stop.sh }]');
    const command = 'echo $$ > pid; exec node_modules/.bin/solocron run jobs.yaml --port 0 --standalone';
    await run(app, 'sh', '-c', `unset REDIS_URL; ${command}`);
    expect(readFileSync(join(app, 'ran'), 'utf8')).toBe('hello\n');
  });

  it('loads a Redis client only for an entry that needs one', async () => {
    const script = `for (const entry of ['solocron', 'solocron/lockers']) {
      require(entry);
      console.log(Object.keys(require.cache).some((file) => file.includes('/ioredis/')));
    }`;
    expect(await node(app, '-e', script)).toBe('false\ntrue');
  });

  it('loads BullMQ only for solocron/queue', async () => {
    const script = `for (const entry of ['solocron', 'solocron/testing', 'solocron/lockers', 'solocron/queue']) {
      require(entry);
      if (Object.keys(require.cache).some((file) => file.includes('/bullmq/'))) console.log(entry);
    }`;
    expect(await node(app, '-e', script)).toBe('solocron/queue');
  });

  it('serves the built web page', async () => {
    const script = `const auth = { token: 'a-token' };
    const admin = require('solocron/admin').createAdmin(require('solocron').createScheduler(), { auth });
    const get = (file) => admin.fetch(new Request('http://localhost/' + file)).then((answer) => answer.text());
    Promise.all(['', 'app.js', 'inter.woff2'].map(get)).then(([page, code, font]) =>
      console.log(page.includes('app.js'), code.includes('Needs attention'), font.slice(0, 4)));`;
    expect(await node(app, '-e', script)).toBe('true true wOF2');
  });

  it('shares one core between its entries', async () => {
    const script = `try {
      require('solocron/lockers').redisLocker('${sharedRedisUrl()}', { lease: 'soon' });
    } catch (error) {
      console.log(error instanceof require('solocron').SolocronError);
    }`;
    expect(await node(app, '-e', script)).toBe('true');
  });
});
