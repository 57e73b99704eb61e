// What people change at run time is kept in the store as settings: text under a key. Only this file knows that text.
import type { JobSpec } from '../jobs/spec.ts';
import type { StoreSetting } from '../ports/store.ts';

/**
 * A pause is a time up to which a job's instants are not due. Resuming sets that time to now, so a resumed job
 * has nothing to catch up, even on a replica that never saw it paused.
 */
export interface Pause {
  /** `Infinity` until somebody resumes the job. */
  readonly until: number;
  /** It was set on a job with `paused: true`. An older one must not undo a release that adds that option. */
  readonly overrulesOption: boolean;
}

/** Without a `value`, the setting is deleted. */
export type Setting =
  | { readonly kind: 'pause'; readonly job: string; readonly value?: Pause }
  | { readonly kind: 'saved'; readonly job: string; readonly value?: JobSpec };

export type SettingKey = Pick<Setting, 'kind' | 'job'>;

const PREFIXES: Readonly<Record<Setting['kind'], string>> = { pause: 'pause:', saved: 'job:' };
const FOR_EVER = 'forever';
const OVERRULES = '!';

export function encodeKey(kind: Setting['kind'], job: string): string {
  return PREFIXES[kind] + job;
}

/** Undefined for a kind that a later release has added. */
export function decodeKey(key: string): SettingKey | undefined {
  for (const [kind, prefix] of Object.entries(PREFIXES)) {
    if (key.startsWith(prefix)) return { kind: kind as Setting['kind'], job: key.slice(prefix.length) };
  }
  return undefined;
}

export function encodeSetting({ kind, job, value }: Setting): StoreSetting {
  return [encodeKey(kind, job), value && (kind === 'pause' ? encodePause(value) : JSON.stringify(value))];
}

function encodePause({ until, overrulesOption }: Pause): string {
  return until === Infinity ? FOR_EVER : `${until}${overrulesOption ? OVERRULES : ''}`;
}

export function decodePause(text: string): Pause {
  const until = text === FOR_EVER ? Infinity : Number.parseFloat(text) || 0;
  return { until, overrulesOption: text.endsWith(OVERRULES) };
}

export function decodeSavedJob(text: string): JobSpec {
  return JSON.parse(text) as JobSpec;
}

/** A setting that pauses a job up to a time. Up to now, it resumes the job. */
export function pauseSetting(job: string, until: number, pausedOption?: boolean): Setting {
  return { kind: 'pause', job, value: { until, overrulesOption: pausedOption === true } };
}
