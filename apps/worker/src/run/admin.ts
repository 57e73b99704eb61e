import { isIPv4 } from 'node:net';
import { adminApp, type HttpApp, type HttpEnv, settingsOf } from '@solocron/admin/internal';
import type { Scheduler } from '@solocron/core';
import { systemClock, toError } from '@solocron/core/internal';
import { Hono } from 'hono';
import type { Logger } from 'pino';
import { usageError } from '../flags.ts';
import { registerSecret } from '../secrets.ts';

const VARIABLES = { token: 'SOLOCRON_TOKEN', readToken: 'SOLOCRON_READ_TOKEN' } as const;
const SAFE_LENGTH = 16;

function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIPv4(host) && host.startsWith('127.'));
}

/** A variable only: a flag would show the token to every user of the machine. */
function readToken(name: string, env: NodeJS.ProcessEnv, log: Logger): string | undefined {
  const token = env[name]?.trim();
  if (!token) return undefined;
  registerSecret(token);
  if (token.length < SAFE_LENGTH)
    log.warn(`${name} is short enough to guess, use one from: openssl rand -hex 32`);
  return token;
}

/** The API and the web page. It takes every request that is left, so it goes last. */
export function adminRoutes(
  scheduler: Scheduler,
  host: string,
  env: NodeJS.ProcessEnv,
  log: Logger,
): HttpApp {
  const tokens = {
    token: readToken(VARIABLES.token, env, log),
    readToken: readToken(VARIABLES.readToken, env, log),
  };
  const auth = tokens.token || tokens.readToken ? tokens : 'loopback';
  if (auth === 'loopback' && !isLoopback(host)) {
    log.info(`the API and the web page are off: on ${host} they need ${VARIABLES.token}`);
    return new Hono<HttpEnv>();
  }
  try {
    // The worker's only task is MQTT's, which would publish wherever a saved job told it to.
    return adminApp(scheduler, settingsOf({ auth, tasks: [], logger: log }), systemClock).app;
  } catch (error) {
    const problem = toError(error).message.replace('createAdmin: ', '');
    throw usageError(problem.replace(/auth\.(\w+)/g, (_, key: keyof typeof VARIABLES) => VARIABLES[key]));
  }
}
