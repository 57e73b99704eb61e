import { defineScript, type Script } from '@solocron/redis';
import { SEATS_PRELUDE } from './seats.ts';

export const LEAVE: Script = defineScript(`${SEATS_PRELUDE}
remove(ARGV[1])
remove(lingeringName(ARGV[1]))
`);
