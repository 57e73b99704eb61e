// The keys of a job file that say what a job does. The file's schema spreads them in.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { JobInput } from '@solocron/core';
import { show } from '@solocron/core/internal';
import { z } from 'zod';
import { either, expected, flag, mapping, oneOrMore, type Refuse, text } from '../job-file/fields.ts';
import { type MqttJobFields, mqttJobFields } from '../mqtt/schema.ts';
import { notifyField, type WrittenNotify } from '../webhooks/notify-schema.ts';
import { checkWebhook, type Webhook, webhookField } from '../webhooks/schema.ts';
import type { Action } from './action.ts';
import type { CommandAction, Step } from './command.ts';
import { type HttpAction, type JobRequest, RUN_VALUES } from './http.ts';
import type { ModuleAction } from './module.ts';
import { anyText, type Fields, named, readRequest, requestFields } from './request-schema.ts';
import { variableFor } from './variables.ts';

export interface JobFields
  extends Pick<CommandAction, 'shell' | 'stdin' | 'directory' | 'env'>,
    MqttJobFields {
  readonly command?: Step | undefined;
  readonly commands?: readonly Step[] | undefined;
  readonly http?: ReadonlyArray<Omit<JobRequest, 'method'> & { readonly method?: string }> | undefined;
  readonly module?: ModuleAction['module'] | undefined;
  readonly webhook?: Webhook | undefined;
  readonly notify?: WrittenNotify | false | undefined;
}

/** What else the file says that an action depends on. */
export interface Surroundings {
  /** The file's own, where relative paths start. */
  readonly folder: string;
  readonly inputs?: readonly JobInput[] | undefined;
}

/** A connection can die without a word, and its run would then block the job for ever. */
const HTTP_TIMEOUT_MS = 300_000;
/** Their lines have to fit in a run's log, which reports are made from. */
const MAX_REQUESTS = 50;

const noZeroByte = (value: string): boolean => !value.includes('\0');

function step(key: string): z.ZodType<Step> {
  const words = z
    .array(anyText('an argument').refine(noZeroByte, 'an argument holds a zero byte'))
    .refine(
      ([program]) => Boolean(program),
      `${key} names no program, use a list such as [./backup, --full]`,
    );
  return either(
    key,
    'a line for the shell, or a list of a program and its arguments',
    text(key, 'a line for the shell', String),
    words,
  );
}

function checkVariable(name: string, value: string): string | undefined {
  if (!/^[A-Za-z_][\w.-]*$/.test(name)) return 'this is not the name of a variable, use NAME: value';
  return noZeroByte(value) ? undefined : `variable ${name} holds a zero byte`;
}

const request = mapping('a request', '{ url: "https://…", method: POST }', {
  name: text('name', 'text that no other request of the job has', String).optional(),
  ...requestFields,
  continueOnFailure: flag('continueOnFailure').optional().describe('Make the later requests even so.'),
  logResponse: flag('logResponse').optional().describe("Keep the response's start in the run's log."),
});

const file = (key: string): z.ZodType<string, string> => text(key, 'the path of a JavaScript file', String);

/** The keys that actions add to a job. */
export const jobFields: Fields<JobFields> = {
  command: step('command').optional().describe('A line for the shell, or a program and its arguments.'),
  commands: z
    .array(step('a command'), { error: expected('commands', 'a list of lines') })
    .min(1, 'commands is empty, add one')
    .optional()
    .describe('Several commands in order, until one fails.'),
  directory: text('directory', 'a path', String).optional().describe('Where the commands run.'),
  env: named('env', anyText('a variable'), checkVariable).optional().describe('Variables for the commands.'),
  shell: text('shell', 'a path such as /bin/bash', String).optional().describe('Default /bin/sh.'),
  stdin: anyText('stdin').optional().describe('The input of each command.'),
  http: oneOrMore('http', '{ url: "https://…", method: POST }', request)
    .refine(({ length }) => length > 0 && length <= MAX_REQUESTS, `http takes 1 to ${MAX_REQUESTS} requests`)
    .optional()
    .describe('A request, or several in order.'),
  module: either(
    'module',
    'a path, or { file, export }',
    file('module').transform((path) => ({ file: path, export: 'default' })),
    mapping('module', '{ file, export }', {
      file: file('file'),
      export: text('export', "a function's name", String).default('default'),
    }),
  )
    .optional()
    .describe('A function that a JavaScript file exports.'),
  ...mqttJobFields,
  webhook: webhookField.optional().describe('Lets a signed POST to /webhooks/NAME trigger the job.'),
  notify: notifyField.optional().describe("In place of the file's, or false for none."),
};

function readCommand(
  fields: JobFields,
  { folder, inputs = [] }: Surroundings,
  refuse: Refuse,
): CommandAction {
  const { command = '', commands, shell, stdin, directory, env } = fields;
  const variables = inputs.map(({ name }) => variableFor(name));
  const clash = inputs.findIndex(({ name }, index) =>
    inputs
      .slice(0, index)
      .some((other, before) => other.name !== name && variables[before] === variables[index]),
  );
  if (clash >= 0) refuse(`two inputs would be ${variables[clash]}, rename one`, 'inputs', clash);
  // Left as it is, it would reach the program as these very characters.
  const line = [commands ?? command].flat(2).find((word) => /\{\{ *params\.[\w-]+ *\}\}/.test(word));
  if (line !== undefined)
    refuse(
      'params reach a command as variables, use "$SOLOCRON_PARAM_NAME"',
      commands ? 'commands' : 'command',
    );
  const steps = commands ?? (typeof command === 'string' ? command : [command]);
  return { command: steps, shell, stdin, directory: directory && resolve(folder, directory), env };
}

function readRequests(
  { http = [] }: JobFields,
  { folder, inputs = [] }: Surroundings,
  refuse: Refuse,
): HttpAction {
  const known = [...RUN_VALUES.map((name) => `run.${name}`), ...inputs.map(({ name }) => `params.${name}`)];
  const requests = http.map((written, index) => {
    const here: Refuse = (problem, ...path) =>
      refuse(problem, 'http', ...(http.length > 1 ? [index] : []), ...path);
    if (written.name !== undefined && http.findIndex(({ name }) => name === written.name) < index)
      here(`two requests are named ${show(written.name)}, rename one`, 'name');
    return readRequest(written, known, folder, here);
  });
  return { http: requests.length === 1 ? (requests[0] as JobRequest) : requests };
}

function readModule(module: ModuleAction['module'], { folder }: Surroundings, refuse: Refuse): ModuleAction {
  const path = resolve(folder, module.file);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) refuse(`there is no file ${path}`, 'module');
  return { module: { ...module, file: path } };
}

/** What a job does, and its time limit if neither it nor `defaults` sets one. */
export function readAction(
  fields: JobFields,
  refuse: Refuse,
  around: Surroundings,
): { readonly action: Action; readonly timeout?: number } {
  const given = <Key extends keyof JobFields>(...keys: Key[]): Key[] =>
    keys.filter((key) => fields[key] !== undefined);
  const [kind, other] = given('command', 'commands', 'http', 'module', 'mqtt');
  if (!kind) return refuse('has nothing to do, add "command", "http", "module" or "mqtt"');
  if (other) return refuse(`has both "${kind}" and "${other}", keep one`, other);
  if (fields.webhook) checkWebhook(fields.webhook, around.inputs ?? [], refuse);
  if (kind === 'command' || kind === 'commands') return { action: readCommand(fields, around, refuse) };

  const [stray] = given('directory', 'env', 'shell', 'stdin');
  if (stray) return refuse(`"${stray}" is for commands, remove it`, stray);
  if (fields.mqtt) return { action: { mqtt: fields.mqtt } };
  if (fields.module) return { action: readModule(fields.module, around, refuse) };
  const timeout = (fields.http ?? []).reduce((sum, { timeout = 0 }) => sum + timeout, HTTP_TIMEOUT_MS);
  return { action: readRequests(fields, around, refuse), timeout };
}
