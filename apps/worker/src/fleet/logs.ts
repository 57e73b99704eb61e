import { type RunRecord, type Scheduler, SolocronError } from '@solocron/core';
import { show } from '@solocron/core/internal';
import { exitWhenUnread, print, printJson, remark } from '../output.ts';
import { fleetCommand } from './command.ts';
import { follow } from './follow.ts';
import { isRunId, WHOLE_HISTORY } from './select.ts';
import { logLine, mayHaveStarted, outcomeOf } from './words.ts';

async function findRun(fleet: Scheduler, target: string): Promise<RunRecord> {
  if (await isRunId(fleet, target)) {
    const run = await fleet.run(target);
    if (run) return run;
    throw new SolocronError(
      'UNKNOWN_RUN',
      `there is no run ${show(target)} in the history, see solocron runs`,
    );
  }
  const runs = await fleet.runs(target, { limit: WHOLE_HISTORY });
  const run = runs.find(mayHaveStarted) ?? runs[0];
  if (run) return run;
  throw new SolocronError('UNKNOWN_RUN', `job ${show(target)} has not run yet`);
}

export const main: (args: readonly string[]) => Promise<void> = fleetCommand({
  usage: 'logs JOB|RUN',
  about: "Show the log of a run, or of a job's latest run that started.",
  more: `Examples:
  solocron logs backup --follow
  solocron logs backup@2030-01-01T02:00:00.000Z`,
  flags: { follow: { help: 'Go on until the run ends' } },
  takes: [1, 1],
  async run({ fleet, flags, positionals: [target = ''], json }) {
    exitWhenUnread();
    let run = await findRun(fleet, target);
    if (flags.follow) run = (await follow(fleet, run.id, (line) => json || print(logLine(line)))) ?? run;
    else if (!json) print((run.log ?? []).map(logLine).join(''));
    if (json) printJson({ ...run, log: run.log ?? [] });
    else remark(outcomeOf(run));
  },
});
