import { show } from '@solocron/core/internal';
import { checkSource } from '@solocron/redis';
import { readDuration } from '../duration.ts';
import {
  describeFlags,
  type Flag,
  type Given,
  readArguments,
  readWholeNumber,
  usageError,
} from '../flags.ts';
import { FILE_FLAGS, type FileSettings, readFileSettings } from '../job-file/file-flags.ts';
import { suggest } from '../suggest.ts';

export const DEFAULT_PORT = 9470;
const ELECTORS = ['redis', 'kubernetes'] as const;
const ROLES = ['scheduler', 'executor'] as const;
const LOG_LEVELS: readonly string[] = ['debug', 'info', 'warn', 'error'];

const FLAGS = {
  redis: { value: 'URL', env: 'REDIS_URL', help: 'The Redis that the replicas share' },
  namespace: { value: 'NAME', env: 'SOLOCRON_NAMESPACE', help: 'Keeps fleets on one Redis apart' },
  leader: { env: 'SOLOCRON_LEADER', help: 'Elect one replica to run every job' },
  elector: { value: 'NAME', env: 'SOLOCRON_ELECTOR', help: 'The same, through redis or kubernetes' },
  role: { value: 'ROLE', env: 'SOLOCRON_ROLE', help: 'scheduler or executor, with a queue between them' },
  standalone: { help: 'Run alone in memory, even in Kubernetes' },
  ...FILE_FLAGS,
  host: { value: 'HOST', env: 'SOLOCRON_HOST', help: 'Where to listen, default 127.0.0.1' },
  port: { value: 'N', env: 'SOLOCRON_PORT', help: `Default ${DEFAULT_PORT}; 0 takes a free one` },
  'metrics-jobs': {
    value: 'N',
    env: 'SOLOCRON_METRICS_JOBS',
    help: 'Jobs with their own series, default 500',
  },
  for: { value: 'DURATION', help: 'Stop after this long, such as 30m' },
  report: { value: 'FILE', help: 'Count every run, and write mean, p50 and p95 as CSV' },
  'report-runs': { value: 'FILE', help: 'Write every run and request as CSV' },
  drain: { value: 'DURATION', env: 'SOLOCRON_DRAIN', help: 'How long a stop waits for runs, default 25s' },
  'log-level': { value: 'LEVEL', env: 'SOLOCRON_LOG_LEVEL', help: 'debug, info (default), warn or error' },
} satisfies Record<string, Flag>;

export const HELP: string = `Run the jobs of a job file or a crontab, and serve /metrics, /healthz and /readyz.
The file is read again when it changes, and at SIGHUP.
The web page and the API are at /. Beyond loopback they need SOLOCRON_TOKEN or SOLOCRON_READ_TOKEN.

Usage: solocron run FILE [options]

Options:
${describeFlags(FLAGS)}

A job file:
  timezone: Europe/Berlin
  jobs:
    - name: ping
      cron: "*/5 * * * *"
      http: { url: "http://127.0.0.1:8080/ping", method: POST }
    - name: backup
      every: 1h
      command: ./backup.sh
`;

export interface Settings extends FileSettings {
  readonly redis: string | undefined;
  readonly namespace: string | undefined;
  readonly leader: boolean;
  readonly elector: (typeof ELECTORS)[number];
  readonly role: (typeof ROLES)[number] | undefined;
  readonly standalone: boolean;
  readonly host: string;
  readonly port: number | undefined;
  readonly metricsJobs: number | undefined;
  readonly forMs: number | undefined;
  readonly report: string | undefined;
  readonly reportRuns: string | undefined;
  readonly drainMs: number;
  readonly logLevel: string;
}

function readChoice<Name extends string>({ text, from }: Given, names: readonly Name[], what: string): Name {
  const chosen = names.find((name) => name === text.toLowerCase());
  if (chosen) return chosen;
  throw usageError(`${from} ${show(text)} is not ${what}, ${suggest(text, names)}`);
}

export function readSettings(args: readonly string[], env: NodeJS.ProcessEnv): Settings {
  const given = readArguments(FLAGS, args, env);
  const { flags } = given;
  const fileSettings = readFileSettings('run', given);

  const leader = flags.leader ?? flags.elector;
  // REDIS_URL may be there for something else, so it is no contradiction.
  const shared = flags.redis?.from === '--redis' ? flags.redis : (leader ?? flags.role);
  if (flags.standalone && shared) {
    throw usageError(`--standalone and ${shared.from} contradict each other, use one of them`);
  }
  const redis = flags.standalone ? undefined : flags.redis?.text;
  if (redis !== undefined) checkSource(redis);
  else if (shared) throw usageError(`${shared.from} needs Redis, give --redis or REDIS_URL`);
  else if (env.KUBERNETES_SERVICE_HOST && !flags.standalone) {
    throw usageError(
      'in Kubernetes without Redis, every pod would run every job: give --redis or REDIS_URL, or --standalone if there is only ever one pod',
    );
  }

  return {
    ...fileSettings,
    redis,
    namespace: flags.namespace?.text,
    leader: leader !== undefined,
    elector: flags.elector ? readChoice(flags.elector, ELECTORS, 'an elector') : 'redis',
    role: flags.role && readChoice(flags.role, ROLES, 'a role'),
    standalone: flags.standalone !== undefined,
    host: flags.host?.text ?? '127.0.0.1',
    port: flags.port && readWholeNumber(flags.port, 0, 65_535),
    metricsJobs: flags['metrics-jobs'] && readWholeNumber(flags['metrics-jobs'], 0),
    forMs: flags.for && readDuration(flags.for.text, flags.for.from),
    report: flags.report?.text,
    reportRuns: flags['report-runs']?.text,
    drainMs: flags.drain ? readDuration(flags.drain.text, flags.drain.from, 0) : 25_000,
    logLevel: flags['log-level'] ? readChoice(flags['log-level'], LOG_LEVELS, 'a log level') : 'info',
  };
}
