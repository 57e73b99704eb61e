import { printJson, printLine, remark } from '../output.ts';
import { fleetCommand } from './command.ts';
import { changeEach, TAG } from './select.ts';

export const main: (args: readonly string[]) => Promise<void> = fleetCommand({
  usage: 'resume JOB...',
  about: 'Let paused jobs run again, from now on: what fell due during the pause is not made up for.',
  more: `In JOB, * stands for any text.

Examples:
  solocron resume backup
  solocron resume '*'`,
  flags: { tag: TAG },
  takes: [0, Infinity],
  async run(call) {
    const resumed = await changeEach(call, (jobs) => call.fleet.resume(jobs));
    if (call.json) return printJson({ resumed });
    for (const name of resumed) printLine(`resumed ${name}`);
    if (resumed.length === 0) remark('nothing to resume: no such job was paused');
  },
});
