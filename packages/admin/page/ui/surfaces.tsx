import type { ComponentChildren, VNode } from 'preact';
import type { Tone } from '../text/statuses.ts';

interface CardProps {
  readonly title: string;
  /** At the far end of the title's line. */
  readonly aside?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Card({ title, aside, children }: CardProps): VNode {
  return (
    <section class="card" aria-label={title}>
      <div class="card-head">
        <h2>{title}</h2>
        <div class="row push muted">{aside}</div>
      </div>
      {children}
    </section>
  );
}

interface TileProps {
  readonly label: ComponentChildren;
  readonly tone?: Tone;
  readonly note?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** One figure in a `<dl class="tiles">`. */
export function Tile({ label, tone, note, children }: TileProps): VNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd class="value figure clip" data-tone={tone}>
        {children}
      </dd>
      {note && <dd class="clip">{note}</dd>}
    </div>
  );
}

/** Leaves out the facts without a value. */
export function Facts({ facts }: { facts: ReadonlyArray<readonly [string, ComponentChildren]> }): VNode {
  return (
    <dl class="facts card-body">
      {facts
        .filter(([, value]) => value !== undefined && value !== false)
        .flatMap(([name, value]) => [<dt key={name}>{name}</dt>, <dd key={`${name}=`}>{value}</dd>])}
    </dl>
  );
}

interface Segment {
  readonly label: string;
  readonly href: string;
  readonly current: boolean;
}

export function Segments({ label, segments }: { label: string; segments: readonly Segment[] }): VNode {
  return (
    <nav class="segments" aria-label={label}>
      {segments.map((segment) => (
        <a key={segment.label} href={segment.href} aria-current={segment.current}>
          {segment.label}
        </a>
      ))}
    </nav>
  );
}

/** For an element of class `linked`: a click anywhere in it follows its `data-row` link. */
export function followRow({ target, currentTarget }: MouseEvent): void {
  if (!(target instanceof Element && currentTarget instanceof Element)) return;
  if (target.closest('a, button, dialog') || getSelection()?.type === 'Range') return;
  currentTarget.querySelector<HTMLElement>('[data-row]')?.click();
}
