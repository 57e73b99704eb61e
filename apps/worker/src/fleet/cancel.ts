import { SolocronError } from '@solocron/core';
import { show } from '@solocron/core/internal';
import { printJson, printLine } from '../output.ts';
import { fleetCommand } from './command.ts';
import { findJob, isRunId } from './select.ts';

export const main: (args: readonly string[]) => Promise<void> = fleetCommand({
  usage: 'cancel RUN|JOB',
  about: 'Abort a run on whichever replica has it, or all the runs of a job that are going on or waiting.',
  more: `The exit code is 1 if there was nothing to cancel.

Examples:
  solocron cancel backup@2030-01-01T02:00:00.000Z
  solocron cancel backup`,
  flags: {},
  takes: [1, 1],
  async run({ fleet, positionals: [target = ''], json }) {
    const isRun = await isRunId(fleet, target);
    // Newest first, so that the end of one run does not start the next in line.
    const ids = isRun ? [target] : (await findJob(fleet, target)).open.map(({ id }) => id);
    const cancelled: string[] = [];
    for (const id of ids) {
      // A run that has ended keeps its claim while its command winds down.
      const run = await fleet.run(id);
      const ended = run?.endedAt !== undefined && !run.retried;
      if (!ended && (await fleet.cancel(id))) cancelled.push(id);
    }
    if (cancelled.length === 0) {
      const run = isRun ? await fleet.run(target) : undefined;
      const problem = run
        ? `run ${show(target)} has already ended as ${run.status}`
        : `${isRun ? `there is no run ${show(target)}` : `job ${show(target)} has no run`} going on or waiting`;
      throw new SolocronError('UNKNOWN_RUN', problem);
    }
    if (json) printJson({ cancelled });
    else for (const id of cancelled) printLine(`cancelled ${id}`);
  },
});
