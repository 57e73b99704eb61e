import type { Service } from '../service/service.mjs';
import { audit, type Expectation, type Fault } from './audit.ts';
import type { JobSpec, Line, Mode, ReplicaConfig, Version } from './journal.ts';

export interface FleetOptions {
  /** Default `'lock'`. */
  readonly mode?: Mode;
  /** What each replica declares in code. */
  readonly jobs: readonly JobSpec[];
  /** The locker's lease in milliseconds. Default: a minute, so that a busy machine does not pass for a crash. */
  readonly lease?: number;
}

/** How one replica differs from the rest of its fleet. */
export type LaunchOptions = Partial<Pick<ReplicaConfig, 'jobs' | 'role' | 'namespace'>>;

export type Call = <Method extends keyof Service>(
  method: Method,
  ...args: Parameters<Service[Method]>
) => ReturnType<Service[Method]>;

/** A service, wherever it runs. */
export interface Instance {
  readonly call: Call;
  /** Ends it at once. It writes nothing more, to the backends or to the journal. */
  kill(): Promise<void>;
}

export interface Replica extends Instance {
  readonly name: string;
  readonly version: Version;
  /** Lets its runs finish, as in a rollout. */
  stop(): Promise<void>;
}

/** Replicas of the release and of today's code that share their backends. A test can run on either kind. */
export abstract class MixedFleet {
  /** Those that are up, oldest first. */
  readonly replicas: Replica[] = [];
  protected readonly options: Required<FleetOptions>;
  #launched = 0;

  constructor(options: FleetOptions) {
    this.options = { mode: 'lock', lease: 60_000, ...options };
  }

  abstract now(): number;
  abstract journal(): readonly Line[];
  /** Lets time pass until `condition` gives a truthy value, and rejects if it does not for a long time. */
  abstract until<T>(condition: () => T | Promise<T>): Promise<NonNullable<T>>;
  protected abstract create(config: ReplicaConfig): Promise<Instance>;

  /** Resolves when the new replica has started. */
  async launch(version: Version, options: LaunchOptions = {}): Promise<Replica> {
    const name = `${version}-${++this.#launched}`;
    const { jobs } = this.options;
    const instance = await this.create({ version, replica: name, namespace: 'shop', jobs, ...options });
    const replica: Replica = {
      name,
      version,
      call: instance.call,
      kill: () => {
        if (this.replicas.includes(replica)) this.replicas.splice(this.replicas.indexOf(replica), 1);
        return instance.kill();
      },
      async stop() {
        await instance.call('stop');
        await replica.kill();
      },
    };
    this.replicas.push(replica);
    await replica.call('start');
    return replica;
  }

  /** Waits until the expected runs are accounted for, and gives all that is wrong. */
  async audit(expected: readonly Expectation[]): Promise<Fault[]> {
    const faults = (): Fault[] => audit(this.journal(), expected);
    // A backlog may still be under way. If it never ends, the audit names what is left of it.
    await this.until(() => faults().every(({ kind }) => kind !== 'dropped')).catch(() => {});
    return faults();
  }

  /** Kills the replicas that are still up, and removes what the fleet has made. */
  async stop(): Promise<void> {
    await Promise.all([...this.replicas].map((replica) => replica.kill()));
  }
}
