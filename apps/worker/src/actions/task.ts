// Turns a job's action into the task that the scheduler runs.
import type { Run } from '@solocron/core';
import type { Bridge } from '../mqtt/bridge.ts';
import { registeredSecrets } from '../secrets.ts';
import type { Action } from './action.ts';
import { runCommands } from './command.ts';
import { type RequestListener, runRequests } from './http.ts';
import { Mask, secretsIn } from './mask.ts';
import { loadFunction } from './module.ts';
import { secretsOfRequest } from './request.ts';
import { paramsOf } from './variables.ts';

/** What the worker lends to every action. */
export interface ActionContext {
  /** The variables that commands inherit. */
  readonly env: NodeJS.ProcessEnv;
  readonly onRequest?: RequestListener | undefined;
  /** There is one if the file has an `mqtt` section, as it must for an `mqtt` action. */
  readonly mqtt?: Bridge | undefined;
}

/** The worker's own variables, and not only those that it passes on: a module can read them all. */
function maskFor(action: Action, run: Run): Mask {
  return new Mask([
    ...registeredSecrets(),
    ...secretsIn(process.env),
    ...secretsIn(paramsOf(run)),
    ...('command' in action ? secretsIn(action.env ?? {}) : []),
    ...('http' in action ? [action.http].flat().flatMap(secretsOfRequest) : []),
  ]);
}

/** No secret leaves the task, in its log or in what it throws. */
export function taskFor(
  action: Action,
  { env, onRequest, mqtt }: ActionContext,
): (run: Run) => Promise<void> {
  return async (run) => {
    const mask = maskFor(action, run);
    mask.guard(run.log);
    try {
      if ('command' in action) await runCommands(action, run, env, mask);
      else if ('http' in action) await runRequests(action, run, mask, onRequest);
      else if ('mqtt' in action) await mqtt?.runAction(action.mqtt, run);
      else await (await loadFunction(action))(run, { publish: mqtt?.publish.bind(mqtt, run) });
    } catch (error) {
      throw mask.error(error);
    }
  };
}
