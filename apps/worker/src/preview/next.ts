import { at } from '@solocron/core';
import { show, systemClock, timelineOf, zoneIn } from '@solocron/core/internal';
import {
  describeFlags,
  type Flag,
  type Given,
  readArguments,
  readWholeNumber,
  usageError,
} from '../flags.ts';
import { FILE_FLAGS, readTimezone } from '../job-file/file-flags.ts';
import { type BuiltIn, cronIn, requireSchedule, scheduleSchema } from '../job-file/schedule.ts';
import { validate } from '../job-file/validate.ts';
import { YamlSource } from '../job-file/yaml-source.ts';
import { print } from '../output.ts';
import { listTimes, toIso } from './times.ts';

const MOST_RUNS = 10_000;
const AS_IN_A_FILE: RegExp = /^\s*(\{|\w+:\s)/;
const FLAGS = {
  timezone: { ...FILE_FLAGS.timezone, help: 'If the expression names none, default UTC' },
  count: { value: 'N', help: 'How many runs to show, default 5' },
  from: { value: 'TIME', help: 'Show the runs after this, such as "2030-03-30 12:00"' },
  json: { help: 'Print { "schedule", "next": [ISO, …] }' },
} satisfies Record<string, Flag>;

const HELP: string = `Put a cron expression, or any schedule of a job file, into words and show its next runs.

Usage: solocron next "EXPRESSION" [options]

Options:
${describeFlags(FLAGS)}

Examples:
  solocron next "30 9 * * mon-fri" --timezone Europe/Berlin
  solocron next "@every 90s" --count 3
  solocron next "{ monthly: { days: -1, time: 18:00 }, except: 12-31 }"

Exits with 1 for an expression that is not valid.
`;

function readExpression(text: string, timezone: string): BuiltIn {
  if (!AS_IN_A_FILE.test(text)) return cronIn(text, timezone);
  const source = new YamlSource('expression', text);
  return source.placing(() => requireSchedule(validate(scheduleSchema, source.data, source), timezone, []));
}

function readFrom({ text, from }: Given, timezone: string): number {
  try {
    return at(text, { timezone }).next(new Date(-1))?.getTime() ?? 0;
  } catch {
    throw usageError(`${from} is ${show(text)}, use a date such as 2030-03-30, or "2030-03-30 12:00"`);
  }
}

/** `solocron next` */
export async function main(args: readonly string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return print(HELP);
  const { flags, positionals } = readArguments(FLAGS, args, process.env);
  const [expression] = positionals;
  // Without quotes, the shell has made the stars into names of files.
  if (expression === undefined || positionals.length > 1)
    throw usageError('give one expression, in quotes: solocron next "*/5 * * * *"');
  const given = flags.timezone ? readTimezone(flags.timezone) : 'UTC';
  const schedule = readExpression(expression, given);
  const timezone = zoneIn(schedule.toJSON()) ?? given;
  const now = systemClock.now();
  const since = flags.from ? readFrom(flags.from, timezone) : now;
  const timeline = timelineOf(schedule, { job: '', timezone, since });
  const count = flags.count ? readWholeNumber(flags.count, 1, MOST_RUNS) : 5;

  const instants: number[] = [];
  while (instants.length < count) {
    const instant = timeline.next(instants.at(-1) ?? since);
    if (instant === Infinity) break;
    instants.push(instant);
    // The rest depend on how long each run takes.
    if (timeline.rest !== undefined) break;
  }
  print(
    flags.json
      ? `${JSON.stringify({ schedule: schedule.describe(), next: instants.map(toIso) }, null, 2)}\n`
      : `${schedule.describe()}\n${listTimes(instants, timezone, now)}`,
  );
}
