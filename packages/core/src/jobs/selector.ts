import { OptionReader } from '../model/option-reader.ts';
import { SolocronError, show } from '../util/errors.ts';

/**
 * Picks jobs. Text is one job's exact name. In `match`, `*` stands for any text.
 *
 * @example
 * await scheduler.pause({ match: 'report:*', tag: 'billing' });
 * await scheduler.resume({ match: '*' });
 */
export type JobSelector = string | { readonly match?: string | undefined; readonly tag?: string | undefined };

export type JobFilter = (name: string, tags: readonly string[] | undefined) => boolean;

const ACCEPTED = 'use a name, { tag }, { match: "report:*" }, or { match: "*" } for all';

/** `owner` names the method in errors. */
export function filterOf(selector: JobSelector, owner: string): JobFilter {
  if (typeof selector === 'string') return (name) => name === selector;
  if (typeof selector !== 'object' || selector === null || Array.isArray(selector)) {
    throw new SolocronError('INVALID_OPTION', `${owner}: ${show(selector)} picks no jobs, ${ACCEPTED}`);
  }
  const read = new OptionReader(selector, ['match', 'tag'], owner);
  const isText = (value: unknown): boolean => typeof value === 'string';
  const match = read.check('match', isText, 'text such as "report:*"');
  const tag = read.check('tag', isText, 'text');
  // An undefined variable must not pick every job.
  if (match === undefined && tag === undefined)
    throw read.refuse(`there is no match and no tag, ${ACCEPTED}`);
  return (name, tags) =>
    (match === undefined || matches(match, name)) && (tag === undefined || tags?.includes(tag) === true);
}

/** In `pattern`, `*` stands for any text. Not a regular expression: with many of them, one takes exponential time. */
export function matches(pattern: string, name: string): boolean {
  const [head = '', ...rest] = pattern.split('*');
  const tail = rest.pop();
  if (tail === undefined) return name === head;
  if (!name.startsWith(head)) return false;
  let position = head.length;
  for (const part of rest) {
    const found = name.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return name.length - tail.length >= position && name.endsWith(tail);
}
