/** Lua that names the store's keys. A job's name comes last in a key, after the hash tag, so it can be any text. */
export const KEYS: string = `
local settings = prefix .. 'settings'         -- hash: key -> value
local settingKeys = prefix .. 'setting-keys'  -- sorted set: the same keys, in alphabetical order
local changes = prefix .. 'changes'           -- stream: the keys that were last changed
local catalogue = prefix .. 'catalogue'       -- hash: job -> description
local succeeded = prefix .. 'succeeded'       -- hash: each job of the catalogue -> its last success, or -1
local tallies = prefix .. 'tallies'           -- hash: job -> its packed counts and recent statuses
local totals = prefix .. 'totals'             -- hash: status -> count
local fleetRuns = prefix .. 'history'         -- list: a job and a record in turn
local trails = prefix .. 'trails'             -- hash: "fence job" -> trail
local trailExpiry = prefix .. 'trail-expiry'  -- sorted set: "fence job" by the time when it expires

-- Each of these is followed by the name of a job. Lists have their newest entry last.
local runsOf = prefix .. 'runs:'              -- list: a line with a record, then its log if it has one
local failuresOf = prefix .. 'failures:'      -- list: the same, after the number of "runs" that came before it
local stateOf = prefix .. 'state:'            -- hash: fence, value
`;
