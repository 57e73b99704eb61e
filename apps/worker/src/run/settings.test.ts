import { expect, it } from 'vitest';
import { readSettings } from './settings.ts';

const REDIS_URL = 'redis://127.0.0.1:1';
const KUBERNETES = { KUBERNETES_SERVICE_HOST: '127.0.0.1' };
const read = (line: string, env = {}) => readSettings(line.split(' ').filter(Boolean), env);

it('listens on loopback and drains for 25 s unless told otherwise', () => {
  expect(read('f')).toMatchObject({ file: 'f', host: '127.0.0.1', drainMs: 25_000, redis: undefined });
});

it('reads flags before and after the file', () => {
  expect(read(`--leader f --redis=${REDIS_URL} --port 0 --for 30m --drain 0s`)).toMatchObject({
    file: 'f',
    leader: true,
    redis: REDIS_URL,
    port: 0,
    forMs: 1_800_000,
    drainMs: 0,
  });
});

it('takes from the environment what the command line leaves out', () => {
  const env = { REDIS_URL, SOLOCRON_LEADER: 'true', SOLOCRON_PORT: '1', SOLOCRON_NAMESPACE: 'shop' };
  expect(read('f --port 2', env)).toMatchObject({
    redis: REDIS_URL,
    leader: true,
    port: 2,
    namespace: 'shop',
  });
  expect(read('f', { REDIS_URL: '', SOLOCRON_LEADER: 'false' })).toMatchObject({
    redis: undefined,
    leader: false,
  });
});

it('ignores the SOLOCRON_PORT that Kubernetes makes for a Service', () => {
  expect(read('f', { SOLOCRON_PORT: 'tcp://127.0.0.1:9470' }).port).toBeUndefined();
});

it('runs in Kubernetes with Redis, or with --standalone, which overrides REDIS_URL', () => {
  expect(read('f', { ...KUBERNETES, REDIS_URL }).redis).toBe(REDIS_URL);
  expect(read('f --standalone', { ...KUBERNETES, REDIS_URL }).redis).toBeUndefined();
});

it.each([
  ['', {}, 'no job file was given'],
  ['f g', {}, 'run takes one job file but got 2 arguments'],
  ['f --leadr', {}, 'unknown option "--leadr", did you mean "--leader"?'],
  ['f --redis --leader', {}, '--redis needs a value: URL'],
  ['f --leader=no', {}, '--leader takes no value'],
  ['f --elector kubernetes', {}, '--elector needs Redis'],
  ['f --elector kubernets', { REDIS_URL }, 'is not an elector, did you mean "kubernetes"?'],
  ['f --leader', {}, '--leader needs Redis'],
  [`f --standalone --redis ${REDIS_URL}`, {}, '--standalone and --redis contradict each other'],
  ['f --standalone --leader', { REDIS_URL }, '--standalone and --leader contradict each other'],
  ['f --port 70000', {}, '--port is "70000", use a whole number from 0 to 65535'],
  ['f --for 30', {}, '--for "30" has no unit'],
  ['f --log-level warning', {}, '--log-level "warning" is not a log level, use debug, info, warn or error'],
  ['f', { SOLOCRON_PORT: 'x' }, 'SOLOCRON_PORT is "x", use a whole number'],
  ['f', { SOLOCRON_LEADER: 'maybe' }, 'SOLOCRON_LEADER is "maybe", use true or false'],
  ['f', { REDIS_URL: '127.0.0.1:1' }, 'has no Redis scheme'],
  ['f', KUBERNETES, 'every pod would run every job'],
])('refuses "%s" with %j', (line, env, message) => {
  expect(() => read(line, env)).toThrow(message);
});
