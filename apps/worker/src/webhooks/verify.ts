import { timingSafeEqual } from 'node:crypto';
import { digestOf } from '../actions/signature.ts';
import type { Webhook } from './schema.ts';

const TOLERANCE_S = 300;

function bytesOf(signature: string): Buffer | undefined {
  const text = signature.replace(/^sha256=/i, '');
  if (/^[\da-f]{64}$/i.test(text)) return Buffer.from(text, 'hex');
  return /^[\w+/-]{43}=?$/.test(text) ? Buffer.from(text, 'base64') : undefined;
}

/** Says what is wrong with a delivery's signature, if anything. */
export function checkSignature(webhook: Webhook, headers: Headers, body: Buffer): string | undefined {
  const { secrets, header, timestampHeader } = webhook;
  const given = bytesOf(headers.get(header) ?? '');
  if (!given) return `${header} is missing or malformed, send sha256= and the HMAC-SHA256 in hex`;
  const timestamp = timestampHeader && (headers.get(timestampHeader) ?? '');
  if (!secrets.some((secret) => timingSafeEqual(given, digestOf(secret, body, timestamp))))
    return 'the signature does not match';
  const fresh =
    timestamp === undefined ||
    (/^\d+$/.test(timestamp) && Math.abs(Date.now() / 1000 - Number(timestamp)) <= TOLERANCE_S);
  return fresh ? undefined : `${timestampHeader} is not within 5 minutes of now, in Unix seconds`;
}
