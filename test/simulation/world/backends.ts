import type {
  AdapterContext,
  DispatcherSession,
  SchedulerOptions,
  StoreSession,
  StoreSetting,
} from '@solocron/core';
import { type FakeClock, memoryDispatcher, memoryElector, memoryStore } from '@solocron/core/testing';
import type { Journal } from '../journal.ts';
import type { Random } from '../random.ts';
import { type Service, T0 } from '../scenario.ts';
import type { Host } from './host.ts';
import { SecondThread } from './keep-alive.ts';
import { Link, type Spell } from './link.ts';
import { type Breakage, LockerServer, type Sender } from './locker-server.ts';

const STORE_POLL_MS = 500;
/** The prefixes of the store's keys. */
const SAVED = 'job:';
const PAUSE = 'pause:';

export interface Client {
  readonly host: Host;
  readonly replica: number | undefined;
  readonly random: Random;
  sender(): Sender;
}

type Adapters = Pick<SchedulerOptions, 'locker' | 'elector' | 'store' | 'dispatcher'>;

/** What the fleet shares, and the adapters through which one process reaches it. */
export class Backends {
  readonly locker: LockerServer;
  readonly spells: Spell[] = [];
  readonly #elector = memoryElector();
  readonly #dispatcher = memoryDispatcher();
  readonly #receivers = new Map<Host, DispatcherSession>();
  readonly #store = memoryStore();
  readonly #journal: Journal;
  readonly #clock: FakeClock;

  constructor(journal: Journal, clock: FakeClock, breakage: Breakage | undefined) {
    this.locker = new LockerServer(journal, clock, breakage);
    this.#journal = journal;
    this.#clock = clock;
  }

  adaptersFor({ host, replica, random, sender }: Client): Adapters {
    const { scenario } = this.#journal;
    const { locker } = this;
    const network = { clock: this.#clock, scenario, spells: this.spells };
    const linkTo = (service: Service): Link => new Link(network, host, random, replica, service);
    const served = (context: AdapterContext): AdapterContext => ({
      ...context,
      clock: this.#clock,
      wake: () => host.after(0, context.wake),
    });
    const adapters: Required<Adapters> = {
      locker: {
        open() {
          const link = linkTo('locker');
          let member = 0;
          return {
            lease: scenario.lease,
            defaultRunLease: scenario.defaultRunLease,
            keepAlive() {
              const { clock } = network;
              const own = new Link(network, { after: clock.setTimer }, random, replica, 'locker');
              return new SecondThread(host, clock, () => own.call(locker.extend.bind(locker, host, member)));
            },
            async renew(presence) {
              const view = await link.call(() => locker.renew(host, presence));
              member = view.member;
              return view;
            },
            read: (keys) => link.call(() => locker.read(host, keys)),
            list: (cursor) => link.call(() => locker.list(cursor)),
            write(basis, changes) {
              const from = sender();
              return link.call(() => locker.write(from, basis, changes));
            },
            leave: (member) => link.call(() => locker.leave(member)),
            close: () => link.close(),
          };
        },
      },
      elector: { open: (context) => over(linkTo('elector'), this.#elector.open(served(context))) },
      store: {
        open: (context) => {
          if (scenario.store === 'local') return this.#openStore(served(context));
          const session = this.#openStore({ ...context, wake() {} });
          return { ...over(linkTo('store'), session), poll: STORE_POLL_MS };
        },
      },
      dispatcher: { open: (context) => this.#openDispatcher(served(context), host, linkTo('dispatcher')) },
    };
    const elector = scenario.mode === 'leader' ? adapters.elector : undefined;
    return { ...adapters, elector, dispatcher: scenario.queue ? adapters.dispatcher : undefined };
  }

  /** A message that a host has when it dies is lost. The queue notices the death at the next `send`. */
  #openDispatcher(context: AdapterContext, host: Host, link: Link): DispatcherSession {
    const session = this.#dispatcher.open(context);
    const send: DispatcherSession['send'] = (runs) => {
      for (const [other, receiver] of this.#receivers) if (other.dead) receiver.close();
      return session.send(runs);
    };
    this.#receivers.set(host, session);
    return {
      ...over(link, { ...session, send }),
      receive: (limit, execute) =>
        session.receive(limit, (run) => new Promise((resolve) => host.after(0, () => resolve(execute(run))))),
    };
  }

  #openStore(context: AdapterContext): StoreSession {
    const session = this.#store.open(context);
    return {
      ...session,
      put: (settings) => {
        for (const setting of settings) this.#changed(setting);
        return session.put(settings);
      },
    };
  }

  #changed([key, value]: StoreSetting): void {
    const journal = this.#journal;
    journal.say('store', () => `sets ${key} to ${value}`);
    if (key.startsWith(SAVED) && value === undefined)
      journal.unsaves.push({ job: key.slice(SAVED.length), at: journal.now() });
    if (!key.startsWith(PAUSE)) return;
    const until = value === undefined ? journal.now() : Number.parseFloat(value) - T0;
    const job = key.slice(PAUSE.length);
    // The text ends in the time up to which the job was last active.
    const since = Number(/-(\d+)!?$/.exec(value ?? '')?.[1] ?? Infinity) - T0;
    const isNew = !journal.pauses.some((it) => it.job === job && it.since === since);
    journal.pauses.push({
      job,
      at: journal.now(),
      since: Math.min(isNew ? since : Infinity, journal.now()),
      until: Number.isNaN(until) ? Infinity : until,
    });
  }
}

/** The same session, at the far end of a link. */
function over<Session extends { close(): void }>(link: Link, session: Session): Session {
  const parts = Object.entries(session as object).map(([name, part]) => [
    name,
    typeof part === 'function' ? (...args: unknown[]) => link.call(() => part(...args)) : part,
  ]);
  function close(): void {
    link.close();
    session.close();
  }
  return { ...Object.fromEntries(parts), close };
}
