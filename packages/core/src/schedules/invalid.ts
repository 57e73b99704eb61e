import { SolocronError, show, toError } from '../util/errors.ts';

export function invalid(message: string): SolocronError {
  return new SolocronError('INVALID_SCHEDULE', message);
}

/** The same complaint, with what it is about in front. */
export function invalidIn(subject: string, cause: unknown): SolocronError {
  return new SolocronError('INVALID_SCHEDULE', `${subject}: ${toError(cause).message}`, { cause });
}

/** A misspelt option would otherwise run a job at the wrong time without a word. */
export function checkOptions(builder: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || options instanceof Date) {
    throw invalid(`${builder}: options ${show(options)} are not an object, use { ${known.join(', ')} }`);
  }
  for (const key in options) {
    if (!known.includes(key)) {
      throw invalid(`${builder}: unknown option ${show(key)}, use ${known.map(show).join(' or ')}`);
    }
  }
}

/** Runs a builder, and puts its name in front of any complaint. */
export function building<T>(builder: string, build: () => T): T {
  try {
    return build();
  } catch (error) {
    throw invalidIn(builder, error);
  }
}

/** One value or a list of them, as a list that is not empty and has no holes. */
export function oneOrMore<T>(value: T | readonly T[], what: string): T[] {
  const list: T[] = Array.isArray(value) ? Array.from(value) : [value as T];
  if (list.length === 0) throw invalid(`the list is empty, give at least one ${what}`);
  return list;
}
