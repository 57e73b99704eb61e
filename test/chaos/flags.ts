import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { readDuration } from '../../apps/worker/src/duration.ts';
import { FAULTS, type FaultName, RANDOM_FAULTS, TARGET_FAULTS } from './faults.ts';
import { MODES, type ModeName } from './modes.ts';
import { BREAKAGES, type BreakageName } from './replica/broken-lockers.ts';

export const USAGE: string = `Usage: npm run chaos -- [flags]

  --for 1m        How long faults keep coming
  --seed N        Decides the faults, their order and their lengths. Default: random
  --mode A,B      Each has its own fleet, side by side: ${Object.keys(MODES).join(', ')}. Default: all
  --faults A,B    Default: ${RANDOM_FAULTS.join(', ')}
                  With --targets, also ${TARGET_FAULTS.join(', ')}
  --replicas 3
  --lease 10s     The locker's lease. The elector's lease and the faults scale with it
  --break NAME    Breaks the locker, to see the audit fail: ${Object.keys(BREAKAGES).join(', ')}
  --keep          Keeps the evidence of a run that passes too
  --targets       Measures the targets instead: one fault at a time, with default leases

Exits with 1 on a violation or a missed target, and with 2 if it could not run.`;

export interface Flags {
  readonly help: boolean;
  readonly targets: boolean;
  readonly keep: boolean;
  readonly ms: number;
  readonly seed: number;
  readonly modes: readonly ModeName[];
  readonly faults: readonly FaultName[] | undefined;
  readonly replicas: number;
  readonly lease: number | undefined;
  readonly breakage: BreakageName | undefined;
}

export function readFlags(args: string[]): Flags {
  const text = { type: 'string' } as const;
  const flag = { type: 'boolean', default: false } as const;
  const texts = { for: text, seed: text, mode: text, faults: text, replicas: text, lease: text, break: text };
  const { values } = parseArgs({ args, options: { ...texts, help: flag, targets: flag, keep: flag } });
  const misplaced = (['for', 'seed', 'lease'] as const).find((name) => values[name] !== undefined);
  if (values.targets && misplaced) throw new Error(`--${misplaced} does not go with --targets`);
  const faults = values.faults?.split(',').map((name) => keyOf(FAULTS, name, '--faults'));
  const alone = faults?.find((name) => TARGET_FAULTS.includes(name));
  if (alone && !values.targets) throw new Error(`--faults ${alone} needs --targets`);
  const modes = values.mode?.split(',') ?? Object.keys(MODES);
  return {
    help: values.help,
    targets: values.targets,
    keep: values.keep,
    ms: readDuration(values.for ?? '1m', '--for', 1000),
    seed: values.seed === undefined ? randomInt(1_000_000) : whole(values.seed, '--seed', 0),
    modes: [...new Set(modes)].map((name) => keyOf(MODES, name, '--mode')),
    faults,
    replicas: whole(values.replicas ?? '3', '--replicas', values.targets ? 2 : 1),
    lease: values.lease === undefined ? undefined : readDuration(values.lease, '--lease', 1000),
    breakage: values.break === undefined ? undefined : keyOf(BREAKAGES, values.break, '--break'),
  };
}

function whole(text: string, flag: string, least: number): number {
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`${flag} is "${text}", use a whole number from ${least}`);
}

function keyOf<T extends object>(table: T, name: string, flag: string): keyof T {
  if (Object.hasOwn(table, name)) return name as keyof T;
  throw new Error(`${flag} has "${name}", use one of ${Object.keys(table).join(', ')}`);
}
