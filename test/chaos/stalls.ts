// On a busy machine Redis waits for the disk, and the proxies for the processor. To a replica that is an outage like
// any other, so it is measured, and goes into the journal.
import type { Redis } from 'ioredis';
import type { Journal } from './journal.ts';

const PING_MS = 50;

/** Notes each time that a running Redis is not heard for `ms`. Gives a function that stops this. */
export function watchStalls(client: Redis, journal: Journal, ms: number): () => void {
  let heardAt: number | undefined;
  let watching = true;
  // The fault that has killed Redis is in the journal already.
  client.on('close', () => {
    heardAt = undefined;
  });
  function heard(): void {
    const now = Date.now();
    if (watching && heardAt !== undefined && now - heardAt >= ms)
      journal.write({ type: 'stall', since: heardAt });
    heardAt = now;
  }
  const timer = setInterval(() => client.status === 'ready' && client.ping().then(heard, () => {}), PING_MS);
  return () => {
    watching = false;
    clearInterval(timer);
  };
}
