import { SolocronError } from '@solocron/core';
import { formatDuration, parseDuration, show } from '@solocron/core/internal';

/**
 * Milliseconds from a file or the command line. Unlike the library, these need a unit: to someone who
 * writes crontabs, `every: 60` means seconds.
 */
export function readDuration(text: string, what: string, min?: number): number {
  if (/^\s*[\d.]+\s*$/.test(text)) {
    throw new SolocronError(
      'INVALID_DURATION',
      `${what} ${show(text)} has no unit, write ${text}s or ${text}ms`,
    );
  }
  try {
    return parseDuration(text, what, min);
  } catch (cause) {
    const message = (cause as Error).message.replace('a number of milliseconds or ', '');
    throw new SolocronError('INVALID_DURATION', message, { cause });
  }
}

/** To the second, and in its two largest units: `3h12m`. */
export function roughly(ms: number): string {
  const text = formatDuration(Math.max(1, Math.round(Math.abs(ms) / 1000)) * 1000);
  return /^(\d+\D+){1,2}/.exec(text)?.[0] ?? text;
}
