import { printJson, printLine, remark } from '../output.ts';
import { fleetCommand } from './command.ts';
import { findJob } from './select.ts';

export const main: (args: readonly string[]) => Promise<void> = fleetCommand({
  usage: 'repair JOB',
  about: 'Let a job run again whose data in Redis is damaged, as solocron jobs shows.',
  more: `What can still be read is kept. Runs that may have started are reported as missed, and not started again.
A job that is not damaged is left as it is.

Example:
  solocron repair backup`,
  flags: {},
  takes: [1, 1],
  async run({ fleet, positionals: [target = ''], json }) {
    const { name } = await findJob(fleet, target);
    const repaired = await fleet.repair(name);
    if (json) printJson({ repaired: repaired ? [name] : [] });
    else if (repaired) printLine(`repaired ${name}`);
    else remark(`nothing to repair: ${name} is not damaged`);
  },
});
