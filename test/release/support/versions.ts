import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../../scripts/workspace.mjs';
import { buildRelease } from './build.mjs';
import type { Version } from './journal.ts';

/** The version that imports of public entries give: the release under this folder's vitest.config.ts. */
export const UNDER_TEST: Version = process.env.SOLOCRON_TEST_VERSION === 'release' ? 'release' : 'today';

const TODAY = {
  index: () => import('@solocron/core'),
  testing: () => import('@solocron/core/testing'),
  lockers: () => import('@solocron/lockers'),
  electors: () => import('@solocron/electors'),
  stores: () => import('@solocron/stores'),
  queue: () => import('@solocron/queue'),
  monitors: () => import('@solocron/monitors'),
  admin: () => import('@solocron/admin'),
} as const;

type Entry = keyof typeof TODAY;
type Exports<Name extends Entry> = Awaited<ReturnType<(typeof TODAY)[Name]>>;

/**
 * Imports `solocron/ENTRY` into this process: the release's build, or today's sources. Both get today's types.
 * Each version has its own classes, so give a scheduler schedules from its own version.
 *
 * @example
 * const { createScheduler, every } = await importEntry('release', 'index');
 * const { redisLocker } = await importEntry('release', 'lockers');
 */
export async function importEntry<Name extends Entry>(version: Version, entry: Name): Promise<Exports<Name>> {
  if (version === 'today') return (await TODAY[entry]()) as Exports<Name>;
  return import(pathToFileURL(join(await buildRelease(), 'dist', `${entry}.js`)).href);
}

/** A user's project in a temporary folder. */
export interface Project {
  readonly folder: string;
  remove(): void;
}

/** What a project may import, besides `solocron`. */
const DEPENDENCIES: readonly string[] = ['@types', 'ioredis', 'pino'];

/** Copies the folder `sources` to where `solocron` is the built package of `version`. */
export async function createProject(version: Version, sources: string): Promise<Project> {
  const solocron = version === 'release' ? await buildRelease() : ROOT;
  const folder = mkdtempSync(join(tmpdir(), `solocron-${version}-project-`));
  const modules = join(folder, 'node_modules');
  cpSync(sources, folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module' }));
  mkdirSync(modules);
  symlinkSync(solocron, join(modules, 'solocron'));
  for (const name of DEPENDENCIES) symlinkSync(join(ROOT, 'node_modules', name), join(modules, name));
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}
