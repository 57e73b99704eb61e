import type { Logger } from 'pino';
import { hasMethod, type OptionReader } from '../model/option-reader.ts';
import { show, toError } from '../util/errors.ts';
import type { Hooks, JobDefinition, Middleware } from './definition.ts';

const HOOK_NAMES: ReadonlyArray<keyof Hooks> = [
  ...(['before', 'success', 'error', 'finally', 'slow', 'pause', 'resume', 'lockerError'] as const),
];

/** The code that surrounds a task: the scheduler's, then the job's. */
export interface Wrappers {
  readonly hooks: readonly Hooks[];
  readonly middleware: readonly Middleware[];
}

export const NO_WRAPPERS: Wrappers = { hooks: [], middleware: [] };

/** `outer` with the options' hooks and middleware inside it. */
export function addWrappers(
  outer: Wrappers,
  read: OptionReader<{
    readonly hooks?: Hooks | undefined;
    readonly middleware?: readonly Middleware[] | undefined;
  }>,
): Wrappers {
  const isFunction = (value: unknown): boolean => typeof value === 'function';
  const isChain = (value: unknown): boolean => Array.isArray(value) && value.every(isFunction);
  const middleware = read.check('middleware', isChain, 'a list of functions such as (run, next) => next()');
  const hooks = read.check(
    'hooks',
    (value) => typeof value === 'object',
    'an object such as { error(run, error) {} }',
  );
  if (hooks === undefined && !middleware) return outer;
  if (hooks !== undefined) {
    const inner = read.nested('hooks', hooks, HOOK_NAMES);
    for (const name of HOOK_NAMES) inner.check(name, isFunction, 'a function');
  }
  return {
    hooks: hooks ? [...outer.hooks, hooks] : outer.hooks,
    middleware: [...outer.middleware, ...(middleware ?? [])],
  };
}

/** The methods of a job that are named like hooks, and are not called because it has no such hook. */
export function strayHooks(definition: JobDefinition): string[] {
  if (Object.getPrototypeOf(definition) === Object.prototype) return [];
  return HOOK_NAMES.filter((name) => hasMethod(definition, name) && !definition.hooks?.[name]);
}

/** Calls each hook of a name in turn. What one throws is logged, and changes nothing. */
export async function callHooks<Name extends Exclude<keyof Hooks, 'before'>>(
  { hooks }: Wrappers,
  log: () => Logger,
  name: Name,
  ...args: Parameters<NonNullable<Hooks[Name]>>
): Promise<void> {
  for (const owner of hooks) {
    try {
      if (owner[name]) await Reflect.apply(owner[name], owner, args);
    } catch (thrown) {
      log().error({ err: toError(thrown) }, `the ${show(name)} hook threw`);
    }
  }
}
