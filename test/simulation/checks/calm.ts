// The fleet is calm when no fault is at work, and it has had time to recover from the last one.
import type { Journal, Loss, Span } from '../journal.ts';
import { recoveryOf } from '../scenario.ts';
import { type Evidence, endOf, overlaps } from './evidence.ts';

/** When the fleet was calm. The last stretch has no end. A wrong clock is no excuse, and neither is a request. */
function calmOf(journal: Journal): Span[] {
  return gapsIn(faultsOf(journal));
}

/** When the fleet was calm, and all its replicas agreed on the job. */
export function calmFor({ journal, plan }: Evidence): Span[] {
  const { scenario } = journal;
  if (!plan || (!plan.newRhythm && !plan.absentFrom && plan.jitter?.[0] === plan.jitter?.[1]))
    return calmOf(journal);
  const upgradedAt = scenario.steps.find(({ kind }) => kind === 'upgrade')?.at ?? scenario.calmAt;
  const from = plan.absentFrom === 'old' ? 0 : upgradedAt;
  return gapsIn([...faultsOf(journal), { from, to: scenario.calmAt + recoveryOf(scenario) }]);
}

export function isWithin(stretches: readonly Span[], from: number, to: number): boolean {
  return stretches.some((stretch) => stretch.from <= from && to < stretch.to);
}

/** Whether the fleet would have been calm throughout a span, but for one loss. */
export function isCalmBut(journal: Journal, except: Loss, span: Span): boolean {
  const losses = journal.losses.filter((loss) => loss !== except);
  return !faultsOf({ ...journal, losses }).some((fault) => overlaps(fault, span));
}

function faultsOf({ troubles, losses, scenario }: Pick<Journal, 'troubles' | 'losses' | 'scenario'>): Span[] {
  const faults = [...troubles, ...losses.map((loss) => ({ from: loss.to, to: endOf(loss) }))];
  return faults.map(({ from, to }) => ({ from, to: to + recoveryOf(scenario) }));
}

function gapsIn(spans: readonly Span[]): Span[] {
  const gaps: Span[] = [];
  let end = 0;
  for (const { from, to } of spans.toSorted((a, b) => a.from - b.from)) {
    if (from > end) gaps.push({ from: end, to: from });
    end = Math.max(end, to);
  }
  return [...gaps, { from: end, to: Infinity }];
}
