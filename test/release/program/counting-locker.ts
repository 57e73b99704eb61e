import type { Locker, LockerSession } from 'solocron';

/** Counts the calls to another locker. It forwards the documented members by name, and knows of no others. */
export function countingLocker(inner: Locker, calls: Map<string, number>): Locker {
  function counted<T>(name: string, result: T): T {
    calls.set(name, (calls.get(name) ?? 0) + 1);
    return result;
  }

  return {
    refuse: (job) => counted('refuse', inner.refuse?.(job)),
    open({ namespace, replica, clock, wake, warn }): LockerSession {
      const session = inner.open({ namespace, replica, clock, wake, warn });
      return {
        lease: session.lease,
        declare: (name, job) => counted('declare', session.declare?.(name, job)),
        renew: (presence) => counted('renew', session.renew(presence)),
        read: (keys) => counted('read', session.read(keys)),
        write: (basis, changes) => counted('write', session.write(basis, changes)),
        list: (cursor) => counted('list', session.list(cursor)),
        leave: (member) => counted('leave', session.leave(member)),
        close: () => counted('close', session.close()),
      };
    },
  };
}
