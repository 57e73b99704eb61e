import type { LockerEntry, LockerSession, LockerView } from '@solocron/core';
import type { Damage } from '../scenario.ts';

/** What the Redis locker gives for a value without a version. */
const DAMAGED_VERSION = 1;

type Seat = LockerView['members'][number];

/** A locker with what a server can do besides. Each call takes effect at once, so a log of them can be replayed. */
export interface ServerSession extends LockerSession {
  seatOf(member: number): Seat | undefined;
  /** Extends a member's lease, without its being heard. */
  extend(seat: Seat): Promise<void>;
  /** Puts `value` in place of a version of a key. */
  overwrite(key: string, entry: LockerEntry): Promise<void>;
}

export function serverSession(session: LockerSession): ServerSession {
  const overwritten = new Map<string, LockerEntry>();
  /** When the members that a second thread keeps alive were last heard. */
  const unheard = new Map<number, number>();
  let members: readonly Seat[] = [];
  return {
    ...session,
    async renew(presence) {
      const view = await session.renew(presence);
      unheard.delete(view.member);
      members = view.members.map((it) => ({ ...it, heardAt: unheard.get(it.id) ?? it.heardAt }));
      return { ...view, members };
    },
    seatOf: (member) => members.find(({ id }) => id === member),
    async extend({ id, about, heardAt }) {
      const view = await session.renew({ member: id, era: 0, version: 0, about });
      unheard.set(id, unheard.get(id) ?? heardAt);
      members = view.members;
    },
    async leave(member) {
      await session.leave(member);
      members = members.filter(({ id }) => id !== member);
    },
    overwrite: async (key, entry) => void overwritten.set(key, entry),
    async read(keys) {
      return (await session.read(keys)).map((entry, index) => {
        const damaged = overwritten.get(keys[index] as string);
        return damaged && damaged.version === entry?.version
          ? { ...damaged, version: DAMAGED_VERSION }
          : entry;
      });
    },
    write(basis, changes) {
      const translated = changes.map((change) => {
        const version = overwritten.get(change.key)?.version;
        if (version === undefined) return change;
        if (change.version === DAMAGED_VERSION) return { ...change, version };
        return change.version === version ? { ...change, version: -1 } : change;
      });
      return session.write(basis, translated);
    },
  };
}

export function damaged(value: string, how: Damage): string {
  if (how === 'text') return value.slice(0, -1);
  const parts = JSON.parse(value);
  const named = parts[6] ?? {};
  parts[6] =
    how === 'field' ? { ...named, wakeAt: 'soon' } : { ...named, waiting: [...(named.waiting ?? []), null] };
  return JSON.stringify(parts);
}
