// The library's job options as a file writes them, on a job or under `defaults`.
import { at, type JobInput, type JobOptions } from '@solocron/core';
import { show } from '@solocron/core/internal';
import { z } from 'zod';
import {
  choice,
  count,
  decimal,
  duration,
  either,
  expected,
  flag,
  mapping,
  oneOrMore,
  text,
} from './fields.ts';

export interface WrittenOptions extends Omit<JobOptions, 'startAt' | 'stopAt'> {
  readonly startAt?: string | undefined;
  readonly stopAt?: string | undefined;
  readonly everyReplica?: boolean | undefined;
}

function option<T>(description: string, field: z.ZodType<T>): z.ZodOptional<z.ZodType<T>> {
  return field.optional().describe(description);
}

function moment(key: string, timeOfBareDate: string): z.ZodType<string> {
  const what = 'a date such as 2027-03-01, or a date and time such as 2027-03-01 09:00';
  return text(key, what, (value) => {
    const full = /^\d{4}-\d\d-\d\d$/.test(value) ? `${value} ${timeOfBareDate}` : value;
    try {
      at(full);
    } catch {
      throw new Error(`${key} is ${show(value)}, use ${what}`);
    }
    return full;
  });
}

/** Templates and generators leave it blank. */
const description: z.ZodType<string | undefined> = z
  .string({ error: expected('description', 'text') })
  .nullable()
  .transform((words) => words || undefined);

const input: z.ZodType<JobInput> = mapping('an input', 'a mapping such as { name: day, required: true }', {
  name: text('name', 'a word such as day', String),
  required: option('A trigger must give it.', flag('required')),
  default: option('Its value when none is given.', z.string({ error: expected('default', 'text') })),
  description: description.optional(),
});

/** Typed by the library's options, so that a new one does not compile until files can set it. */
export const optionFields: {
  readonly [Key in keyof WrittenOptions]-?: z.ZodOptional<z.ZodType<WrittenOptions[Key]>>;
} = {
  description: option('For people.', description),
  tags: option('For selecting jobs.', oneOrMore('tags', 'a word', text('tags', 'a word', String))),
  inputs: option(
    'Declares the params that a trigger may give.',
    z.array(input, { error: expected('inputs', 'a list in which each starts with "- name:"') }),
  ),
  timeout: option('Ends an attempt that takes longer.', duration('timeout')),
  slowAfter: option('Reports an attempt that takes longer, and lets it go on.', duration('slowAfter')),
  retry: option(
    'Attempts in all, after failures and timeouts.',
    either(
      'retry',
      'a number of attempts, or { attempts, delay }',
      count('retry'),
      mapping('retry', '{ attempts: 3, delay: 10s }', {
        attempts: count('attempts'),
        delay: option('Before the second attempt. Default 1s.', duration('delay', 0)),
        factor: option('Each delay is this many times the last. Default 2.', decimal('factor')),
        maxDelay: option('Default 5m.', duration('maxDelay', 0)),
      }),
    ),
  ),
  pauseAfterFailures: option(
    'Pauses the job after this many failed runs in a row.',
    count('pauseAfterFailures'),
  ),
  overlap: option(
    'For a run that is due while another goes on. Default skip.',
    choice('overlap', ['skip', 'queue', 'replace', 'allow']),
  ),
  group: option(
    'Limits the runs of several jobs over the fleet. A name alone means one at a time.',
    either(
      'group',
      'a name, or { name, limit }',
      text('group', 'a name', String),
      mapping('group', '{ name: db, limit: 2 }', {
        name: text('name', 'a name', String),
        limit: count('limit').default(1),
      }),
    ),
  ),
  catchUp: option(
    'Which runs to make up for after downtime. Default latest.',
    choice('catchUp', ['latest', 'all', 'none']),
  ),
  catchUpWindow: option('How far back catchUp reaches. Default 1h.', duration('catchUpWindow', 1000)),
  onCrash: option('For a run whose replica dies. Default record.', choice('onCrash', ['record', 'rerun'])),
  lease: option(
    'How long a run may go on without Redis. Default: the time to the next run, from 10s to 2m; 10s with onCrash: rerun.',
    duration('lease', 200),
  ),
  jitter: option('Delays each run by up to this long.', duration('jitter', 0)),
  startAt: option('No run is due before this.', moment('startAt', '00:00')),
  stopAt: option(
    'No run is due after this. A bare date includes that day.',
    moment('stopAt', '23:59:59.999'),
  ),
  maxRuns: option('How many scheduled runs the fleet starts, ever.', count('maxRuns')),
  runOnStart: option('Also runs at start, once for replicas that start together.', flag('runOnStart')),
  paused: option('Paused until somebody resumes it.', flag('paused')),
  everyReplica: option('Runs on every replica instead of one.', flag('everyReplica')),
};

/** The options under the library's names. `timezone` is that of a time without an offset. */
export function readOptions(
  written: WrittenOptions,
  timezone: string,
): JobOptions & { readonly locker?: false } {
  const { everyReplica, startAt, stopAt, ...same } = written;
  const instant = (time: string | undefined): Date | undefined =>
    time === undefined ? undefined : (at(time, { timezone }).next(new Date(-1)) ?? new Date(0));
  return {
    ...same,
    startAt: instant(startAt),
    stopAt: instant(stopAt),
    ...(everyReplica && { locker: false }),
  };
}
