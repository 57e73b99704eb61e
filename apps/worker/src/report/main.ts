import type { JobInfo, RunRecord } from '@solocron/core';
import { readDuration } from '../duration.ts';
import { usageError } from '../flags.ts';
import { fleetCommand } from '../fleet/command.ts';
import { selectJobs, TAG, WHOLE_HISTORY } from '../fleet/select.ts';
import { print, printJson, remark } from '../output.ts';
import { SAMPLE_HEADER, sampleCsv, summaryCsv, summaryTable } from './formats.ts';
import { samplesOfRecord } from './sample.ts';
import { Tally } from './tally.ts';

const JOBS_AT_ONCE = 20;

/** Failures and other runs leave the history apart, so each kind is complete as far back as its own oldest record. */
function lacksRuns({ counts }: JobInfo, ended: readonly RunRecord[], since: number): boolean {
  const kinds = [
    ['failure', 'timeout', 'lost'],
    ['success', 'cancelled', 'skipped', 'missed'],
  ] as const;
  return kinds.some((statuses) => {
    const kept = ended.filter((run) => statuses.some((status) => status === run.status));
    const present = kept.reduce((sum, { retried, count = 1 }) => sum + (retried ? 0 : count), 0);
    const all = statuses.reduce((sum, status) => sum + counts[status], 0);
    return present < all && kept.every(({ endedAt = 0 }) => endedAt >= since);
  });
}

export const main: (args: readonly string[]) => Promise<void> = fleetCommand({
  usage: 'report [JOB...]',
  about: "Sum up the fleet's history: for each job and request the count, mean, p50, p95 and statuses.",
  more: `The history keeps only a job's latest runs. To count every run, with no Redis:
  solocron run jobs.yaml --for 30m --report out.csv

Examples:
  solocron report --since 1h
  solocron report 'api-*' --runs > runs.csv`,
  flags: {
    tag: TAG,
    since: { value: 'DURATION', help: 'Only runs that ended within this long' },
    csv: { help: 'Print CSV' },
    runs: { help: 'Print every run and request, as CSV' },
  },
  takes: [0, Infinity],
  async run({ fleet, flags, positionals, json }) {
    if (json && flags.csv) throw usageError('--json and --csv contradict each other, use one of them');
    const span = flags.since && readDuration(flags.since.text, flags.since.from);
    const since = span ? (await fleet.fleet()).now - span : 0;
    const jobs = await selectJobs(fleet, positionals, flags.tag);
    const tally = new Tally();
    const every: unknown[] = [];
    const incomplete: string[] = [];
    if (flags.runs && !json) print(SAMPLE_HEADER);
    for (let start = 0; start < jobs.length; start += JOBS_AT_ONCE) {
      const batch = jobs.slice(start, start + JOBS_AT_ONCE);
      const histories = await Promise.all(
        batch.map(({ name }) => fleet.runs(name, { limit: WHOLE_HISTORY })),
      );
      for (const [index, job] of batch.entries()) {
        const ended = (histories[index] ?? []).filter(({ endedAt }) => endedAt !== undefined).reverse();
        const samples = ended.filter(({ endedAt = 0 }) => endedAt >= since).flatMap(samplesOfRecord);
        if (lacksRuns(job, ended, since)) incomplete.push(job.name);
        tally.include(job.name);
        if (!flags.runs) for (const sample of samples) tally.add(sample);
        else if (json) for (const sample of samples) every.push(sample);
        else print(samples.map(sampleCsv).join(''));
      }
    }

    const rows = tally.summaries();
    if (json) return printJson(flags.runs ? { runs: every, incomplete } : { rows, incomplete });
    if (!flags.runs) print(flags.csv ? summaryCsv(rows) : summaryTable(rows, process.stdout));
    if (incomplete.length === 0) return;
    const names = incomplete.slice(0, 3).join(', ') + (incomplete.length > 3 ? ' and others' : '');
    remark(
      `the history has dropped older runs of ${names}; it keeps failures longer, so they may weigh too much`,
    );
  },
});
