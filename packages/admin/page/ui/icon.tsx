import type { VNode } from 'preact';

const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 1 0 0-12.5';

/** Strokes on a grid of 16. Each status has a shape of its own, so that none is told by colour alone. */
const PATHS = {
  check: `${RING}M5.5 8.2l1.8 1.8l3.2-3.7`,
  cross: 'M5.4 1.75h5.2l3.65 3.65v5.2l-3.65 3.65h-5.2l-3.65-3.65v-5.2zM6 6l4 4M10 6l-4 4',
  hourglass: 'M4 2h8M4 14h8M5 2v2.5l6 7v2.5M11 2v2.5l-6 7v2.5',
  ban: `${RING}M3.7 3.7l8.6 8.6`,
  lost: 'M8 1.25l6.75 6.75l-6.75 6.75l-6.75-6.75zM8 5.4v3M8 10.7v.01',
  skip: 'M3.5 4l4 4l-4 4M8.5 4l4 4l-4 4',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v2.7M8 11.4v.01',
  clock: `${RING}M8 4.8v3.2l2.2 1.3`,
  running: 'M8 1.75a6.25 6.25 0 1 1-6.25 6.25M8 6.75a1.25 1.25 0 1 0 0 2.5a1.25 1.25 0 1 0 0-2.5',
  waiting: `${RING}M5.2 8v.01M8 8v.01M10.8 8v.01`,
  paused: `${RING}M6.5 6v4M9.5 6v4`,
  ring: RING,
  play: 'M4.5 3l8.5 5l-8.5 5z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  history: 'M2.5 8a5.5 5.5 0 1 0 1.7-4l-1.7 1.7M2.5 2.7v3h3M8 5.5v2.7l1.8 1',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 1 0 0-9M10.4 10.4l3.1 3.1',
  close: 'M4 4l8 8M12 4l-8 8',
  left: 'M10 3.5l-4.5 4.5l4.5 4.5',
  right: 'M6 3.5l4.5 4.5l-4.5 4.5',
  crown: 'M2 4.5l3.2 3l2.8-4.5l2.8 4.5l3.2-3l-1.3 8h-9.4z',
  server: 'M2.5 2.5h11v4.5h-11zM2.5 9h11v4.5h-11zM5 4.75v.01M5 11.25v.01',
  lock: 'M3.5 7h9v6.5h-9zM5.5 7v-2a2.5 2.5 0 0 1 5 0v2',
  leave: 'M6.5 2.5h-4v11h4M10.5 5l3 3l-3 3M13.5 8h-7',
  contrast: `${RING}M8 1.75v12.5M8 6.5l3.4-3.4M8 10l5.3-5.2M8 13.5l6.1-6`,
  keyboard: 'M1.5 3.5h13v9h-13zM4.5 6.5v.01M8 6.5v.01M11.5 6.5v.01M5.5 9.7h5',
  list: 'M6 4h7.5M6 8h7.5M6 12h7.5M2.8 4v.01M2.8 8v.01M2.8 12v.01',
  pulse: 'M1.5 8h3l2-5l3 10l2-5h3',
  broken: 'M9 1.75h-5.75v12.5h9.5v-8.75zM3.25 9.5l2.4-1.6l2.35 2.2l2.35-2.2l2.4 1.6',
  wrench:
    'M13.8 4.6a3.6 3.6 0 0 1-4.9 4.2l-4.6 4.6a1.2 1.2 0 0 1-1.7-1.7l4.6-4.6a3.6 3.6 0 0 1 4.2-4.9l-2 2l.4 2l2 .4z',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
} as const;

export type IconName = keyof typeof PATHS;

/** Decoration: the words beside it carry the meaning. */
export function Icon({ name, size = 16 }: { name: IconName; size?: number }): VNode {
  const kind = name === 'running' ? 'icon running' : 'icon';
  return (
    <svg class={kind} width={size} height={size} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
