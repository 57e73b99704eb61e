import type { JobInput } from '@solocron/core';
import { show } from '@solocron/core/internal';
import type { z } from 'zod';
import { headerName, named, secret } from '../actions/request-schema.ts';
import { mapping, oneOrMore, type Refuse, text } from '../job-file/fields.ts';
import { suggest } from '../suggest.ts';

export interface Webhook {
  /** Any of them will do, so that a secret can be changed without losing a delivery. */
  readonly secrets: readonly string[];
  readonly header: string;
  readonly timestampHeader?: string | undefined;
  readonly deliveryHeader?: string | undefined;
  readonly maxBody: number;
  /** The keys that lead to a param in the body, where they are not just its name. */
  readonly params: ReadonlyMap<string, readonly string[]>;
}

const MB: number = 1024 * 1024;
/** What GitHub sends at most. */
const MOST_BYTES: number = 25 * MB;

function readSize(value: string): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) *(?:([km])i?)?b$/i.exec(value.trim()) ?? [];
  const bytes = Math.floor(Number(amount) * ({ k: 1024, m: MB }[unit.toLowerCase()] ?? 1));
  if (bytes <= MOST_BYTES) return bytes;
  throw new Error(`maxBody is ${show(value)}, use a size such as 64KB, up to 25MB`);
}

export const webhookField: z.ZodType<Webhook> = mapping('webhook', `{ secret: "\${SECRET}" }`, {
  secret: oneOrMore('secret', 'the secret that the sender signs with', secret('secret')).refine(
    ({ length }) => length > 0,
    'secret is empty, add one',
  ),
  header: headerName('header').default('X-Hub-Signature-256').describe('Holds the signature.'),
  timestampHeader: headerName('timestampHeader').optional().describe('Holds a time that is signed too.'),
  deliveryHeader: headerName('deliveryHeader').optional().describe("Holds the delivery's id."),
  maxBody: text('maxBody', 'a size such as 64KB', readSize).optional().describe('Default 1MB.'),
  params: named(
    'params',
    text('a param', 'a path such as repository.name', (path) => path.split('.')),
  )
    .optional()
    .describe('Where each param is in the body.'),
}).transform(({ secret: secrets, maxBody = MB, params = {}, ...headers }) => ({
  ...headers,
  secrets,
  maxBody,
  params: new Map(Object.entries(params)),
}));

export function checkWebhook({ params }: Webhook, inputs: readonly JobInput[], refuse: Refuse): void {
  const declared = inputs.map(({ name }) => name);
  const unknown = [...params.keys()].find((name) => !declared.includes(name));
  if (unknown === undefined) return;
  const advice = declared.length > 0 ? suggest(unknown, declared) : 'declare it in the job\'s "inputs"';
  refuse(`unknown param ${show(unknown)}, ${advice}`, 'webhook', 'params', unknown);
}
