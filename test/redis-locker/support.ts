// A session whose event loop really blocks, which is that of the test. Nothing else in this process runs meanwhile,
// so a test acts on Redis during a block by signals, or with `sendBlocking`.
import { execFileSync } from 'node:child_process';
import type { LockerSession, LockerView } from '@solocron/core';
import type { KeepAlive } from '@solocron/core/internal';
import { redisLocker } from '@solocron/lockers';
import type { RedisSource } from '@solocron/redis';
import { onTestFinished } from 'vitest';
import { systemClock } from '../../packages/core/src/time/clock.ts';
import { freshNamespace } from '../support/index.ts';

const PATIENCE_MS = 20_000;

export function block(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

export function blockUntil(condition: () => boolean): void {
  const deadline = performance.now() + PATIENCE_MS;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`not met within ${PATIENCE_MS} ms: ${condition}`);
    block(5);
  }
}

export class Member {
  readonly namespace: string;
  readonly prefix: string;
  readonly session: LockerSession;
  readonly warnings: string[] = [];
  view: Pick<LockerView, 'member' | 'era' | 'version'> & Partial<LockerView> = {
    member: 0,
    era: 0,
    version: 0,
  };
  #keepAlive: KeepAlive | undefined;

  constructor(source: RedisSource, lease: number, namespace: string = freshNamespace()) {
    this.namespace = namespace;
    this.prefix = `solocron:{${namespace}}:v1:`;
    const warn = (message: string): void => void this.warnings.push(message);
    const context = { namespace, replica: 'a', clock: systemClock, wake() {}, warn };
    this.session = redisLocker(source, { lease }).open(context);
    onTestFinished(() => this.session.close());
  }

  /** Joins, with a heartbeat thread. */
  static async start(source: RedisSource, lease: number, namespace?: string): Promise<Member> {
    const member = new Member(source, lease, namespace);
    member.keepAlive();
    await member.renew();
    return member;
  }

  keepAlive(): KeepAlive | undefined {
    this.#keepAlive = this.session.keepAlive?.();
    return this.#keepAlive;
  }

  async renew(linger = 0): Promise<LockerView> {
    const view = await this.session.renew({ ...this.view, about: '{}', linger });
    this.view = view;
    return view;
  }

  sinceRenewal(member: number = this.view.member): number {
    return this.#keepAlive?.sinceRenewal(member) ?? Infinity;
  }

  /** Blocks for at least `ms`, until the thread has had a renewal answered that it sent after that. */
  blockAndOutlast(ms: number): void {
    block(ms);
    const from = performance.now();
    blockUntil(() => this.sinceRenewal() < performance.now() - from - 1);
  }
}

const SEND = `
const [port, ...words] = process.argv.slice(1);
const socket = require('node:net').connect(port, '127.0.0.1');
socket.write(words.map((word) => JSON.stringify(word)).join(' ') + '\\r\\n');
socket.once('data', (reply) => process.stdout.write(reply, () => process.exit()));
`;

/** Sends one command with no turn of the event loop. Gives the reply as Redis wrote it. */
export function sendBlocking(port: number, ...words: Array<string | number>): string {
  const args = ['-e', SEND, String(port), ...words.map(String)];
  return execFileSync(process.execPath, args, { encoding: 'utf8', timeout: PATIENCE_MS });
}
