/*
 * One job that must not overlap: its claim, the member's lease, the run's lease, the return of an owner, and a
 * rollout with an older (0.1.0) replica. docs/model.md says what is assumed. searches.mjs sets the parameters.
 *
 * Each d_step is one step, and spin tries them in every order. No step has to be taken, so a replica that is
 * dead, frozen or cut off needs no code: it takes none, or none that reach the locker.
 *
 * Parameters
 *   REPLICAS    how many there are. Replica 0 gets late replies, and its event loop can be blocked.
 *   OLDER       which of them is an older replica, or -1
 *   DEPARTURES  how many times the locker may remove a member
 *   FENCES      how many claims may be made
 *   RERUN       1 for onCrash: 'rerun'
 *   GATED       1 if a claim starts out pending
 *   ONE_OWNER   1 if replica 0 makes every claim but the last. The others' leases then decide nothing, and are not
 *               timed: they always trust them, and may be removed at any time. That makes three replicas affordable.
 *   R           the run's lease, in ticks. Above 2 L, an owner can be removed twice within it.
 *   WITHOUT     the rule to leave out, or Nothing
 *   FIND        the violation or situation to look for, or AnyViolation
 */

/*
 * The member's lease, in ticks. Clocks tick together here, so the margin of a tenth is not needed: an owner gives up
 * on the very tick from which others may act, and before they do.
 */
#define L 2
#define UNSET 255

/* Guards */
mtype = {
  CompareAndSet, CurrentView, CountFromSend, StartWhileTrusted, StartUnderOwnId, StartAfterPending, StartOncePerFence,
  AbortAtDeadline, LeaseFromClaim, WaitForRecoverAt, WakeAtRecoverAt,
  ExtendUnderOwnId, TakeUpConfirmed, TakeUpUnderOwnId, TakeUpClearsRecoverAt, ReportIfHeld,
  ShortLeaseWithOlder, ShortLeaseOnReturn, GraceDespiteOlder,
  HeartbeatChecksId, HeartbeatTellsOfOlder, RepliesInOrder
};
/* Assumptions */
mtype = { OwnerHearsOfOlder, BlockEndsInTime };
/* Violations */
mtype = { StartedTwice, Overlap, ReportedTwice, Forgotten };
/* Situations */
mtype = { OutlivesOutage, OutlivesBlock, OwnerReturns, OutcomeAfterReturn, Rerun, PendingPutBack, OlderRecovers };
/* Two rules that safety does not need: no grace beside an older member, and an abort when the claim is gone. */
mtype = { Shortcuts };
/* Other values */
mtype = { Nothing, AnyViolation, Running, Finished, Aborted };

#define uses(rule) (WITHOUT != rule)

inline violated(property) { assert(FIND != property && FIND != AnyViolation) }
inline reached(situation) { assert(FIND != situation) }

/* ---- The locker ---- */

/* A replica's latest membership. Replica 0 has the ids 11, 12, ..., replica 1 has 21, 22, ... */
typedef Seat {
  byte id;
  bool member;
  byte left       /* ticks until the locker may remove it */
}

/* The job's record. It has one claim at most, since the job must not overlap. */
typedef Record {
  byte cursor;    /* attempts that have been given out */
  byte fence;     /* the highest so far, which is that of the claim */
  bool waiting;   /* the next attempt is a rerun */
  bool wake;      /* the locker will wake the job, now or at a set time */
  byte owner;     /* the claim's member id, or 0 for no claim */
  bool pending;
  byte grace;
  byte recoverAt = UNSET   /* in ticks from now */
}

/* A write on its way. One for each replica is enough: of two that replace the same version, only one can land. */
typedef Write {
  bool sent;
  byte reports;   /* the attempt whose end it records, or 0 */
  Record record
}

Seat seat[REPLICAS];
Record record;
Write write[REPLICAS];
byte departures;

#define replicaOf(member_) (member_ / 10 - 1)
#define isMember(member_) (member_ != 0 && seat[replicaOf(member_)].id == member_ && seat[replicaOf(member_)].member)
#define ownerIsGone (record.owner != 0 && !isMember(record.owner))
#if OLDER < 0
#define olderMember 0
#else
#define olderMember (seat[OLDER].member -> seat[OLDER].id : 0)
#endif

/* ---- A replica ---- */

/* The run that a replica has started. `run` is a keyword. */
typedef Task {
  mtype state;    /* Running, Finished, Aborted, or 0 for none */
  byte fence;     /* stays after the run */
  byte attempt;
  byte owner;     /* the id under which the replica is known to own the claim */
  byte grace;
  byte left       /* ticks until the deadline */
}

/* The reply to a renewal, on its way. */
typedef Renewal {
  byte id;        /* 0 for none */
  byte age;       /* ticks since the renewal was sent */
  byte older;     /* the id of the older member in its view, or 0 */
  bool overtaken  /* the heartbeat thread has renewed since */
}

/* The reply to a write or a read that shows the claim as this replica's, on its way. */
typedef Answer {
  byte owner;     /* 0 for none */
  byte fence;
  byte attempt;
  byte grace
}

typedef Replica {
  byte id;
  byte age = R;   /* ticks since its last answered renewal was sent, up to R */
  bool seesOlder;
  bool blocked;
  Task task;
  Renewal renewal;
  Answer answer
}

Replica replica[REPLICAS];

/* ---- What only the checks know ---- */

bool started[FENCES + 1];   /* by attempt */
bool reported[FENCES + 1];
byte heardOf[REPLICAS];     /* the latest older member in a reply that reached the process, on either thread */
byte blockedFor;            /* counted only in the search that asks, since it multiplies the states */
byte i, count;              /* 0 between steps */

/* A blocked replica cannot abort. Once the deadline has passed, nothing keeps its task from overlapping. */
#define isOverdue(n) (replica[n].blocked && replica[n].task.left == 0)
#define goesOn(n) (replica[n].task.state == Running && !(uses(BlockEndsInTime) && isOverdue(n)))

inline report(which) {
  if
  :: reported[which] -> violated(ReportedTwice)
  :: else -> reported[which] = true
  fi
}

/* ---- Helpers ---- */

inline countDown(ticks) { ticks = (ticks == 0 || ticks == UNSET -> ticks : ticks - 1) }
inline countUp(ticks) { ticks = (ticks < R -> ticks + 1 : R) }

inline copy(to, from) {
  to.cursor = from.cursor; to.fence = from.fence; to.waiting = from.waiting; to.wake = from.wake;
  to.owner = from.owner; to.pending = from.pending; to.grace = from.grace; to.recoverAt = from.recoverAt
}

inline removeClaim(from) { from.owner = 0; from.pending = false; from.grace = 0; from.recoverAt = UNSET }

/* What is no longer used is set to zero, so that spin does not tell states apart by it. */
inline dropWrite(n) {
  write[n].sent = false; write[n].reports = 0; removeClaim(write[n].record);
  write[n].record.cursor = 0; write[n].record.fence = 0; write[n].record.waiting = false; write[n].record.wake = false
}

inline endRun(n, how) {
  replica[n].task.state = how; replica[n].task.owner = 0; replica[n].task.grace = 0; replica[n].task.left = 0
}

inline abortIfDue(n) {
  if
  :: replica[n].task.state == Running && replica[n].task.left == 0 && !replica[n].blocked && uses(AbortAtDeadline) ->
    printf("replica %d aborts its run\n", n);
    endRun(n, Aborted)
  :: else
  fi
}

/* ---- The steps of replica `self` ---- */

#define self _pid
#define me replica[self]
#define next write[self].record
#define isOlder (self == OLDER)
#define isSlow (self == 0)
#define isTimed(n) (n == 0 || !ONE_OWNER)
#define claimIsMyRun (me.task.state != 0 && record.owner != 0 && record.fence == me.task.fence)

inline dropRenewal() { me.renewal.id = 0; me.renewal.age = 0; me.renewal.older = 0; me.renewal.overtaken = false }
inline dropAnswer() { me.answer.owner = 0; me.answer.fence = 0; me.answer.attempt = 0; me.answer.grace = 0 }

/* The run's lease, counted from the replica's last renewal. That must be one of the id that owns the claim. */
#define graceOfRun (uses(LeaseFromClaim) || isOlder -> me.task.grace : R - L)
#define leaseOfRun (me.seesOlder && uses(ShortLeaseWithOlder) -> L : L + graceOfRun)
inline setDeadline() { me.task.left = (me.age < leaseOfRun -> leaseOfRun - me.age : 0) }

/* The locker's part of a renewal. A replica that was removed becomes a member under a new id. */
inline renewSeat() {
  if
  :: !seat[self].member ->
    seat[self].id = (seat[self].id == 0 -> self * 10 + 11 : seat[self].id + 1);
    seat[self].member = true
  :: else
  fi;
  seat[self].left = (isTimed(self) -> L : 0)
}

#define hearOf(olderId) heardOf[self] = (olderId > heardOf[self] -> olderId : heardOf[self])

/* What an answered renewal, by either thread, does to a run. */
inline moveDeadline() {
  if
  :: me.task.state != Running
  :: me.task.state == Running && (me.task.owner == me.id || !uses(ExtendUnderOwnId)) -> setDeadline()
  /* The id that owns the claim was removed, so its short lease is over. */
  :: me.task.state == Running && me.task.owner != me.id && me.seesOlder && uses(ShortLeaseOnReturn) -> me.task.left = 0
  :: else
  fi
}

inline hearRenewal() {
  hearOf(me.renewal.older);
  if
  :: me.renewal.overtaken && uses(RepliesInOrder)
  :: else ->
    me.id = me.renewal.id;
    me.age = (uses(CountFromSend) -> me.renewal.age : 0);
    me.seesOlder = me.renewal.older != 0;
    moveDeadline();
    abortIfDue(self)
  fi;
  dropRenewal()
}

/* The heartbeat thread's news is taken in at once: the main thread reads it before it does anything else. */
inline heartbeat() {
  renewSeat();
  if
  :: seat[self].id == me.id || !uses(HeartbeatChecksId) ->
    hearOf(olderMember);
    me.age = 0;
    me.seesOlder = (uses(HeartbeatTellsOfOlder) -> olderMember != 0 : me.seesOlder);
    me.renewal.overtaken = me.renewal.id != 0;
    moveDeadline()
  :: else
  fi
}

#define answerIsNew (me.answer.fence > me.task.fence || (!uses(StartOncePerFence) && me.answer.owner != me.task.owner))
#define mayStart ((me.age < L || !uses(StartWhileTrusted)) && (me.answer.owner == me.id || !uses(StartUnderOwnId)))
#define confirmsTakeUp (me.task.state == Running && me.answer.fence == me.task.fence && me.answer.owner > me.task.owner)

inline hearAnswer() {
  if
  :: answerIsNew && mayStart ->
    printf("replica %d starts attempt %d\n", self, me.answer.attempt);
    if
    :: started[me.answer.attempt] -> violated(StartedTwice)
    :: else -> started[me.answer.attempt] = true
    fi;
    me.task.state = Running; me.task.fence = me.answer.fence; me.task.attempt = me.answer.attempt;
    me.task.owner = me.id; me.task.grace = me.answer.grace;
    setDeadline()
  :: confirmsTakeUp && (me.answer.owner == me.id || !uses(TakeUpUnderOwnId)) ->
    printf("replica %d learns that it has taken its run up\n", self);
    me.task.owner = me.id;
    setDeadline();
    reached(OwnerReturns);
    abortIfDue(self)
  :: else
  fi;
  dropAnswer()
}

/*
 * A decision goes by the record and the departures as they are. One that went by an older copy or view would be
 * refused, and so is no step at all.
 */
#define canWrite (!me.blocked && !write[self].sent && isMember(me.id))
inline beginWrite() { write[self].sent = true; copy(next, record) }

#define honoursGrace (!isOlder && uses(WaitForRecoverAt) && (uses(GraceDespiteOlder) || !me.seesOlder))
#define mustWait (honoursGrace && record.grace > 0 && !record.pending && record.recoverAt != 0)

/* An older replica finds a run that goes on under its grace, and whose owner has not heard of that replica. */
#define ownerReplica replicaOf(record.owner)
#define surprisesOwner (isOlder && record.grace > 0 && replica[ownerReplica].task.state == Running \
  && heardOf[ownerReplica] != me.id)

active [REPLICAS] proctype Scheduler() {
  do
  /* Membership. A renewal that lands late only puts off a removal, which the locker may put off anyway. */
  :: d_step { !me.blocked && me.renewal.id == 0 ->
      renewSeat();
      printf("replica %d renews as %d\n", self, seat[self].id);
      me.renewal.id = seat[self].id;
      me.renewal.older = olderMember;
      if :: !isSlow -> hearRenewal() :: else fi
    }
  :: d_step { !me.blocked && me.renewal.id != 0 ->
      printf("replica %d gets the reply to its renewal\n", self);
      hearRenewal()
    }
  :: d_step { me.renewal.id != 0 -> printf("replica %d loses the reply to its renewal\n", self); dropRenewal() }

  /* A blocked event loop. The heartbeat thread may stop at any time, which covers any limit. */
  :: d_step { isSlow && !me.blocked && me.task.state == Running ->
      printf("replica %d is blocked\n", self);
      me.blocked = true
    }
  :: d_step { me.blocked ->
      heartbeat();
      printf("the heartbeat thread of replica %d renews as %d\n", self, seat[self].id)
    }
  :: d_step { me.blocked ->
      printf("replica %d is no longer blocked\n", self);
      me.blocked = false;
      abortIfDue(self);
      if :: blockedFor == R && me.task.state == Running -> reached(OutlivesBlock) :: else fi;
      blockedFor = 0
    }

  /* Decisions. Each sends a write, which may land at any later time, or never. */
  :: d_step { canWrite && record.owner == 0 && record.fence < FENCES && (isTimed(self) || record.fence == FENCES - 1) ->
      beginWrite();
      next.cursor++; next.fence++; next.waiting = false;
      next.owner = me.id;
      next.pending = GATED;
      next.grace = (isOlder || (me.seesOlder && uses(Shortcuts)) -> 0 : R - L);
      printf("replica %d sends a claim of attempt %d, with grace %d\n", self, next.cursor, next.grace)
    }
  :: d_step { canWrite && record.owner == me.id && record.pending ->
      printf("replica %d sends that its claim is no longer pending\n", self);
      beginWrite();
      next.pending = false
    }
  :: d_step { canWrite && claimIsMyRun && me.task.state != Running ->
      printf("replica %d sends the end of its run\n", self);
      beginWrite();
      removeClaim(next);
      next.waiting = RERUN && me.task.state == Aborted;
      write[self].reports = record.cursor;
      if :: ownerIsGone && me.task.state == Finished -> reached(OutcomeAfterReturn) :: else fi
    }
  :: d_step { canWrite && claimIsMyRun && me.task.state == Running && record.owner != me.id ->
      printf("replica %d sends a take-up as %d\n", self, me.id);
      beginWrite();
      next.owner = me.id;
      next.recoverAt = (uses(TakeUpClearsRecoverAt) -> UNSET : record.recoverAt);
      if :: !uses(TakeUpConfirmed) -> me.task.owner = me.id; setDeadline() :: else fi
    }
  :: d_step { canWrite && ownerIsGone && !claimIsMyRun && mustWait ->
      printf("replica %d sends recoverAt\n", self);
      beginWrite();
      next.recoverAt = (record.recoverAt == UNSET -> record.grace : record.recoverAt)
    }
  :: d_step { canWrite && ownerIsGone && !claimIsMyRun && !mustWait && !(uses(OwnerHearsOfOlder) && surprisesOwner) ->
      printf("replica %d sends a recovery\n", self);
      if :: isOlder && record.grace > 0 -> reached(OlderRecovers) :: else fi;
      beginWrite();
      removeClaim(next);
      if
      :: record.pending -> next.cursor--; reached(PendingPutBack)
      :: else -> next.waiting = RERUN; write[self].reports = record.cursor
      fi
    }
  /* Such as a skipped instant. With the guard it changes nothing here, so it is left out. */
  :: d_step { canWrite && isMember(record.owner) && !uses(CurrentView) ->
      printf("replica %d sends a change that leaves the claim as it is\n", self);
      beginWrite()
    }

  /* A write lands. Those that it makes out of date would be refused, so they are dropped here. */
  :: d_step { write[self].sent ->
      printf("the write of replica %d lands\n", self);
      if :: record.waiting && next.owner != 0 -> reached(Rerun) :: else fi;
      copy(record, next);
      record.wake = record.recoverAt != UNSET && uses(WakeAtRecoverAt);
      if
      :: write[self].reports != 0 ->
        report(write[self].reports);
        if
        :: me.task.state != Running && me.task.fence == record.fence -> me.task.state = 0; me.task.attempt = 0
        :: else
        fi
      :: else
      fi;
      for (i : 0 .. REPLICAS - 1) {
        if :: i == self || uses(CompareAndSet) -> dropWrite(i) :: else fi
      };
      i = 0
    }
  :: d_step { write[self].sent -> printf("the write of replica %d is lost\n", self); dropWrite(self) }

  /* The reply to a write tells what a read just after it would, so this step stands for both. */
  :: d_step { !me.blocked && me.answer.owner == 0 && me.id != 0 && record.owner == me.id && me.task.owner != me.id &&
        (!record.pending || !uses(StartAfterPending)) &&
        (me.task.state == 0 || (claimIsMyRun && me.task.state == Running)) ->
      printf("the locker shows replica %d its claim\n", self);
      me.answer.owner = record.owner; me.answer.fence = record.fence;
      me.answer.attempt = record.cursor; me.answer.grace = record.grace;
      if :: !isSlow -> hearAnswer() :: else fi
    }
  :: d_step { !me.blocked && me.answer.owner != 0 -> hearAnswer() }
  :: d_step { me.answer.owner != 0 -> printf("replica %d loses that reply\n", self); dropAnswer() }
  :: d_step { !me.blocked && me.task.state != 0 && !claimIsMyRun && (me.task.state != Running || uses(Shortcuts)) ->
      printf("replica %d finds its claim gone\n", self);
      if :: me.task.state == Finished && !uses(ReportIfHeld) -> report(me.task.attempt) :: else fi;
      endRun(self, 0);
      me.task.attempt = 0
    }

  :: d_step { !me.blocked && me.task.state == Running ->
      printf("the task of replica %d ends\n", self);
      endRun(self, Finished)
    }

  /* The locker removes this replica, and wakes the job if it held the claim. Every view is now out of date. */
  :: d_step { seat[self].member && seat[self].left == 0 && departures < DEPARTURES ->
      printf("the locker removes %d\n", seat[self].id);
      seat[self].member = false;
      departures++;
      record.wake = record.wake || record.owner == seat[self].id;
      for (i : 0 .. REPLICAS - 1) {
        if :: i == self || uses(CurrentView) -> dropWrite(i) :: else fi
      };
      i = 0
    }
  od
}

active proctype Time() {
  do
  :: d_step {
      printf("a tick passes\n");
      countDown(record.recoverAt);
      if :: replica[0].blocked && FIND == OutlivesBlock -> countUp(blockedFor) :: else fi;
      for (i : 0 .. REPLICAS - 1) {
        countDown(seat[i].left);
        countDown(write[i].record.recoverAt);
        if :: isTimed(i) -> countDown(replica[i].task.left); countUp(replica[i].age) :: else fi;
        if :: replica[i].renewal.id != 0 -> countUp(replica[i].renewal.age) :: else fi;
        abortIfDue(i)
      };
      i = 0
    }
  od
}

/* Looks at every state, and changes none. */
active proctype Checks() {
  do
  :: d_step {
      for (i : 0 .. REPLICAS - 1) { count = count + goesOn(i) };
      if :: count > 1 -> violated(Overlap) :: else fi;

      /* An attempt leaves the record only with its report, and a claim whose owner is gone will be looked at. */
      for (i : 1 .. record.cursor) {
        if :: !reported[i] && !(i == record.cursor && record.owner != 0) -> violated(Forgotten) :: else fi
      };
      if :: ownerIsGone && !record.wake -> violated(Forgotten) :: else fi;

      if
      :: replica[0].task.state == Running && !replica[0].blocked && ownerIsGone -> reached(OutlivesOutage)
      :: else
      fi;
      i = 0; count = 0
    }
  od
}
