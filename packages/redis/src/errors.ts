import { SolocronError } from '@solocron/core';
import { toError } from '@solocron/core/internal';
import { FORMAT } from './script.ts';

// The last two are how Redis 7.0 and later word a permission that a script lacks.
const DENIED: RegExp =
  /\b(WRONGPASS|NOAUTH|NOPERM)\b|invalid password|user executing the script can't|ACL failure in script/;

/** Whether Redis itself said this, as opposed to the network or the client. */
export function isReply(error: unknown): error is Error {
  return error instanceof Error && error.name === 'ReplyError';
}

/** A Cluster wraps the failure of its last node, and Node those of each address of a host. */
function innermost(error: Error): Error {
  const { lastNodeError, errors } = error as { lastNodeError?: unknown; errors?: unknown[] };
  const inner = lastNodeError ?? errors?.at(-1);
  return inner instanceof Error ? innermost(inner) : error;
}

/** A failure's message, safe to log. */
export function reasonOf(thrown: unknown): string {
  const message = typeof thrown === 'string' ? thrown : toError(thrown).message;
  // Redis quotes the arguments of a command that it does not know, be that AUTH.
  return message.replace(/,? with args beginning with.*/s, '').trim();
}

/** What ioredis threw, as an error that is safe to log. `address` is from `addressOf`. */
export function translate(thrown: unknown, address: string): SolocronError {
  if (thrown instanceof SolocronError) return thrown;
  const error = innermost(toError(thrown));
  const { code } = error as NodeJS.ErrnoException;
  const text = reasonOf(error);
  const reason = code && !text.includes(code) ? `${text} (${code})` : text;
  // A copy, because the original carries its command's arguments: a password, or a whole batch.
  const cause = Object.assign(new Error(text), code ? { code } : {});

  const format = /^FORMAT_TOO_NEW (\S+)/.exec(text)?.[1];
  if (format) {
    const message = `${address} holds this namespace in format ${format}, and this Solocron knows only format ${FORMAT}: upgrade it, or use another namespace`;
    return new SolocronError('FORMAT_TOO_NEW', message, { cause });
  }
  if (text.startsWith('MOVED ')) {
    const message = `${address} is one node of a Cluster, use redis+cluster:// or an ioredis Cluster: ${reason}`;
    return new SolocronError('BACKEND_UNAVAILABLE', message, { cause });
  }
  if (DENIED.test(text)) {
    const message = `${address} denied access, check the user, password and permissions: ${reason}`;
    return new SolocronError('ACCESS_DENIED', message, { cause });
  }
  return new SolocronError('BACKEND_UNAVAILABLE', `${address} is unavailable: ${reason}`, { cause });
}
