import { SEATS_PRELUDE } from './seats.ts';

/**
 * The heartbeat thread's renewal. Gives 1 if the caller is a member, and otherwise 0: it never makes one. `heardAt`
 * stays as it is, so the others pass the member over for new runs. With a lease of 0 it only asks.
 */
export const EXTEND: string = `${SEATS_PRELUDE}
local me, lease, linger = ARGV[1], tonumber(ARGV[2]), tonumber(ARGV[3])
local stored = redis.call('HGET', members, me)
if not stored then return 0 end
if lease == 0 then return 1 end

local seat = parseSeat(me, stored, redis.call('HGET', leases, me))
extend(seat or { id = me, heardAt = 0, expiresAt = 0, about = '{}' }, lease, linger)
return 1
`;
