// The report of `solocron run`. It is fed by events as they happen, so it needs no history.
import { appendFileSync, closeSync, openSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Monitor } from '@solocron/core';
import { toError } from '@solocron/core/internal';
import type { Logger } from 'pino';
import type { RequestListener } from '../actions/http.ts';
import { roughly } from '../duration.ts';
import { usageError } from '../flags.ts';
import { hasStatusLine, setStatusLine } from '../log/status-line.ts';
import { SAMPLE_HEADER, sampleCsv, summaryCsv, summaryTable } from './formats.ts';
import { type Sample, sampleOfRequest, sampleOfRun } from './sample.ts';
import { Tally } from './tally.ts';

export interface ReportSettings {
  /** The job file. */
  readonly file: string;
  readonly forMs: number | undefined;
  readonly report: string | undefined;
  readonly reportRuns: string | undefined;
}

const SAVE_MS = 10_000;
const TICK_MS = 1000;
const BAR_WIDTH = 20;

const PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EROFS: 'the file system is read-only',
};

/** Now, and not after half an hour. An earlier report stays until there is something to replace it with. */
function checkWritable(path: string, others: ReadonlyArray<string | undefined>): void {
  if (others.some((other) => other !== undefined && resolve(other) === resolve(path)))
    throw usageError(`the report would overwrite ${path}, give it a file of its own`);
  try {
    closeSync(openSync(path, 'a'));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw usageError(`cannot write the report to ${path}: ${PROBLEMS[code] ?? message}`);
  }
}

class LiveReport implements Monitor {
  readonly #settings: ReportSettings;
  readonly #log: Logger;
  readonly #tally = new Tally();
  /** Lines for `reportRuns` that are not written yet. */
  #lines: string[] = [];
  #timers: NodeJS.Timeout[] = [];
  #began = 0;

  constructor(settings: ReportSettings, log: Logger) {
    const { file, report, reportRuns } = settings;
    if (report !== undefined) checkWritable(report, [file, reportRuns]);
    if (reportRuns !== undefined) checkWritable(reportRuns, [file]);
    this.#settings = settings;
    this.#log = log;
  }

  readonly onRequest: RequestListener = (run, fields) => this.#add(sampleOfRequest(run, fields, Date.now()));

  onEvent(event: Parameters<Monitor['onEvent']>[0]): void {
    if (event.type === 'scheduler.started') this.#start();
    else if (event.type === 'scheduler.stopped') this.#finish();
    else if (event.type === 'job.added') this.#tally.include(event.job);
    else if (event.type === 'run.ended' || event.type === 'run.retrying')
      this.#add(sampleOfRun(event.run, event.type === 'run.retrying'));
  }

  #add(sample: Sample): void {
    this.#tally.add(sample);
    if (this.#settings.reportRuns !== undefined) this.#lines.push(sampleCsv(sample));
  }

  #start(): void {
    const { reportRuns, forMs = Infinity } = this.#settings;
    this.#began = performance.now();
    if (reportRuns !== undefined) this.#write(reportRuns, () => writeFileSync(reportRuns, SAMPLE_HEADER));
    const every = hasStatusLine() ? TICK_MS : Math.max(TICK_MS, Math.min(forMs / 10, 60_000));
    this.#timers = [
      setInterval(() => this.#showProgress(), every).unref(),
      setInterval(() => this.#save(false), SAVE_MS).unref(),
    ];
    process.once('exit', this.#finish);
  }

  #showProgress(): void {
    const { forMs } = this.#settings;
    const { runs, failed } = this.#tally;
    const elapsedMs = Math.min(Math.round(performance.now() - this.#began), forMs ?? Infinity);
    const time = `${roughly(elapsedMs)}${forMs ? ` of ${roughly(forMs)}` : ''}`;
    const text = `${time}: ${runs} ${runs === 1 ? 'run' : 'runs'}, ${failed} failed`;
    const bar = forMs
      ? `[${'#'.repeat(Math.round((BAR_WIDTH * elapsedMs) / forMs)).padEnd(BAR_WIDTH, '.')}] `
      : '';
    if (hasStatusLine()) setStatusLine(bar + text);
    else this.#log.info({ elapsedMs, runs, failed }, text);
  }

  /** Also on the way, so that a process that is killed leaves its figures. A pipe can take the summary only once. */
  #save(last: boolean): boolean {
    const { report, reportRuns } = this.#settings;
    const lines = this.#lines.splice(0).join('');
    const written = [
      reportRuns === undefined || this.#write(reportRuns, () => appendFileSync(reportRuns, lines)),
      report === undefined ||
        this.#write(report, () => {
          if (last || (statSync(report, { throwIfNoEntry: false })?.isFile() ?? true))
            writeFileSync(report, summaryCsv(this.#tally.summaries()));
        }),
    ];
    return written.every(Boolean);
  }

  #write(path: string, write: () => void): boolean {
    try {
      write();
      return true;
    } catch (error) {
      this.#log.error(`cannot write the report to ${path}: ${toError(error).message}`);
      process.exitCode = 1;
      return false;
    }
  }

  readonly #finish = (): void => {
    process.off('exit', this.#finish);
    for (const timer of this.#timers) clearInterval(timer);
    if (hasStatusLine()) setStatusLine('');
    const { report, reportRuns } = this.#settings;
    const { runs, failed } = this.#tally;
    // Standard output is the log, which a program may be reading.
    process.stderr.write(`\n${summaryTable(this.#tally.summaries(), process.stderr)}\n`);
    const files = [report, reportRuns].filter(Boolean).join(' and ');
    if (this.#save(true)) this.#log.info({ runs, failed }, `wrote the report of ${runs} runs to ${files}`);
  };
}

/** Nothing unless the settings ask for a report. Throws if it could not be written. */
export function liveReport(
  settings: ReportSettings,
  log: Logger,
): (Monitor & { readonly onRequest: RequestListener }) | undefined {
  return (settings.report ?? settings.reportRuns) === undefined ? undefined : new LiveReport(settings, log);
}
