import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Replica, Run } from '../data/types.ts';
import { clockTime, MINUTE, plural } from '../text/format.ts';
import { dueAt, isTrouble, mayHaveStarted } from '../text/statuses.ts';
import { ReplicaBadges } from '../ui/replica.tsx';
import { type Box, Frame, Readout } from './frame.tsx';
import { stepFor } from './scale.ts';

interface LanesProps {
  readonly runs: readonly Run[];
  /** The live ones. Absent while nobody knows. */
  readonly replicas: readonly Replica[] | undefined;
  readonly from: number;
  readonly to: number;
}

/** These three are in charts.css too. */
const AXIS = 28;
const BUSY_LANE = 104;
const IDLE_LANE = 40;
/** With more jobs than this, several share a track. */
const TRACKS = 12;
const LEAST_WIDTH = 2.5;
const FLAG = 6;
/** The lane of runs that never started. No replica has an empty name. */
const NOWHERE = '';

function laneOf(run: Run): string {
  return mayHaveStarted(run) ? (run.replica ?? NOWHERE) : NOWHERE;
}

/** By the name alone, so that the picture holds still while jobs enter and leave it. */
function sharedTrack(job: string): number {
  return [...job].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 65_521, 0) % TRACKS;
}

/** A lane for each replica, dead ones included. A job has the same track in every lane, so a failover shows. */
export function Lanes({ runs, replicas, from, to }: LanesProps): VNode {
  const [pointed, setPointed] = useState<Run>();
  const lanes = [...new Set([...(replicas ?? []).map(({ name }) => name), ...runs.map(laneOf)])].sort(
    (a, b) => Number(a === NOWHERE) - Number(b === NOWHERE) || a.localeCompare(b, 'en', { numeric: true }),
  );
  const jobs = [...new Set(runs.map(({ job }) => job))].sort();
  const tracks = new Map(jobs.map((job, index) => [job, jobs.length > TRACKS ? sharedTrack(job) : index]));
  const trackCount = Math.min(jobs.length, TRACKS);
  const pitch = Math.min(16, (BUSY_LANE - 16) / trackCount);
  const bar = Math.floor(pitch * 0.72);
  const inset = (BUSY_LANE - (trackCount - 1) * pitch - bar) / 2;
  const counts = lanes.map((lane) => runs.filter((run) => laneOf(run) === lane).length);
  const tops: number[] = [];
  let height = AXIS;
  for (const count of counts) {
    tops.push(height);
    height += count > 0 ? BUSY_LANE : IDLE_LANE;
  }

  function layout(width: number): { boxes: Box[]; axes: VNode } {
    const xOf = (at: number): number => Math.max(0, Math.min(1, (at - from) / (to - from))) * (width - 12);
    const boxes = runs.map((run): Box => {
      const x = xOf(run.startedAt ?? run.endedAt ?? dueAt(run));
      const length = Math.max(LEAST_WIDTH, run.startedAt === undefined ? 0 : xOf(run.endedAt ?? to) - x);
      const top = tops[lanes.indexOf(laneOf(run))] ?? 0;
      const y = top + Math.round(inset + (tracks.get(run.job) ?? 0) * pitch);
      // A flag beside a sliver is a blot, so it takes the sliver's place.
      if (isTrouble(run) && length < FLAG)
        return { run, x, y, width: 0, height: bar, flagAt: [x + 1, y + bar / 2] };
      return { run, x, y, width: length, height: bar, flagAt: [x + length + FLAG, y + bar / 2] };
    });
    const step = stepFor(to - from, Math.max(3, Math.floor(width / 90)));
    const first = Math.ceil(from / step) * step;
    const ticks = Array.from(
      { length: Math.floor((to - first) / step) + 1 },
      (_, tick) => first + tick * step,
    );
    const axes = (
      <g class="axes">
        {ticks.map((at) => (
          <g key={at} transform={`translate(${Math.round(xOf(at)) + 0.5})`}>
            <line y1={AXIS} y2={height} />
            {xOf(at) > 26 && xOf(at) < width - 32 && (
              <text y={18} text-anchor="middle">
                {clockTime(at).slice(0, step < MINUTE ? 8 : 5)}
              </text>
            )}
          </g>
        ))}
        {tops.map((top) => (
          <line key={top} x2={width} transform={`translate(0 ${top + 0.5})`} />
        ))}
      </g>
    );
    return { boxes, axes };
  }

  return (
    <>
      <div class="lanes">
        <ul aria-label="Lanes">
          {lanes.map((lane, index) => (
            <li key={lane} class={counts[index] ? undefined : 'idle'}>
              <strong class="clip" title={lane}>
                {lane || 'Not started'}
              </strong>
              <span class="muted figure clip">{plural(counts[index] ?? 0, 'run')}</span>
              <span class="row">
                {lane && replicas && <ReplicaBadges replica={replicas.find(({ name }) => name === lane)} />}
              </span>
            </li>
          ))}
        </ul>
        <Frame
          label={`${plural(runs.length, 'run')} by replica, from ${clockTime(from)} to ${clockTime(to)}`}
          height={height}
          layout={layout}
          pointed={pointed}
          onPoint={setPointed}
        />
      </div>
      {runs.length > 0 && <Readout run={pointed} runs={runs} />}
    </>
  );
}
