import { type Logger, pino } from 'pino';
import { onTestFinished } from 'vitest';
import type { RunResult } from '../model/events.ts';
import type { Tasks } from '../runtime/options.ts';
import { type TestFleet, type TestFleetOptions, testFleet } from './test-fleet.ts';

export const T0: number = Date.parse('2027-01-01T00:00:00Z');

/** A test fleet that stops with the test. */
export async function fleetOf<Context, Known extends Tasks<Context> = Tasks<Context>>(
  options: TestFleetOptions<Context, Known>,
): Promise<TestFleet<Context, Known>> {
  const fleet = await testFleet(options);
  onTestFinished(() => fleet.stop());
  return fleet;
}

/** Runs as `"10 success"` or `"20 skipped overlap"`, with their instant in seconds from the start. */
export function outcomes(runs: readonly RunResult[]): string[] {
  return runs.map(({ scheduledAt, status, reason, count }) =>
    [(scheduledAt - T0) / 1000, status, reason, count > 1 && `x${count}`]
      .filter((it) => it || it === 0)
      .join(' '),
  );
}

/** A logger, and the messages that it has written from `warn` up. */
export function warnings(): { readonly logger: Logger; readonly messages: string[] } {
  const messages: string[] = [];
  return {
    messages,
    logger: pino({ level: 'warn' }, { write: (line) => messages.push(JSON.parse(line).msg) }),
  };
}
