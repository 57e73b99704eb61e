import type { VNode } from 'preact';
import type { Job } from '../../data/types.ts';
import { capital, duration } from '../../text/format.ts';
import { Card, Facts } from '../../ui/surfaces.tsx';
import { Coming, Time } from '../../ui/time.tsx';
import { scheduleOf } from '../jobs/table.tsx';

const DURATIONS = new Set(['catchUpWindow', 'timeout', 'slowAfter', 'jitter', 'lease', 'delay', 'maxDelay']);

/** `catchUpWindow` is `catch up window`. */
function wordsOf(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

function show(key: string, value: unknown): string {
  if (typeof value === 'number' && DURATIONS.has(key)) return duration(value);
  if (typeof value !== 'object' || value === null) return value === true ? 'yes' : String(value);
  return Object.entries(value)
    .map(([part, it]) => `${wordsOf(part)} ${show(part, it)}`)
    .join(', ');
}

export function ComingRuns({ job }: { job: Job }): VNode {
  const { next, paused, pausedUntil, schedule } = job;
  return (
    <Card title="Coming runs">
      <div class="card-body tally">
        <p class="schedule">{scheduleOf(job)}</p>
        {paused && (
          <p class="muted">Paused until {pausedUntil ? <Time at={pausedUntil} /> : 'it is resumed'}.</p>
        )}
        {!paused && schedule !== undefined && next.length === 0 && <p class="muted">No run is planned.</p>}
        {next.length > 0 && (
          <ol class="tally muted">
            {next.map((at) => (
              <li key={at} class="row">
                <Time at={at} />
                <span class="push">
                  <Coming at={at} />
                </span>
              </li>
            ))}
          </ol>
        )}
      </div>
    </Card>
  );
}

export function Settings({ job: { timezone, options, saved, replicas } }: { job: Job }): VNode {
  const set = Object.entries(options).filter(([key, value]) => value !== false && key !== 'paused');
  return (
    <Card title="Settings">
      <Facts
        facts={[
          ['Time zone', timezone],
          ...set.map(([key, value]) => [capital(wordsOf(key)), show(key, value)] as const),
          ['Task', saved?.task],
          [
            'Params',
            saved?.params !== undefined && <code class="clamp">{JSON.stringify(saved.params)}</code>,
          ],
          ['Saved', saved && <Time at={saved.at} />],
          [
            'Can run on',
            replicas.length > 0
              ? replicas.toSorted().map((name) => <div key={name}>{name}</div>)
              : 'no replica',
          ],
        ]}
      />
    </Card>
  );
}
