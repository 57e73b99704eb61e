export type { RedisSource } from '@solocron/redis';
export { type Mutex, type MutexLockerOptions, mutexLocker } from './mutex/locker.ts';
export { type RedisLockerOptions, redisLocker } from './redis/locker.ts';
export { type RedlockLockerOptions, redlockLocker } from './redlock/locker.ts';
