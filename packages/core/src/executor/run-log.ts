import { format } from 'node:util';
import type { Level, Logger } from 'pino';
import type { LogLine, RunTrail } from '../model/run-record.ts';
import { SolocronError, show } from '../util/errors.ts';

const LEVELS: readonly Level[] = ['info', 'warn', 'error', 'fatal'];
const MAX_LINES = 200;
const MAX_LOG_LENGTH = 32_768;
const MAX_LINE_LENGTH = 2000;

/** What a running task tells of itself. Past its limits the oldest lines go: the last ones explain a failure. */
export class RunLog {
  readonly #now: () => number;
  readonly #changed: () => void;
  readonly #lines: Array<readonly [line: LogLine, length: number]> = [];
  #length = 0;
  #dropped = 0;
  #progress: RunTrail['progress'];

  constructor(now: () => number, changed: () => void) {
    this.#now = now;
    this.#changed = changed;
  }

  /** A child of `parent` whose lines are also kept here, whatever its level. */
  capture(parent: Logger, bindings: object): Logger {
    const log = parent.child(bindings);
    for (const level of LEVELS) {
      const write = log[level];
      const add = (args: unknown[]): void => this.#add(level, args, parent);
      log[level] = function (this: Logger | undefined, ...args: unknown[]): void {
        add(args);
        Reflect.apply(write, this ?? log, args);
      };
    }
    return log;
  }

  setProgress(fraction: number, message?: string): void {
    if (typeof fraction !== 'number' || Number.isNaN(fraction)) {
      throw new SolocronError('INVALID_DATA', `progress is ${show(fraction)}, use a number from 0 to 1`);
    }
    const text = message === undefined ? undefined : String(message).slice(0, MAX_LINE_LENGTH);
    this.#progress = { fraction: Math.min(1, Math.max(0, fraction)), message: text };
    this.#changed();
  }

  snapshot(): RunTrail {
    const log = this.#lines.map(([line]) => line);
    const [first] = log;
    if (first && this.#dropped > 0) {
      log.unshift({
        time: first.time,
        level: 'warn',
        message: `${this.#dropped} earlier lines were not kept`,
      });
    }
    return { log: first && log, progress: this.#progress };
  }

  #add(level: Level, args: readonly unknown[], parent: Logger): void {
    const [first, ...rest] = args;
    const hasFields = typeof first === 'object' && first !== null;
    const words = hasFields ? rest : args;
    const text = words.length === 0 && first instanceof Error ? first.message : format(...words);
    const message = text.length > MAX_LINE_LENGTH ? `${text.slice(0, MAX_LINE_LENGTH)}...` : text;
    const fields = hasFields ? fieldsOf(first instanceof Error ? { err: first } : first, parent) : undefined;
    const size = fields ? JSON.stringify(fields).length : 0;
    const fits = size <= 2 * MAX_LINE_LENGTH;
    const line = {
      time: this.#now(),
      level,
      message,
      fields: fits ? fields : { omitted: `${size} characters` },
    };
    const length = message.length + (fits ? size : 0);
    this.#lines.push([line, length]);
    this.#length += length;
    while (this.#lines.length > MAX_LINES || this.#length > MAX_LOG_LENGTH) {
      this.#length -= this.#lines.shift()?.[1] ?? 0;
      this.#dropped++;
    }
    this.#changed();
  }
}

/** Through a child logger, so that what the user's logger redacts stays out of the history too. */
function fieldsOf(object: object, parent: Logger): Record<string, unknown> | undefined {
  try {
    const all = parent.child({ ...object }).bindings();
    return Object.fromEntries(Object.keys(object).map((key) => [key, all[key]]));
  } catch {
    return undefined;
  }
}
