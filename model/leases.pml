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
  SeatLingers, KeepLinger, WakeAfterLinger, LeaseFromLinger, ShortLeaseWithOlder, GraceDespiteOlder,
  HeartbeatChecksId, HeartbeatRaisesLinger
};
/* Assumptions */
mtype = { BlockEndsInTime };
/* Violations */
mtype = { StartedTwice, Overlap, ReportedTwice, Forgotten };
/* Situations */
mtype = { OutlivesOutage, OutlivesBlock, OwnerReturns, OutcomeAfterReturn, Rerun, PendingPutBack };
mtype = { OlderWaits, OlderRecovers };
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
byte listed[REPLICAS * 4];  /* by id: ticks until its linger ends. Until then, an older replica takes it for a member. */

#define replicaOf(member_) (member_ / 10 - 1)
#define isMember(member_) (member_ != 0 && seat[replicaOf(member_)].id == member_ && seat[replicaOf(member_)].member)
#define ownerIsGone (record.owner != 0 && !isMember(record.owner))
#define listedFor(member_) listed[replicaOf(member_) * 4 + member_ % 10 - 1]
#define ownerLingers (ownerIsGone && listedFor(record.owner) > 0)
#if OLDER < 0
#define olderIsMember false
#else
#define olderIsMember seat[OLDER].member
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
  byte linger;    /* what it asked for */
  bool hasOlder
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
  byte linger = R - L;        /* what its runs may count on, from that renewal */
  byte threadLinger = R - L;  /* what its heartbeat thread asks for */
  bool blocked;
  Task task;
  Renewal renewal;
  Answer answer
}

Replica replica[REPLICAS];

/* ---- What only the checks know ---- */

bool started[FENCES + 1];   /* by attempt */
bool reported[FENCES + 1];
bool askedForNone;          /* replica 0 has sent a renewal with no linger. Noted only in the search that asks. */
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
#define min(a, b) (a < b -> a : b)
#define max(a, b) (a > b -> a : b)
#define isTimed(n) (n == 0 || !ONE_OWNER)
#define claimIsMyRun (me.task.state != 0 && record.owner != 0 && record.fence == me.task.fence)

/* The locker's session may see a reply that the replica has given up on, so the thread follows a lost one too. */
inline dropRenewal() {
  me.threadLinger = me.renewal.linger;
  me.renewal.id = 0; me.renewal.age = 0; me.renewal.linger = 0; me.renewal.hasOlder = false
}

inline dropAnswer() { me.answer.owner = 0; me.answer.fence = 0; me.answer.attempt = 0; me.answer.grace = 0 }

/* The run's lease, counted from the replica's last renewal. That must be one of the id that owns the claim. */
#define graceOfRun (uses(LeaseFromClaim) || isOlder -> me.task.grace : R - L)
#define leaseOfRun (L + min(graceOfRun, me.linger))
inline setDeadline() { me.task.left = (me.age < leaseOfRun -> leaseOfRun - me.age : 0) }

/* What a renewal by either thread does to a member's seat. Only an older replica could tell that it lingers. */
inline extendSeat(asked) {
  seat[self].left = (isTimed(self) -> L : 0);
  if
  :: OLDER >= 0 && !isOlder && isTimed(self) && uses(SeatLingers) ->
    listedFor(seat[self].id) = (uses(KeepLinger) -> max(listedFor(seat[self].id), L + asked) : L + asked)
  :: else
  fi
}

/* A replica that was removed becomes a member under a new id. */
inline join() {
  if
  :: !seat[self].member ->
    seat[self].id = (seat[self].id == 0 -> self * 10 + 11 : seat[self].id + 1);
    seat[self].member = true
  :: else
  fi
}

/* What an answered renewal, by either thread, does to a run. */
inline moveDeadline() {
  if
  :: me.task.state == Running && (me.task.owner == me.id || !uses(ExtendUnderOwnId)) -> setDeadline()
  :: else
  fi
}

/* The heartbeat thread may have renewed the same id since. Its renewal then counts, with the linger of this one. */
inline hearRenewal() {
  me.age = (!uses(CountFromSend) -> 0 : (me.renewal.id == me.id -> min(me.age, me.renewal.age) : me.renewal.age));
  me.id = me.renewal.id;
  me.seesOlder = me.renewal.hasOlder;
  me.linger = (me.seesOlder && uses(ShortLeaseWithOlder) -> 0 : (uses(LeaseFromLinger) -> me.renewal.linger : R - L));
  moveDeadline();
  abortIfDue(self);
  dropRenewal()
}

/*
 * The thread makes no member, and tells only when it extended which id. That is taken in at once, since the main
 * thread asks before it gives up on a run.
 */
inline heartbeat() {
  if :: isMember(me.id) -> extendSeat(me.threadLinger) :: else fi;
  if :: isMember(me.id) || !uses(HeartbeatChecksId) -> me.age = 0; moveDeadline() :: else fi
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

#define olderWaits (isOlder && ownerLingers)

active [REPLICAS] proctype Scheduler() {
  do
  /* Membership. A renewal that lands late only puts off a removal, which the locker may put off anyway. */
  :: d_step { !me.blocked && me.renewal.id == 0 ->
      join();
      me.renewal.id = seat[self].id;
      me.renewal.linger = (isOlder || me.seesOlder -> 0 : R - L);
      me.renewal.hasOlder = olderIsMember;
      me.threadLinger = (uses(HeartbeatRaisesLinger) -> max(me.threadLinger, me.renewal.linger) : me.threadLinger);
      askedForNone = askedForNone || (isSlow && me.seesOlder && !uses(KeepLinger));
      extendSeat(me.renewal.linger);
      printf("replica %d renews as %d, with linger %d\n", self, seat[self].id, me.renewal.linger);
      if :: !isSlow -> hearRenewal() :: else fi
    }
  :: d_step { !me.blocked && me.renewal.id != 0 ->
      printf("replica %d gets the reply to its renewal\n", self);
      hearRenewal()
    }
  :: d_step { me.renewal.id != 0 -> printf("replica %d loses the reply to its renewal\n", self); dropRenewal() }
  /* Unless it could shorten the linger. */
  :: d_step { isSlow && askedForNone && isMember(me.id) ->
      printf("a renewal of replica %d with linger 0 lands late\n", self);
      extendSeat(0)
    }

  /* A blocked event loop. The heartbeat thread may stop at any time, which covers any limit. */
  :: d_step { isSlow && !me.blocked && me.task.state == Running ->
      printf("replica %d is blocked\n", self);
      me.blocked = true
    }
  :: d_step { me.blocked ->
      heartbeat();
      printf("the heartbeat thread of replica %d renews, with linger %d\n", self, me.threadLinger)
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
  :: d_step { canWrite && ownerIsGone && !claimIsMyRun && !mustWait && !olderWaits ->
      printf("replica %d sends a recovery\n", self);
      if :: isOlder && record.grace > 0 -> reached(OlderRecovers) :: else fi;
      beginWrite();
      removeClaim(next);
      if
      :: record.pending -> next.cursor--; reached(PendingPutBack)
      :: else -> next.waiting = RERUN; write[self].reports = record.cursor
      fi
    }
  /* Such as a skipped instant. It is left out where it could clear no wake. */
  :: d_step { canWrite && (olderWaits || (isMember(record.owner) && !uses(CurrentView))) ->
      if :: olderWaits && replica[0].task.state == Running -> reached(OlderWaits) :: else fi;
      printf("replica %d sends a change that leaves the claim as it is\n", self);
      beginWrite()
    }

  /* A write lands. Those that it makes out of date would be refused, so they are dropped here. */
  :: d_step { write[self].sent ->
      printf("the write of replica %d lands\n", self);
      if :: record.waiting && next.owner != 0 -> reached(Rerun) :: else fi;
      copy(record, next);
      record.wake = !isOlder && record.recoverAt != UNSET && uses(WakeAtRecoverAt);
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
      if :: record.owner != seat[self].id -> listedFor(seat[self].id) = 0 :: else fi;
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
      /* The end of a linger is another departure: it wakes the job, and every view is out of date. */
      if
      :: ownerLingers && listedFor(record.owner) == 1 && uses(WakeAfterLinger) ->
        record.wake = true;
        for (i : 0 .. REPLICAS - 1) { dropWrite(i) }
      :: else
      fi;
      for (i : 0 .. REPLICAS * 4 - 1) { countDown(listed[i]) };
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
      if :: ownerIsGone && !record.wake && !ownerLingers -> violated(Forgotten) :: else fi;

      if
      :: replica[0].task.state == Running && !replica[0].blocked && ownerIsGone -> reached(OutlivesOutage)
      :: else
      fi;
      i = 0; count = 0
    }
  od
}
