import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { go, runHref } from '../data/route.ts';
import type { Run } from '../data/types.ts';
import { dueAt, explain, STATUSES, type Tone } from '../text/statuses.ts';
import { Status } from '../ui/status.tsx';
import { Elapsed, Time } from '../ui/time.tsx';

/** Where a run is drawn. */
export interface Box {
  readonly run: Run;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The middle of its flag, if it gets one. */
  readonly flagAt: readonly [x: number, y: number];
}

interface FrameProps {
  readonly label: string;
  readonly height: number;
  /** Gives the runs' boxes, and the axes to draw behind them. */
  readonly layout: (width: number) => { readonly boxes: readonly Box[]; readonly axes: VNode };
  /** The run that the pointer is on, or near. */
  readonly onPoint: (run: Run | undefined) => void;
  readonly pointed: Run | undefined;
}

const REACH = 14;
/** The worst is drawn last, on top. */
const TONES: readonly Tone[] = ['active', 'plain', 'good', 'warn', 'bad'];

function nearest(boxes: readonly Box[], event: MouseEvent): Box | undefined {
  const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
  const [x, y] = [event.clientX - left, event.clientY - top];
  let best: Box | undefined;
  let least = REACH;
  for (const box of boxes) {
    const across = Math.max(box.x - x, 0, x - box.x - box.width);
    const distance = Math.hypot(across, Math.max(box.y - y, 0, y - box.y - box.height));
    if (distance < least) [best, least] = [box, distance];
  }
  return best;
}

function rectangle({ x, y, width, height }: Box): string {
  return `M${x.toFixed(1)} ${y.toFixed(1)}h${width.toFixed(1)}v${height.toFixed(1)}h${-width.toFixed(1)}z`;
}

/** A cross or a triangle, so that trouble shows without colour. */
function flag(tone: Tone, x: number, y: number): string {
  if (tone === 'bad') return `M${x - 2.5} ${y - 2.5}l5 5m0-5l-5 5`;
  return tone === 'warn' ? `M${x} ${y - 2.5}l3 5h-6z` : '';
}

/** Draws runs as boxes, one path to a tone, so that thousands cost no more nodes than ten. A click opens a run. */
export function Frame({ label, height, layout, pointed, onPoint }: FrameProps): VNode {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  const { boxes, axes } = width > 0 ? layout(width) : { boxes: [], axes: undefined };
  const lit = boxes.find(({ run }) => run.id === pointed?.id && run.fence === pointed.fence);

  function open(event: MouseEvent): void {
    const box = nearest(boxes, event);
    if (box) go(runHref(box.run));
  }

  return (
    <div ref={ref} class="chart">
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: each chart has a table of its runs for the keyboard */}
      <svg
        class={lit && 'pointing'}
        width="100%"
        height={height}
        role="img"
        aria-label={label}
        onPointerMove={(event) => onPoint(nearest(boxes, event)?.run)}
        onPointerLeave={() => onPoint(undefined)}
        onClick={open}
      >
        {axes}
        {TONES.map((tone) => {
          const own = boxes.filter(({ run }) => STATUSES[run.status].tone === tone);
          return (
            <g key={tone} data-tone={tone}>
              <path class="boxes" d={own.map(rectangle).join('')} />
              <path class="flags" d={own.map((box) => flag(tone, ...box.flagAt)).join('')} />
            </g>
          );
        })}
        {lit && <path class="lit" d={rectangle(lit)} />}
      </svg>
    </div>
  );
}

const LEGEND: ReadonlyArray<readonly [Tone, string]> = [
  ['good', 'Succeeded'],
  ['bad', 'Failed or lost'],
  ['warn', 'Missed'],
  ['active', 'Running'],
  ['plain', 'Skipped or cancelled'],
];

/** Below a chart: the run pointed at, or else what the marks of `runs` mean. */
export function Readout({ run, runs }: { run: Run | undefined; runs: readonly Run[] }): VNode {
  if (run) {
    return (
      <div class="card-foot readout">
        <Status look={STATUSES[run.status]} />
        <strong class="clip">{run.job}</strong>
        <Time at={run.startedAt ?? dueAt(run)} />
        <Elapsed run={run} />
        <span class="clip">{explain(run)}</span>
      </div>
    );
  }
  const tones = new Set(runs.map(({ status }) => STATUSES[status].tone));
  return (
    <ul class="card-foot legend" aria-label="Legend">
      {LEGEND.filter(([tone]) => tones.has(tone)).map(([tone, label]) => (
        <li key={tone} class="row" data-tone={tone}>
          <svg width="10" height="10" aria-hidden="true">
            {flag(tone, 5, 5) ? (
              <path class="flags" d={flag(tone, 5, 5)} />
            ) : (
              <path class="boxes" d="M2 2h6v6h-6z" />
            )}
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}
