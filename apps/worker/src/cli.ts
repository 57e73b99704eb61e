#!/usr/bin/env node
import { SolocronError } from '@solocron/core';
import { show } from '@solocron/core/internal';
import manifest from '../package.json' with { type: 'json' };
import { hideUrlPasswords } from './secrets.ts';
import { suggest } from './suggest.ts';

interface Command {
  readonly summary: string;
  /** Each command is loaded when asked for, so that it pays only for its own dependencies. */
  load(): Promise<{ main(args: readonly string[]): Promise<void> }>;
}

const COMMANDS: ReadonlyMap<string, Command> = new Map([
  [
    'run',
    { summary: 'Run the jobs of a file, as one replica of a fleet', load: () => import('./run/main.ts') },
  ],
  [
    'check',
    { summary: 'Validate a file, and show when its jobs will run', load: () => import('./preview/check.ts') },
  ],
  ['next', { summary: 'Show when a cron expression will fire', load: () => import('./preview/next.ts') }],
  ['init', { summary: 'Write a job file to start from', load: () => import('./init/main.ts') }],
  ['jobs', { summary: "List the fleet's jobs", load: () => import('./fleet/jobs.ts') }],
  ['runs', { summary: 'List runs, newest first', load: () => import('./fleet/runs.ts') }],
  ['logs', { summary: "Show a run's log", load: () => import('./fleet/logs.ts') }],
  ['trigger', { summary: 'Run a job now', load: () => import('./fleet/trigger.ts') }],
  ['pause', { summary: 'Pause jobs', load: () => import('./fleet/pause.ts') }],
  ['resume', { summary: 'Resume jobs', load: () => import('./fleet/resume.ts') }],
  ['cancel', { summary: 'Abort a run', load: () => import('./fleet/cancel.ts') }],
  ['repair', { summary: 'Let a damaged job run again', load: () => import('./fleet/repair.ts') }],
  ['report', { summary: 'Sum up times and statuses', load: () => import('./report/main.ts') }],
]);

const HELP: string = `Scheduled jobs on several replicas: each due run starts on exactly one.

Usage: solocron COMMAND [options]

Commands:
${Array.from(COMMANDS, ([name, { summary }]) => `  ${name.padEnd(11)}${summary}`).join('\n')}

Options:
  --help     Show this help, or that of a command
  --version  Show the version
`;

async function main([name, ...args]: readonly string[]): Promise<void> {
  if (name === undefined) {
    process.stderr.write(HELP);
    process.exitCode = 1;
  } else if (['--help', '-h', 'help'].includes(name)) {
    if (args[0] === undefined) process.stdout.write(HELP);
    else await main([args[0], '--help']);
  } else if (['--version', '-v'].includes(name)) {
    process.stdout.write(`${manifest.version}\n`);
  } else {
    const command = COMMANDS.get(name);
    if (!command) {
      const advice = suggest(name, [...COMMANDS.keys(), '--help', '--version']);
      throw new SolocronError('INVALID_OPTION', `unknown command ${show(hideUrlPasswords(name))}, ${advice}`);
    }
    await (await command.load()).main(args);
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  // Anything but our own errors is a bug, and its stack is what a report needs.
  const text = error instanceof SolocronError ? error.message : String((error as Error)?.stack ?? error);
  process.stderr.write(`solocron: ${hideUrlPasswords(text)}\n`);
  process.exitCode = 1;
});
