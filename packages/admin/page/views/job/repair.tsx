import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { call } from '../../data/client.ts';
import type { Job } from '../../data/types.ts';
import { Action } from '../../ui/action.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { toast } from '../../ui/toasts.tsx';

/** The button for a damaged job, and its dialog. */
export function Repair({ job: { name }, kind }: { job: Job; kind?: 'primary' }): VNode {
  const [open, setOpen] = useState(false);
  async function repair(): Promise<void> {
    const { repaired } = await call('repair', { params: { name } });
    toast(repaired ? `Repaired ${name}` : `${name} needs no repair`);
  }
  return (
    <>
      <Action icon="wrench" label="Repair" kind={kind} onClick={() => setOpen(true)} />
      {open && (
        <FormDialog title={`Repair ${name}`} verb="Repair" onSubmit={repair} onClose={() => setOpen(false)}>
          <p>
            What can still be read is kept, and the job goes on unless it is paused. Runs that may have
            started are reported as missed, and are not started again.
          </p>
        </FormDialog>
      )}
    </>
  );
}
