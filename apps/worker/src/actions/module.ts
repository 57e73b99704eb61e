import { realpath, stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Run } from '@solocron/core';
import { show, toError } from '@solocron/core/internal';
import { suggest } from '../suggest.ts';

/** `lent` is what the worker offers beside the run. */
type ModuleTask = (run: Run, lent: object) => unknown;

export interface ModuleAction {
  /** `file` is absolute. */
  readonly module: { readonly file: string; readonly export: string };
}

const LINGER_MS = 500;

const commonJsCache: NodeJS.Require['cache'] = createRequire(import.meta.url).cache;
const imported: Set<string> = new Set();

/** Node keeps a module for good, so a file that has changed is imported under a new address. */
async function importFile(file: string): Promise<Record<string, unknown>> {
  try {
    // Node also remembers where a symlink led, and a ConfigMap's leads elsewhere after each update.
    const path = await realpath(file);
    const address = `${pathToFileURL(path)}?changed=${(await stat(path)).mtimeMs}`;
    // CommonJS is kept by its path, whatever the address.
    if (!imported.has(address)) delete commonJsCache[path];
    imported.add(address);
    return await import(address);
  } catch (error) {
    throw new Error(`module ${file} could not be loaded: ${toError(error).message}`);
  }
}

export async function loadFunction({ module }: ModuleAction): Promise<ModuleTask> {
  const namespace = await importFile(module.file);
  // Node cannot always tell the names that a CommonJS file exports, and gives them all as the default.
  const members = typeof namespace.default === 'object' ? namespace.default : {};
  const functions = Object.entries({ ...namespace, ...members }).filter(([, it]) => typeof it === 'function');
  const [, task] = functions.find(([name]) => name === module.export) ?? [];
  if (task) return task as ModuleTask;
  const names = functions.map(([name]) => name);
  const advice = names.length > 0 ? suggest(module.export, names) : 'nor any other';
  throw new Error(`module ${module.file} exports no function ${show(module.export)}, ${advice}`);
}

/** For when the worker is done. A module may have left a pool or a timer open, which would keep it alive. */
export function exitDespiteModules(): void {
  if (imported.size > 0) setTimeout(() => process.stdout.write('', () => process.exit()), LINGER_MS).unref();
}
