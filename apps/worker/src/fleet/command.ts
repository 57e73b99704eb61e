// What the commands that talk to a fleet share: their flags, their help and the connection.
import { createScheduler, type Scheduler, SolocronError } from '@solocron/core';
import { redisLocker } from '@solocron/lockers';
import { redactUrl } from '@solocron/redis';
import { redisStore } from '@solocron/stores';
import { pino } from 'pino';
import { type Arguments, describeFlags, type Flag, readArguments, usageError } from '../flags.ts';
import { print } from '../output.ts';

/** 1 is for a command that could not do its work. */
export const EXIT = { runFailed: 2, stillRunning: 3 } as const;

const FLAGS = {
  json: { help: 'Print JSON' },
  redis: { value: 'URL', env: 'REDIS_URL', help: "The fleet's Redis" },
  namespace: { value: 'NAME', env: 'SOLOCRON_NAMESPACE', help: 'The fleet, if not "default"' },
} satisfies Record<string, Flag>;

export interface Call<Name extends string> extends Arguments<Name> {
  /** Never started: it runs nothing, and connects only while a call is under way. */
  readonly fleet: Scheduler;
  readonly json: boolean;
}

export interface FleetCommand<Name extends string> {
  /** Such as `runs [JOB]`. */
  readonly usage: string;
  readonly about: string;
  /** The end of the help: examples and exit codes. */
  readonly more: string;
  readonly flags: Readonly<Record<Name, Flag>>;
  /** How many arguments it takes. */
  readonly takes: readonly [min: number, max: number];
  run(call: Call<Name>): Promise<void>;
}

export function fleetCommand<Name extends string>(
  command: FleetCommand<Name>,
): (args: readonly string[]) => Promise<void> {
  const { usage, about, more, takes } = command;
  const known: Record<Name | keyof typeof FLAGS, Flag> = { ...command.flags, ...FLAGS };
  return async (args) => {
    if (args.includes('--help') || args.includes('-h')) {
      return print(
        `${about}\n\nUsage: solocron ${usage} [options]\n\nOptions:\n${describeFlags(known)}\n\n${more}\n`,
      );
    }
    const { flags, positionals } = readArguments(known, args, process.env);
    // The words are not quoted: one may be a Redis URL that lost its flag.
    if (positionals.length < takes[0] || positionals.length > takes[1]) {
      const problem = positionals.length < takes[0] ? 'an argument is missing' : 'too many arguments';
      throw usageError(`${problem}, use: solocron ${usage}`);
    }
    if (!flags.redis) throw usageError("this command asks the fleet's Redis, give --redis URL or REDIS_URL");
    const fleet = createScheduler({
      namespace: flags.namespace?.text,
      locker: redisLocker(flags.redis.text),
      store: redisStore(flags.redis.text),
      logger: pino({ level: 'silent' }),
    });
    try {
      await command.run({ fleet, flags, positionals, json: flags.json !== undefined });
    } catch (cause) {
      const address = redactUrl(flags.redis.text);
      const away = cause instanceof SolocronError && cause.code === 'BACKEND_UNAVAILABLE';
      // The library speaks of its store and locker, which mean nothing here.
      if (!away || cause.message.includes(address)) throw cause;
      throw new SolocronError(cause.code, `Redis at ${address} is not available: ${cause.message}`, {
        cause,
      });
    }
  };
}
