// When the locker may not have heard from a replica, going by the faults alone.
import type { Freeze, Journal, Life, Span } from '../journal.ts';
import { endOf, overlaps } from './evidence.ts';

/** A heartbeat before a fault, and after it the deadline of a call that it swallowed. */
const BEFORE_MS = 600;
const AFTER_MS = 2200;
/** To join again, and to take a claim and a place in a group up again. */
const MESSAGES = 16;
const LINK_FAULTS: readonly string[] = ['slow', 'lossy', 'deaf', 'late', 'cut', 'refused'];

/** Those that overlap are joined. A blocked loop is no silence, unless one is near. */
export function silencesOf(journal: Journal, host: Life): Span[] {
  const { troubles, losses, scenario } = journal;
  const padded = ({ from, to }: Readonly<Span>): Span => ({
    from: from - BEFORE_MS - 2 * scenario.latency,
    to: to + AFTER_MS + MESSAGES * scenario.latency,
  });
  const onLink = troubles.filter(
    ({ kind, replica = host.replica, service = 'locker' }) =>
      LINK_FAULTS.includes(kind) && replica === host.replica && service === 'locker',
  );
  const lost = losses.filter(({ job }) => !job).map((loss) => ({ from: loss.to, to: endOf(loss) }));
  const parts = [...onLink, ...lost, ...host.freezes].sort((a, b) => a.from - b.from);
  const joined: Array<Span & { isSilent: boolean }> = [];
  for (const part of parts) {
    const [span, last] = [padded(part), joined.at(-1)];
    const isSilent = !('isBlock' in part && part.isBlock);
    if (!last || last.to < span.from) joined.push({ ...span, isSilent });
    else Object.assign(last, { to: Math.max(last.to, span.to), isSilent: last.isSilent || isSilent });
  }
  return joined.filter(({ isSilent }) => isSilent);
}

/** Whether only the event loop stood still, and nothing kept the second thread from the locker. */
export function isKeptAlive(journal: Journal, host: Life, freeze: Freeze): boolean {
  return freeze.isBlock && !silencesOf(journal, host).some((silence) => overlaps(silence, freeze));
}
