export { type Connection, connect, connectApart } from './connection.ts';
export { reasonOf } from './errors.ts';
export type { Replication } from './replication.ts';
export type { Route } from './route.ts';
export { defineScript, PRELUDE, type Script } from './script.ts';
export { addressOf, type Client, checkSource, type RedisSource } from './source.ts';
export { parseUrl, redactUrl } from './url.ts';
