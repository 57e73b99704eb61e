// Checks of the JSON that comes back from Redis, where anybody may have written anything.
import type { LogLine, RunTrail } from '@solocron/core';

export type Check = (value: unknown) => boolean;

/** The range of a Date. */
export const MAX_TIME = 8.64e15;

export const isText: Check = (value) => typeof value === 'string';
export const isTime: Check = (value) => typeof value === 'number' && Math.abs(value) <= MAX_TIME;
export const isCount: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0;

export function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

/** Other fields may be there too: a later release can add some. */
export function objectWith(fields: Readonly<Record<string, Check>>): Check {
  const checks = Object.entries(fields);
  return (value) =>
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    checks.every(([name, check]) => check((value as Record<string, unknown>)[name]));
}

/** Gives nothing for text that is not JSON. */
export function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const isProgress: Check = objectWith({ fraction: Number.isFinite, message: optional(isText) });

const isLine = objectWith({ time: isTime, level: isText, message: isText, fields: optional(objectWith({})) });

export function isLog(value: unknown): value is LogLine[] {
  return Array.isArray(value) && value.every(isLine);
}

const isTrail = objectWith({ log: optional(isLog), progress: optional(isProgress) });

/** Gives nothing for text that is not a trail. Other fields are dropped, since callers lay it over a record. */
export function decodeTrail(text: string): RunTrail | undefined {
  const trail = parse(text);
  if (!isTrail(trail)) return undefined;
  const { log, progress } = trail as RunTrail;
  return { ...(log && { log }), ...(progress && { progress }) };
}
