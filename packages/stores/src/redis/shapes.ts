// Checks of the logs and progress that come back from Redis, where anybody may have written anything.
import type { LogLine, RunTrail } from '@solocron/core';
import {
  type Check,
  isNumber,
  isObject,
  isText,
  isTime,
  listOf,
  parseAs,
  shaped,
} from '@solocron/core/internal';

export const isProgress: Check = shaped<NonNullable<RunTrail['progress']>>(
  { fraction: isNumber, message: isText },
  ['fraction'],
);

export const isLog = listOf(
  shaped<LogLine>({ time: isTime, level: isText, message: isText, fields: isObject }, [
    'time',
    'level',
    'message',
  ]),
);

const isTrail = shaped<RunTrail>({ log: isLog, progress: isProgress });

/** Gives nothing for text that is not a trail. Other fields are dropped, since callers lay it over a record. */
export function decodeTrail(text: string): RunTrail | undefined {
  const trail = parseAs(text, isTrail);
  return (
    trail && { ...(trail.log && { log: trail.log }), ...(trail.progress && { progress: trail.progress }) }
  );
}
