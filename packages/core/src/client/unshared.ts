import type { ClientConfig } from './config.ts';

const warned = new WeakSet<ClientConfig>();

/** A fleet without a shared store takes a change without complaint, and only one replica heeds it. Said once. */
export function warnIfUnshared(config: ClientConfig, call: string): void {
  const { privateStore, privateLocker, elector, log } = config;
  if (!privateStore || (privateLocker && !elector) || warned.has(config)) return;
  warned.add(config);
  log.warn(`${call} holds only in this process: give every replica a store such as redisStore(url)`);
}
