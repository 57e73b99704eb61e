import type { SchedulerOptions } from '@solocron/core';
import { z } from 'zod';
import { type JobFields, jobFields } from '../actions/schema.ts';
import { type MqttSection, mqttSection } from '../mqtt/schema.ts';
import { notifyField, type WrittenNotify } from '../webhooks/notify-schema.ts';
import { count, either, expected, mapping, text } from './fields.ts';
import { optionFields, type WrittenOptions } from './options.ts';
import { scheduleFields, timezoneField, type WrittenSchedule } from './schedule.ts';

export type WrittenJob = { readonly name: string } & WrittenSchedule & JobFields & WrittenOptions;

export interface WrittenFile {
  readonly timezone?: string | undefined;
  readonly concurrency?: SchedulerOptions['concurrency'];
  readonly defaults?: WrittenOptions | undefined;
  readonly mqtt?: MqttSection | undefined;
  readonly notify?: WrittenNotify | false | undefined;
  readonly jobs?: readonly WrittenJob[] | undefined;
}

/** Keys at the top that are not ours: an editor's `$schema`, and `x-…` as a home for YAML anchors. */
export const FOREIGN_KEY: RegExp = /^(\$schema$|x-)/;

const job: z.ZodType<WrittenJob> = mapping('a job', 'a mapping with a name, a schedule and an action', {
  name: text('name', 'text that no other job has', String).describe('Replicas share the job by this name.'),
  ...scheduleFields,
  ...jobFields,
  ...optionFields,
});

const expectedJobs = expected('jobs', 'a list in which each job starts with "- name:"');

export const fileSchema: z.ZodType<WrittenFile> = mapping('the file', '"jobs:" and a list of jobs under it', {
  timezone: timezoneField.optional().describe("For jobs that name no zone. Default UTC, never the host's."),
  concurrency: either(
    'concurrency',
    'a number, or { limit, queue }',
    count('concurrency'),
    mapping('concurrency', '{ limit: 8, queue: 100 }', {
      limit: count('limit'),
      queue: count('queue', 0).optional().describe('How many more may wait. Default 1000.'),
    }),
  )
    .optional()
    .describe('How many runs may go on in one replica at once.'),
  defaults: mapping('defaults', 'a mapping of job options, such as { timeout: 10m }', optionFields)
    .optional()
    .describe('Options for the jobs that do not set their own.'),
  mqtt: mqttSection.optional().describe('A broker, for timers, rules and publishing.'),
  notify: notifyField.optional().describe('A URL to call when a run fails, is lost or is missed.'),
  jobs: z.array(job, { error: expectedJobs }).optional(),
}).superRefine(({ jobs, mqtt }, context) => {
  // With a broker, messages can make all of the jobs.
  if (mqtt || jobs?.length) return;
  const message = jobs ? 'jobs is empty, add a job' : expectedJobs({});
  context.addIssue({ code: 'custom', path: ['jobs'], message });
});
