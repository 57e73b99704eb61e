import { show } from '@solocron/core/internal';
import { readDuration } from '../duration.ts';
import { usageError } from '../flags.ts';
import { printJson, printLine } from '../output.ts';
import { fleetCommand } from './command.ts';
import { changeEach, TAG } from './select.ts';

export const main: (args: readonly string[]) => Promise<void> = fleetCommand({
  usage: 'pause JOB...',
  about: 'Stop the scheduled runs and webhooks of jobs, on every replica. Runs that are going on finish.',
  more: `In JOB, * stands for any text.

Examples:
  solocron pause backup --for 2h
  solocron pause --tag billing --until 2030-01-04T06:00Z`,
  flags: {
    tag: TAG,
    for: { value: 'DURATION', help: 'Resume after this long' },
    until: { value: 'TIME', help: 'Resume at this time, in ISO 8601 with its offset' },
  },
  takes: [0, Infinity],
  async run(call) {
    const { fleet, flags, json } = call;
    if (flags.for && flags.until)
      throw usageError('--for and --until contradict each other, use one of them');
    if (flags.until && !/^\d{4}-\d\d-\d\dT.+(Z|[+-]\d\d:\d\d)$/.test(flags.until.text))
      throw usageError(
        `--until ${show(flags.until.text)} is not a time with its offset, use 2030-01-04T06:00+01:00 or --for`,
      );
    const ms = flags.for && readDuration(flags.for.text, flags.for.from);
    const end = ms ? new Date((await fleet.fleet()).now + ms) : flags.until?.text;
    const paused = await changeEach(call, (jobs) => fleet.pause(jobs, { until: end }));
    const until = end === undefined ? undefined : new Date(end);
    if (json) return printJson({ paused, until: until?.getTime() });
    for (const name of paused) printLine(`paused ${name}${until ? ` until ${until.toISOString()}` : ''}`);
  },
});
