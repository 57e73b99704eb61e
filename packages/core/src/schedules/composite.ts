import { show } from '../util/errors.ts';
import { timelineOf } from './bind.ts';
import { BIND, BuiltInSchedule, interned } from './built-in.ts';
import { invalid } from './invalid.ts';
import type { Schedule } from './schedule.ts';
import type { Timeline, TimelineContext } from './timeline.ts';

/** A schedule made of others. Its timeline is shared between jobs whenever those of its parts are. */
export abstract class Composite extends BuiltInSchedule {
  readonly #parts: readonly Schedule[];
  #last: { readonly zone: string; readonly parts: Timeline[]; readonly timeline: Timeline } | undefined;

  constructor(parts: readonly Schedule[]) {
    super();
    this.#parts = parts;
  }

  protected abstract combine(parts: readonly Timeline[], context: TimelineContext): Timeline;

  protected bindParts(context: TimelineContext): Timeline[] {
    return this.#parts.map((part) => timelineOf(part, context));
  }

  [BIND](context: TimelineContext): Timeline {
    const parts = this.bindParts(context);
    const last = this.#last;
    if (last?.zone === context.timezone && parts.every((part, i) => part === last.parts[i]))
      return last.timeline;
    this.#last = { zone: context.timezone, parts, timeline: this.combine(parts, context) };
    return this.#last.timeline;
  }

  /** The object to hand out. JSON does not tell users' own schedules apart, so those are never merged. */
  shared(): BuiltInSchedule {
    return this.#isData() ? interned(this) : this;
  }

  #isData(): boolean {
    return this.#parts.every((part) => (#parts in part ? part.#isData() : isBuiltIn(part)));
  }
}

/** Stands in JSON for a user's own schedule, which is code. */
export const OWN = 'own';

export function checkPart(part: Schedule): Schedule {
  if (typeof part !== 'object' || typeof part?.next !== 'function') {
    throw invalid(
      `${show(part)} is not a schedule, use one such as daily("09:00") or an object with a next method`,
    );
  }
  if (isBuiltIn(part) && part.toJSON().type === 'afterCompletion') {
    throw invalid('afterCompletion has no fixed instants to combine, use it alone, or use every');
  }
  return part;
}

export function partToJSON(part: Schedule): { readonly type: string; readonly data?: unknown } {
  return isBuiltIn(part) ? part.toJSON() : { type: OWN, data: part.toJSON?.() ?? null };
}

export function partInWords(part: Schedule): string {
  return part.describe?.() ?? 'On a custom schedule';
}

function isBuiltIn(schedule: Schedule): schedule is BuiltInSchedule {
  return BIND in schedule;
}
