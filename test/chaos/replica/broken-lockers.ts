// Lockers with a fault of their own, to show that the audit can fail.
import type { Locker, LockerSession } from 'solocron';

type Entry = Awaited<ReturnType<LockerSession['read']>>[number];
type Breakage = (session: LockerSession) => Partial<LockerSession>;

export const BREAKAGES = {
  /** Reads from a cache and writes without comparing, so that no replica sees another's claims. */
  'last-write-wins': (session) => {
    const cache = new Map<string, Entry>();
    return {
      read: async (keys) => keys.map((key) => cache.get(key)),
      async write(basis, changes) {
        const current = await session.read(changes.map(({ key }) => key));
        const forced = changes.map((change, index) => ({ ...change, version: current[index]?.version ?? 0 }));
        const written = await session.write(basis, forced);
        if (written)
          for (const { key, value } of changes) cache.set(key, { version: written.version, value });
        return written && { ...written, conflicts: [] };
      },
    };
  },
  /** Tells those that have joined a time that is a second ahead, and takes claims from the future. */
  'fast-clock': (session) => ({
    async renew(presence) {
      const fleet = await session.renew(presence);
      return { ...fleet, now: fleet.now + (presence.member === 0 ? 0 : 1000) };
    },
    write: (basis, changes) => session.write({ ...basis, now: 0 }, changes),
  }),
  /** Has no heartbeat thread, so a blocked event loop looks like a crash. */
  'no-heartbeat-thread': () => ({ keepAlive: undefined }),
} satisfies Record<string, Breakage>;

export type BreakageName = keyof typeof BREAKAGES;

export function brokenLocker(locker: Locker, name: BreakageName): Locker {
  const breakage: Breakage = BREAKAGES[name];
  return {
    open(context) {
      const session = locker.open(context);
      return {
        lease: session.lease,
        defaultRunLease: session.defaultRunLease,
        keepAlive: session.keepAlive?.bind(session),
        renew: (presence) => session.renew(presence),
        read: (keys) => session.read(keys),
        write: (basis, changes) => session.write(basis, changes),
        list: (cursor) => session.list(cursor),
        leave: (member) => session.leave(member),
        close: () => session.close(),
        ...breakage(session),
      };
    },
  };
}
