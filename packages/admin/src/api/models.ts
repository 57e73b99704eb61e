// What the API's answers are made of.
import { z } from 'zod';

const time = z.number().describe("Unix milliseconds on the fleet's clock");
const count = z.number();

export const Status = z.enum(['success', 'failure', 'timeout', 'cancelled', 'lost', 'skipped', 'missed']);
export type Status = z.infer<typeof Status>;

export const Counts = z.record(Status, count).describe('Ended runs by status');
export type Counts = z.infer<typeof Counts>;

export const LogLine = z.object({
  time,
  level: z.string(),
  message: z.string(),
  fields: z.record(z.string(), z.unknown()).optional(),
});
export type LogLine = z.infer<typeof LogLine>;

export const Run = z
  .object({
    id: z.string().describe('The same on every attempt'),
    job: z.string(),
    scheduledAt: time,
    jitter: count.optional().describe("Milliseconds of the job's jitter: it was due at scheduledAt + jitter"),
    attempt: count,
    fence: count.describe('0 while no replica holds the run'),
    replica: z.string().optional(),
    status: z.enum([...Status.options, 'waiting', 'running']),
    reason: z
      .string()
      .optional()
      .describe('Why it was skipped, missed, cancelled or lost, such as overlap, crash or disconnected'),
    startedAt: time.optional().describe('Absent if it did not start. A lost run without it may have started'),
    endedAt: time.optional(),
    error: z.object({ name: z.string(), message: z.string(), stack: z.string().optional() }).optional(),
    count: count.optional().describe('Set when this stands for the runs from scheduledAt to through'),
    through: time.optional(),
    retried: z.literal(true).optional().describe('Another attempt followed'),
    progress: z.object({ fraction: z.number(), message: z.string().optional() }).optional(),
  })
  .describe('An attempt at a run');
export type Run = z.infer<typeof Run>;

export const RunDetail = Run.extend({ log: z.array(LogLine) });
export type RunDetail = z.infer<typeof RunDetail>;

export const Problem = z
  .enum(['damaged', 'failing', 'lost', 'missed', 'overdue', 'orphaned'])
  .describe(
    'damaged: its stored data cannot be read, so it does not run. ' +
      'failing, lost, missed: how its latest run ended, passing over skipped and cancelled ones; a timeout is ' +
      'failing. overdue: a run is over 10 s late. orphaned: no live replica can run it.',
  );
export type Problem = z.infer<typeof Problem>;

export const JobInput = z.object({
  name: z.string(),
  required: z.boolean().optional(),
  default: z.union([z.string(), z.number(), z.boolean()]).optional(),
  description: z.string().optional(),
});
export type JobInput = z.infer<typeof JobInput>;

export const Job = z.object({
  name: z.string(),
  description: z.string().optional(),
  tags: z.array(z.string()),
  schedule: z.string().optional().describe('In words. Absent for a job that runs only when triggered'),
  timezone: z.string(),
  inputs: z.array(JobInput).optional().describe('The params that a trigger may give. Absent: any JSON'),
  options: z.record(z.string(), z.unknown()).describe('Its other options, with durations in milliseconds'),
  saved: z.object({ at: time, task: z.string(), params: z.unknown().optional() }).optional(),
  paused: z.boolean(),
  pausedUntil: time.optional(),
  problems: z.array(Problem),
  problem: z.string().optional().describe('For a damaged job: what is wrong, and what to do'),
  replicas: z.array(z.string()).describe('The live replicas that can run it'),
  next: z.array(time).describe('Up to five instants. The first is in the past while the job is overdue'),
  open: z.array(Run).describe('Its runs that wait or go on'),
  counts: Counts,
  successRate: z.number().optional().describe('From 0 to 1, of the runs that were not skipped or cancelled'),
  recent: z.array(Status).describe('The last 20 outcomes, oldest first'),
  lastSuccessAt: time.optional(),
  lastRun: Run.optional(),
  lastFailure: Run.optional(),
});
export type Job = z.infer<typeof Job>;

export const Replica = z.object({
  name: z.string(),
  leader: z.boolean(),
  executor: z.boolean().optional().describe('It only takes runs from the queue'),
  state: z.enum(['running', 'stopping', 'silent']),
  joinedAt: time,
  heardAt: time,
  clockOffset: z.number().describe("Milliseconds by which its host's clock is ahead of the fleet's"),
});
export type Replica = z.infer<typeof Replica>;

export const Fleet = z.object({
  now: time,
  replicas: z.array(Replica),
  leader: z.string().optional().describe('Absent without an elector, and between two leaders'),
  totals: Counts,
});
export type Fleet = z.infer<typeof Fleet>;

export const Overview = Fleet.extend({
  jobs: z.object({ total: count, paused: count, running: count, troubled: count }),
  problems: z.record(Problem, count).describe('How many jobs have each problem'),
  troubled: z.array(Job).describe('The first 20 jobs with a problem, worst first'),
  tags: z.array(z.object({ name: z.string(), jobs: count })).describe('The 100 most used tags'),
});
export type Overview = z.infer<typeof Overview>;

export const Session = z.object({
  role: z.enum(['admin', 'reader', 'none']).describe('A reader changes nothing; none sees nothing'),
  auth: z.enum(['token', 'host', 'open']).describe('Only with token is there a sign-in and a sign-out'),
  namespace: z.string().optional().describe('Absent for the role none'),
  replica: z.string().optional().describe('The replica that answered. Absent for the role none'),
});
export type Session = z.infer<typeof Session>;

export const Failure = z.object({
  error: z.object({
    code: z.string().describe('Stable, such as UNAUTHENTICATED, UNKNOWN_JOB or BACKEND_UNAVAILABLE'),
    message: z.string(),
  }),
});
export type Failure = z.infer<typeof Failure>;

/** The `data` of one server-sent event. Events have no name, so `EventSource.onmessage` gets them all. */
export const LiveEvent = z.discriminatedUnion('type', [
  z
    .object({ type: z.literal('overview'), overview: Overview })
    .describe('At once, and then about every second while the backends answer'),
  z
    .object({ type: z.literal('runs'), runs: z.array(Run) })
    .describe('Attempts that were seen running, or have ended, on any replica. Oldest first'),
  z
    .object({ type: z.literal('jobs'), names: z.array(z.string()), more: z.boolean() })
    .describe(
      'Jobs that came, went, ran, or were changed, paused or resumed: up to 100, and whether more did',
    ),
  Failure.extend({ type: z.literal('unavailable') }).describe(
    'In place of overview, while a backend does not answer',
  ),
]);
export type LiveEvent = z.infer<typeof LiveEvent>;
