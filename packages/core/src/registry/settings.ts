// What people change at run time is kept in the store as settings: text under a key. Only this file knows that text.

import { isSpec, type JobSpec, unreadableSpec } from '../jobs/spec.ts';
import type { StoreSetting } from '../ports/store.ts';
import type { StoredPause } from '../protocol/facts.ts';
import { parseAs } from '../util/shapes.ts';

/**
 * A pause is a time up to which a job's instants are not due. Resuming sets that time to now, so a resumed job
 * has nothing to catch up, even on a replica that never saw it paused.
 */
export interface Pause extends StoredPause {
  /** `Infinity` until somebody resumes the job. */
  readonly until: number;
  /** It was set on a job with `paused: true`. An older one must not undo a release that adds that option. */
  readonly overrulesOption: boolean;
  /** Its text cannot be read. The job stays paused, since somebody may have meant that. */
  readonly damaged?: true;
}

/** Without a `value`, the setting is deleted. */
export type Setting =
  | { readonly kind: 'pause'; readonly job: string; readonly value?: Pause }
  | { readonly kind: 'saved'; readonly job: string; readonly value?: JobSpec };

export type SettingKey = Pick<Setting, 'kind' | 'job'>;

const PREFIXES: Readonly<Record<Setting['kind'], string>> = { pause: 'pause:', saved: 'job:' };
const FOR_EVER = 'forever';
const OVERRULES = '!';
/** 0.1.0 reads a pause with `parseFloat`, which stops at the first space. */
const PAUSE: RegExp = /^(forever|Infinity|\d+)((?: \d+-\d+)*)(!?)$/;
/** An instant is overdue through more pauses than this only if no replica was up during any of them. */
const MOST_PAUSES = 10;
const UNREADABLE_PAUSE: Pause = { until: Infinity, activeBefore: [], overrulesOption: false, damaged: true };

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

function encodePause({ until, activeBefore, overrulesOption }: Pause): string {
  if (until === Infinity && activeBefore.length === 0) return FOR_EVER;
  const spans = activeBefore.map(([after, through]) => ` ${after}-${through}`).join('');
  return `${until}${spans}${overrulesOption && until !== Infinity ? OVERRULES : ''}`;
}

export function decodePause(text: string): Pause {
  const [, until, spans = '', overrules] = PAUSE.exec(text) ?? [];
  if (until === undefined) return UNREADABLE_PAUSE;
  return {
    until: until === FOR_EVER ? Infinity : Number(until),
    activeBefore: [...spans.matchAll(/(\d+)-(\d+)/g)].map(([, after, through]) => [
      Number(after),
      Number(through),
    ]),
    overrulesOption: overrules === OVERRULES,
  };
}

/** The end of a job's last pause: `Infinity` while it has none, and 0 if it was never paused. */
export function endOf(pause: Pause | undefined, pausedOption: boolean | undefined): number {
  return pausedOption && !pause?.overrulesOption ? Infinity : (pause?.until ?? 0);
}

/** The pause that follows `before`, up to a time. Up to `now`, it resumes the job. */
export function nextPause(
  before: Pause | undefined,
  pausedOption: boolean | undefined,
  until: number,
  now: number,
): Pause {
  const activeSince = endOf(before, pausedOption);
  const earlier = before?.activeBefore ?? [];
  const activeBefore =
    activeSince < now ? [...earlier.slice(1 - MOST_PAUSES), [activeSince, now] as const] : earlier;
  return { until, activeBefore, overrulesOption: pausedOption === true };
}

export function decodeSavedJob(name: string, text: string): JobSpec {
  const spec = parseAs(text, isSpec);
  if (spec?.saved && spec.name === name) return spec;
  return unreadableSpec(
    name,
    'its saved definition cannot be read, so it does not run: save it again, or unsave it',
  );
}
