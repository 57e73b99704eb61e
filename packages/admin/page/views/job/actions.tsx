import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { call } from '../../data/client.ts';
import { fleetTime } from '../../data/clock.ts';
import { go } from '../../data/route.ts';
import type { Job } from '../../data/types.ts';
import { capital, DAY, HOUR, MINUTE } from '../../text/format.ts';
import { Action } from '../../ui/action.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field, textOf } from '../../ui/form.tsx';
import { toast } from '../../ui/toasts.tsx';
import { CancelRun } from '../run/cancel.tsx';
import { Repair } from './repair.tsx';
import { type JobDialogProps, TriggerDialog } from './trigger.tsx';

const PAUSES = [
  [0, 'Until it is resumed'],
  [15 * MINUTE, 'For 15 minutes'],
  [HOUR, 'For an hour'],
  [8 * HOUR, 'For 8 hours'],
  [DAY, 'For a day'],
  [7 * DAY, 'For a week'],
] as const;

const DIALOGS = {
  trigger: TriggerDialog,
  pause: PauseDialog,
  backfill: BackfillDialog,
  remove: RemoveDialog,
};

export function Actions({ job }: { job: Job }): VNode {
  const [open, setOpen] = useState<keyof typeof DIALOGS>();
  const Open = open && DIALOGS[open];

  // A saved job whose text is unreadable has neither field, and removing it is the way out.
  const removable = job.saved || (job.problem && job.schedule === undefined && job.replicas.length === 0);

  function resume(): void {
    call('resume', { params: { name: job.name } }).then(
      () => toast(`Resumed ${job.name}`),
      (error: Error) => toast(capital(error.message), 'bad'),
    );
  }

  return (
    <div class="row wrap">
      {/* It comes and goes, which on a phone would move the others from under a finger. */}
      <div class="from-tablet">
        <CancelRun run={job.open.length === 1 ? job.open[0] : undefined} />
      </div>
      {removable && <Action icon="trash" label="Remove" kind="danger" onClick={() => setOpen('remove')} />}
      {job.schedule && !job.problem && (
        <Action icon="history" label="Backfill" onClick={() => setOpen('backfill')} />
      )}
      {(job.schedule || job.paused) && (
        <Action
          icon={job.paused ? 'play' : 'pause'}
          label={job.paused ? 'Resume' : 'Pause'}
          shortcut="p"
          onClick={job.paused ? resume : () => setOpen('pause')}
        />
      )}
      {job.problem ? (
        <Repair job={job} kind="primary" />
      ) : (
        <Action icon="play" label="Run now" kind="primary" shortcut="r" onClick={() => setOpen('trigger')} />
      )}
      {Open && <Open job={job} onClose={() => setOpen(undefined)} />}
    </div>
  );
}

function PauseDialog({ job: { name }, onClose }: JobDialogProps): VNode {
  async function pause(fields: FormData): Promise<void> {
    const length = Number(textOf(fields, 'length'));
    const until = length ? new Date(fleetTime() + length).toISOString() : undefined;
    await call('pause', { params: { name }, body: { until } });
    toast(`Paused ${name}`);
  }
  return (
    <FormDialog title={`Pause ${name}`} verb="Pause" onSubmit={pause} onClose={onClose}>
      <Field
        label="How long"
        hint="Runs that are going on finish. Those that fall in the pause are not caught up."
      >
        {(ties) => (
          <select {...ties} name="length">
            {PAUSES.map(([ms, label]) => (
              <option key={ms} value={ms}>
                {label}
              </option>
            ))}
          </select>
        )}
      </Field>
    </FormDialog>
  );
}

function BackfillDialog({ job: { name }, onClose }: JobDialogProps): VNode {
  async function backfill(fields: FormData): Promise<void> {
    const instant = (field: string): string => new Date(textOf(fields, field)).toISOString();
    await call('backfill', { params: { name }, body: { from: instant('from'), to: instant('to') } });
    toast(`Backfilling ${name}`);
  }
  return (
    <FormDialog title={`Backfill ${name}`} verb="Backfill" onSubmit={backfill} onClose={onClose}>
      <p class="muted">
        Runs the job once for each time that it was due in the range, one after another. Times are in your
        zone, {Intl.DateTimeFormat().resolvedOptions().timeZone}.
      </p>
      {['from', 'to'].map((field) => (
        <Field key={field} label={capital(field)}>
          {(ties) => <input {...ties} name={field} type="datetime-local" max="9999-12-31T23:59" required />}
        </Field>
      ))}
    </FormDialog>
  );
}

function RemoveDialog({ job: { name }, onClose }: JobDialogProps): VNode {
  async function remove(): Promise<void> {
    await call('unsave', { params: { name } });
    toast(`Removed ${name}`);
    go('#/jobs');
  }
  return (
    <FormDialog title={`Remove ${name}`} verb="Remove for good" onSubmit={remove} onClose={onClose}>
      <p>This deletes the saved job, with its history and state. It cannot be undone.</p>
    </FormDialog>
  );
}
