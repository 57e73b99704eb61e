import { OptionReader } from '../model/option-reader.ts';
import type { JobOptions } from './definition.ts';
import type { JobEnvironment } from './environment.ts';
import type { Wrappers } from './hooks.ts';
import { type CheckedOptions, checkOptions, OPTION_KEYS } from './options.ts';

/** What jobs that are made in a loop have in common. They share one, which keeps an idle job small. */
export interface Profile {
  readonly environment: JobEnvironment;
  readonly options: CheckedOptions;
  readonly wrappers: Wrappers;
}

const latest = new WeakMap<JobEnvironment, Profile>();

/** Throws on a bad option. `owner` names the job. */
export function profileOf(
  definition: JobOptions,
  environment: JobEnvironment,
  wrappers: Wrappers,
  owner: string,
): Profile {
  const options = optionsOf(definition, environment.defaults, owner);
  const last = latest.get(environment);
  const alike = last?.options === options || JSON.stringify(last?.options) === JSON.stringify(options);
  if (alike && last?.wrappers === wrappers) return last;
  const profile = { environment, options, wrappers };
  latest.set(environment, profile);
  return profile;
}

function optionsOf(definition: JobOptions, defaults: CheckedOptions, owner: string): CheckedOptions {
  if (OPTION_KEYS.every((key) => definition[key] === undefined)) return defaults;
  const merged = Object.fromEntries(
    OPTION_KEYS.map((key) => [key, definition[key] === undefined ? defaults[key] : definition[key]]),
  );
  return checkOptions(new OptionReader<JobOptions>(merged, OPTION_KEYS, owner, 'INVALID_JOB'));
}
