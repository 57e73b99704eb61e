import { parseArgs } from 'node:util';
import { SolocronError } from '@solocron/core';
import { show } from '@solocron/core/internal';
import { suggest } from './suggest.ts';

export interface Flag {
  /** What the help calls its value. A flag without one is a switch. */
  readonly value?: string;
  /** The variable that sets it when the command line does not. */
  readonly env?: string;
  readonly help: string;
}

/** A flag's value, with the flag or variable that gave it, for messages. */
export interface Given {
  readonly text: string;
  readonly from: string;
}

export interface Arguments<Name extends string> {
  readonly flags: Partial<Record<Name, Given>>;
  readonly positionals: readonly string[];
}

export function usageError(message: string): SolocronError {
  return new SolocronError('INVALID_OPTION', message);
}

function fromEnvironment({ env: from, value }: Flag, env: NodeJS.ProcessEnv): Given | undefined {
  const text = from && env[from]?.trim();
  if (!from || !text) return undefined;
  // Kubernetes sets SOLOCRON_PORT=tcp://… in every pod beside a Service named "solocron".
  if (from.endsWith('_PORT') && text.startsWith('tcp://')) return undefined;
  if (value !== undefined || /^(true|1)$/i.test(text)) return { text, from };
  if (/^(false|0)$/i.test(text)) return undefined;
  throw usageError(`${from} is ${show(text)}, use true or false`);
}

export function readArguments<Name extends string>(
  known: Readonly<Record<Name, Flag>>,
  args: readonly string[],
  env: NodeJS.ProcessEnv,
): Arguments<Name> {
  const names = Object.keys(known) as Name[];
  const options = Object.fromEntries(
    names.map((name) => [name, { type: known[name].value ? 'string' : 'boolean' } as const]),
  );
  // Not strict: Node's own errors suggest nothing.
  const { tokens, positionals } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const flags: Partial<Record<Name, Given>> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { rawName: from, value: text = '' } = token;
    const name = names.find((candidate) => candidate === token.name);
    if (!name) {
      const spelled = names.map((candidate) => `--${candidate}`);
      throw usageError(`unknown option ${show(from)}, ${suggest(from, spelled)}`);
    }
    const { value } = known[name];
    if (value && (text === '' || text.startsWith('--'))) throw usageError(`${from} needs a value: ${value}`);
    if (!value && token.inlineValue) throw usageError(`${from} takes no value, give it or leave it out`);
    flags[name] = { text, from };
  }
  for (const name of names) flags[name] ??= fromEnvironment(known[name], env);
  return { flags, positionals };
}

export function readWholeNumber({ text, from }: Given, min: number, max = Infinity): number {
  if (/^\d{1,15}$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  const range = max === Infinity ? `from ${min}` : `from ${min} to ${max}`;
  throw usageError(`${from} is ${show(text)}, use a whole number ${range}`);
}

export function describeFlags(known: Readonly<Record<string, Flag>>): string {
  return Object.entries(known)
    .map(([name, { value = '', env, help }]) => {
      return `  ${`--${name} ${value}`.padEnd(19)}${help}${env ? ` [${env}]` : ''}`;
    })
    .join('\n');
}
