// Damages one job's record as a careless edit would, and repairs it as an operator would.
import { pino } from 'pino';
import { createScheduler } from 'solocron';
import { redisLocker } from 'solocron/lockers';
import { redisStore } from 'solocron/stores';
import type { Fleet } from './fleet.ts';
import { DAMAGED_JOB } from './jobs.ts';

const RECORDS = 'solocron:{default}:v1:records';
const REPAIR_MS = 60_000;
const RETRY_MS = 200;

/**
 * A stored record is a version, a space and a JSON list, whose last item may be an object. This is one script, so
 * that it cannot undo a write that came between reading and writing.
 */
const DAMAGE = `
local stored = redis.call('HGET', KEYS[1], ARGV[1])
local kinds = {
  'not a record',
  string.sub(stored, 1, -20),
  string.match(stored, '^%d+ %[%d+,%d+,%d+,%d+,') .. '[],[],{"waiting":[null]}]',
  string.sub(stored, -2) == '}]' and string.sub(stored, 1, -3) .. ',"keys":5}]' or string.sub(stored, 1, -2) .. ',{"keys":5}]',
}
redis.call('HSET', KEYS[1], ARGV[1], kinds[ARGV[2] + 1])
return stored
`;

/** Only the last kind leaves the claims readable. */
const KINDS = 4;

/** Any whole number chooses a kind of damage. */
export async function damageRecord({ client, journal }: Fleet, choice: number): Promise<void> {
  const kind = choice % KINDS;
  const stored = String(await client.eval(DAMAGE, 1, RECORDS, DAMAGED_JOB, kind));
  if (kind === KINDS - 1) return;
  const [, cursor, , , , claims] = JSON.parse(stored.slice(stored.indexOf(' ')));
  for (const [afterCursor, , , owner, , named] of claims) {
    const at = cursor + afterCursor;
    journal.write({ type: 'destroyed', owner, at, through: named?.note?.through ?? at });
  }
}

/** Tries until Redis answers. */
export async function repairRecord(fleet: Fleet): Promise<void> {
  const { url } = fleet.redis;
  const locker = redisLocker(url, { lease: fleet.lease });
  const operator = createScheduler({
    replica: 'operator',
    locker,
    store: redisStore(url),
    logger: pino({ enabled: false }),
  });
  const deadline = Date.now() + REPAIR_MS;
  for (;;) {
    try {
      await operator.repair(DAMAGED_JOB);
      return;
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await fleet.sleep(RETRY_MS);
    }
  }
}
