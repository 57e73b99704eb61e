import { show } from '@solocron/core/internal';
import { readDuration } from '../duration.ts';
import { usageError } from '../flags.ts';
import { print, printJson, printLine, remark } from '../output.ts';
import { EXIT, fleetCommand } from './command.ts';
import { follow } from './follow.ts';
import { findJob } from './select.ts';
import { logLine, outcomeOf } from './words.ts';

function readParams(words: readonly string[]): Record<string, string> | undefined {
  const params = new Map<string, string>();
  for (const [index, word] of words.entries()) {
    const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    // Not quoted: it may be a secret that lost its name.
    if (name === undefined) throw usageError(`param ${index + 1} has no name, use NAME=VALUE`);
    if (params.has(name)) throw usageError(`param ${show(name)} is given twice, remove one`);
    params.set(name, value);
  }
  return params.size > 0 ? Object.fromEntries(params) : undefined;
}

export const main: (args: readonly string[]) => Promise<void> = fleetCommand({
  usage: 'trigger JOB [NAME=VALUE...]',
  about: "Ask the fleet for a run of a job now, even a paused one, and print the run's id.",
  more: `Exit codes with --wait:
  0  The run succeeded
  1  It could not be triggered
  ${EXIT.runFailed}  It ended in any other way, or was skipped
  ${EXIT.stillRunning}  --timeout passed, and the run goes on

Examples:
  solocron trigger backup --wait
  solocron trigger invoices month=2030-01 --key invoices-2030-01`,
  flags: {
    wait: { help: "Show the run's log until it ends" },
    timeout: { value: 'DURATION', help: 'Wait no longer than this' },
    key: { value: 'KEY', help: 'Triggers with the same key within a day make one run' },
  },
  takes: [1, Infinity],
  async run({ fleet, flags, positionals: [name = '', ...words], json }) {
    if (flags.timeout && !flags.wait) throw usageError('--timeout limits --wait, give both');
    const patience = flags.timeout ? readDuration(flags.timeout.text, flags.timeout.from) : Infinity;
    const params = readParams(words);
    const { replicas } = await findJob(fleet, name);
    const { id, duplicate } = await fleet.trigger(name, { params, key: flags.key?.text });
    if (duplicate) remark('an earlier trigger had this key, and this is its run');
    else if (replicas.length === 0) remark(`no live replica has job ${show(name)}: the run waits for one`);
    if (!flags.wait) return json ? printJson({ id, duplicate }) : printLine(id);

    if (!json) remark(`waiting for ${id}`);
    const run = await follow(fleet, id, (line) => json || print(logLine(line)), performance.now() + patience);
    const ended = run?.endedAt !== undefined && !run.retried;
    if (json) printJson({ id, duplicate, ...run });
    else remark(ended ? outcomeOf(run) : `${id} has not ended after ${flags.timeout?.text}, and goes on`);
    if (run?.status !== 'success') process.exitCode = ended ? EXIT.runFailed : EXIT.stillRunning;
  },
});
