import type { Script } from '@solocron/redis';
import { storeScript } from './script.ts';

/** Gives the count of each status that is named, or nothing for one that no run has had. */
export const TOTALS: Script = storeScript(`
return read('HMGET', totals, unpack(ARGV))
`);
