import { createScheduler, type Elector, type Scheduler } from '@solocron/core';
import { formatDuration, systemClock } from '@solocron/core/internal';
import { kubernetesElector, redisElector } from '@solocron/electors';
import { redisLocker } from '@solocron/lockers';
import { otelMonitor, prometheusMonitor } from '@solocron/monitors';
import { parseUrl, redactUrl } from '@solocron/redis';
import { redisStore } from '@solocron/stores';
import type { Logger } from 'pino';
import { exitDespiteModules } from '../actions/module.ts';
import { reapOrphans } from '../actions/orphans.ts';
import { type ActionContext, taskFor } from '../actions/task.ts';
import { decoded } from '../decoded.ts';
import { definitionOf, type JobFile } from '../job-file/job-file.ts';
import { createLogger } from '../log/logger.ts';
import { successLog } from '../log/success-log.ts';
import type { Bridge } from '../mqtt/bridge.ts';
import { liveReport } from '../report/live.ts';
import { type CommandEnvironment, commandEnvironment } from '../secrets.ts';
import { Notifier } from '../webhooks/notifier.ts';
import { webhooks } from '../webhooks/receive.ts';
import { adminRoutes } from './admin.ts';
import { checkModules } from './check-modules.ts';
import { LiveFile } from './live-file.ts';
import { type Listener, operatorRoutes, serve } from './server.ts';
import { HELP, readSettings, type Settings } from './settings.ts';
import { type StopRequests, watchSignals } from './stop-requests.ts';

/** What the worker itself signs in with, or checks callers by. */
function ownSecrets(redis: string | undefined, { mqtt, jobs }: JobFile): string[] {
  const { password, sentinelPassword } = redis === undefined ? {} : parseUrl(redis);
  const broker = mqtt ? [mqtt.password, decoded(new URL(mqtt.url).password)] : [];
  const webhooks = jobs.flatMap(({ fields }) => fields?.webhook?.secrets ?? []);
  return [password, sentinelPassword, ...broker, ...webhooks].filter((secret): secret is string => !!secret);
}

/** All of the file's jobs in place of the old ones, or none if it throws. */
async function declare(scheduler: Scheduler, file: JobFile, context: ActionContext): Promise<void> {
  if (!file.mqtt !== !context.mqtt) throw new Error('adding or removing "mqtt" takes a restart');
  await checkModules(file);
  const definitions = file.jobs.map((job) => definitionOf(job, taskFor(job.action, context)));
  scheduler.replace(context.mqtt ? [...definitions, context.mqtt.inbox] : definitions);
  context.mqtt?.use(file);
}

function electorFor({ redis, leader, role, elector }: Settings): Elector | undefined {
  if (redis === undefined || !leader || role === 'executor') return undefined;
  return elector === 'kubernetes' ? kubernetesElector() : redisElector(redis);
}

function announce(
  log: Logger,
  { redis, leader, role, standalone }: Settings,
  file: JobFile,
  url: string,
): void {
  const jobs = file.jobs.length;
  const mode = redis === undefined ? 'standalone' : (role ?? (leader ? 'leader' : 'lock'));
  const fleet = redis === undefined ? 'alone' : `in ${mode} mode on ${redactUrl(redis)}`;
  log.info(
    { url, mode, jobs },
    `running ${jobs} ${jobs === 1 ? 'job' : 'jobs'} ${fleet}, listening on ${url}`,
  );
  for (const { name, schedule } of file.jobs)
    log.debug({ job: name }, schedule?.describe() ?? 'Only when triggered');
  if (redis !== undefined) return;
  log[standalone ? 'info' : 'warn'](
    'no Redis: running alone in memory, so a second replica would run every job again (to share them, use --redis or REDIS_URL)',
  );
}

/** Runs until a signal or `--for`, then drains. */
async function runUntilStopped(
  scheduler: Scheduler,
  { forMs, drainMs }: Settings,
  signals: StopRequests,
  log: Logger,
): Promise<void> {
  // A signal must not wait for a first attempt at a Redis that does not answer.
  await Promise.race([scheduler.start(), signals.drain]);
  let cancelTimer = (): void => {};
  const elapsed = new Promise<string>((resolve) => {
    if (forMs) cancelTimer = systemClock.setTimer(forMs, () => resolve(`--for ${formatDuration(forMs)}`));
  });
  const cause = await Promise.race([signals.drain, elapsed]);
  cancelTimer();

  const { active } = scheduler.status();
  const waiting = `, waiting up to ${formatDuration(drainMs)} for ${active} running (signal again to hurry)`;
  log.info({ cause, active }, `stopping after ${cause}${active > 0 ? waiting : ''}`);
  const stopped = scheduler.stop({ timeout: drainMs });
  const hurried = await Promise.race([stopped, signals.hurry]);
  if (hurried) {
    log.warn(`${hurried} again: aborting the runs`);
    await Promise.all([stopped, scheduler.stop({ timeout: 0 })]);
  }
  log.info('stopped');
}

async function run(settings: Settings): Promise<void> {
  const { redis, system, timezone } = settings;
  const live = await LiveFile.open(settings.file, { env: process.env, system, timezone });
  const file = live.current;
  const logger = createLogger(settings.logLevel);
  const metrics = prometheusMonitor({ maxJobs: settings.metricsJobs });
  const report = liveReport(settings, logger);
  const notifier = new Notifier(() => live.current, logger);
  const bridging = file.mqtt && (await import('../mqtt/bridge.ts'));
  const scheduler: Scheduler = createScheduler({
    ...bridging?.schedulerOptions(() => mqtt),
    namespace: settings.namespace,
    timezone: file.timezone,
    concurrency: file.concurrency,
    locker: redis === undefined ? undefined : redisLocker(redis),
    store: redis === undefined ? undefined : redisStore(redis),
    elector: electorFor(settings),
    role: settings.role,
    // Loaded only here: most workers need no BullMQ.
    dispatcher:
      settings.role && redis !== undefined
        ? (await import('@solocron/queue')).bullmqDispatcher(redis)
        : undefined,
    monitors: [metrics, otelMonitor(), successLog(logger), notifier, ...(report ? [report] : [])],
    logger,
  });
  const log = logger.child({ namespace: scheduler.namespace, replica: scheduler.replica });
  const mqtt: Bridge | undefined = file.mqtt && bridging && new bridging.Bridge(scheduler, file.mqtt, log);
  const environmentOf = (version: JobFile): CommandEnvironment =>
    commandEnvironment(process.env, ownSecrets(redis, version));
  const { withheld } = environmentOf(file);
  const apply = (version: JobFile): Promise<void> =>
    declare(scheduler, version, { env: environmentOf(version).env, onRequest: report?.onRequest, mqtt });
  await apply(file);

  const reloads = live.follow({ apply, log, registry: metrics.registry, namespace: scheduler.namespace });
  const signals = watchSignals(() => reloads.reload('SIGHUP'));
  const routes = [
    operatorRoutes(() => scheduler.status(), metrics),
    webhooks(scheduler, () => live.current.jobs, log),
  ];
  let listener: Listener | undefined;
  try {
    const admin = adminRoutes(scheduler, settings.host, process.env, log);
    listener = await serve([...routes, admin], settings.host, settings.port);
    announce(log, settings, file, listener.url);
    for (const warning of file.warnings) log.warn(warning);
    if (withheld.length > 0)
      log.info(`commands do not get ${withheld.join(', ')}: it holds a secret of the worker's`);
    await reapOrphans(log);
    mqtt?.start();
    await runUntilStopped(scheduler, settings, signals, log);
  } finally {
    reloads.stop();
    listener?.close();
    await Promise.all([notifier.close(), mqtt?.stop()]);
  }
}

/** `solocron run` */
export async function main(args: readonly string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return void process.stdout.write(HELP);
  await run(readSettings(args, process.env)).finally(exitDespiteModules);
}
