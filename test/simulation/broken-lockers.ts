import { formatRecord, parseRecord } from '@solocron/core/internal';
import type { Breakage } from './world/locker-server.ts';

/** Every write is made, whatever has changed since its writer looked. */
export const noCompareAndSet: Breakage = (session) => ({
  ...session,
  async write(basis, changes) {
    const current = await session.read(changes.map(({ key }) => key));
    return session.write(
      basis,
      changes.map((change, index) => ({ ...change, version: current[index]?.version ?? 0 })),
    );
  },
});

/** A member whose lease has ended keeps its id and may write again, though the others were told that it is gone. */
export const expiredMemberMayWrite: Breakage = (session) => {
  /** The ids that the sound locker has given out instead. */
  const seats = new Map<number, number>();
  const seatOf = (member: number): number => seats.get(member) ?? member;
  const memberIn = (seat: number): number => [...seats].find(([, other]) => other === seat)?.[0] ?? seat;
  return {
    ...session,
    async renew(presence) {
      const fleet = await session.renew({ ...presence, member: seatOf(presence.member) });
      if (presence.member !== 0) seats.set(presence.member, fleet.member);
      const members = fleet.members.map((member) => ({ ...member, id: memberIn(member.id) }));
      return { ...fleet, member: memberIn(fleet.member), members };
    },
    write: (basis, changes) => session.write({ ...basis, member: seatOf(basis.member) }, changes),
    leave: (member) => session.leave(seatOf(member)),
  };
};

/** It takes a replica's word for the time. */
export const claimsFromTheFuture: Breakage = (session) => ({
  ...session,
  write: (basis, changes) => session.write({ ...basis, now: 0 }, changes),
});

/** The end of a run frees its instant, as it does with a plain lock. */
export const cursorGivenBack: Breakage = (session) => {
  function giveBack(value: string): string {
    const record = parseRecord(value);
    return record?.claims.length === 0 ? formatRecord({ ...record, cursor: record.cursor - 1 }) : value;
  }
  return {
    ...session,
    write: (basis, changes) =>
      session.write(
        basis,
        changes.map((change) => ({ ...change, value: giveBack(change.value) })),
      ),
  };
};

/** Each claim is stored as a run that was skipped. Its writer is told of a conflict, reads that, and reports it. */
export const skipsEveryRun: Breakage = (session) => {
  function skipAll(value: string): string {
    const record = parseRecord(value);
    if (!record?.claims.some(({ note }) => !note)) return value;
    const skipped = { status: 'skipped', reason: 'limit' } as const;
    return formatRecord({
      ...record,
      claims: record.claims.map((it) => ({ ...it, note: it.note ?? skipped })),
    });
  }
  return {
    ...session,
    async write(basis, changes) {
      const stored = changes.map((change) => ({ ...change, value: skipAll(change.value) }));
      const written = await session.write(basis, stored);
      const altered = changes.flatMap(({ value }, index) => (value === stored[index]?.value ? [] : index));
      return written && { ...written, conflicts: [...new Set([...written.conflicts, ...altered])] };
    },
  };
};
