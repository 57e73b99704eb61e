import { readCatalogue } from '../history/catalogue.ts';
import { checkName } from '../jobs/options.ts';
import type { JobSpec } from '../jobs/spec.ts';
import { DEFAULT_HISTORY } from '../ports/store.ts';
import { DAMAGED_RECORD, runId } from '../protocol/record.ts';
import { damageError } from '../protocol/repair.ts';
import { parseAs } from '../util/shapes.ts';
import type { Client } from './client.ts';
import { type SelectParts, selectKnown } from './select.ts';

/** Tells whether anything of the job was damaged. */
export async function repair(parts: SelectParts & Pick<Client, 'history'>, name: string): Promise<boolean> {
  const { settings, history } = parts;
  checkName(name, 'the name of the job to repair');
  await history.flush();
  const [spec] = (await selectKnown(parts, name, 'repair')) as [JobSpec];
  if (spec.problem && settings.has('saved', name)) throw damageError(name, spec.problem);
  const repaired = [
    await repairRecord(parts, name),
    await repairPause(parts, spec),
    await repairDescription(parts, spec),
    await repairState(parts, name),
  ];
  return repaired.includes(true);
}

async function repairRecord(
  { store, coordinators }: Pick<Client, 'store' | 'coordinators'>,
  name: string,
): Promise<boolean> {
  const [record] = await coordinators.peek([name]);
  if (record !== DAMAGED_RECORD) return false;
  const [[figures], runs] = await store.call((session) =>
    Promise.all([session.figures([name]), session.history(name, DEFAULT_HISTORY)]),
  );
  const { success = 0, failure = 0, timeout = 0, lost = 0, cancelled = 0 } = figures?.counts ?? {};
  // Triggers are in these counts too, so `maxRuns` may be reached early, and never late.
  const count = success + failure + timeout + lost + cancelled;
  const scheduled = runs.filter((run) => run.id === runId(name, { at: run.scheduledAt }));
  const through = Math.max(0, ...scheduled.map((run) => run.through ?? run.scheduledAt));
  const coordinator = coordinators.forName(name);
  coordinator.refresh(name);
  await coordinator.edit(name, () => {}, { count, through });
  return true;
}

async function repairPause(
  { settings, coordinators }: Pick<Client, 'settings' | 'coordinators'>,
  spec: JobSpec,
): Promise<boolean> {
  if (!settings.pauseOf(spec.name)?.damaged) return false;
  await settings.put([settings.pauseSetting(spec, Infinity, coordinators.now())]);
  return true;
}

/** Without the job, this can only leave a blank one. A replica that declares it describes it within a day. */
async function repairDescription(
  { store, coordinators }: Pick<Client, 'store' | 'coordinators'>,
  spec: JobSpec,
): Promise<boolean> {
  const { name, problem: _, ...described } = spec;
  if (!(await readCatalogue(store, [name])).get(name)?.problem) return false;
  await store.call((session) =>
    session.describe([[name, JSON.stringify({ ...described, seenAt: coordinators.now() })]]),
  );
  return true;
}

async function repairState(
  { store, coordinators }: Pick<Client, 'store' | 'coordinators'>,
  name: string,
): Promise<boolean> {
  const text = await store.call((session) => session.getState(name, 0));
  if (!text || parseAs(text, (_): _ is unknown => true) !== undefined) return false;
  const [record] = await coordinators.peek([name]);
  // Empty text is no state. The fence is that of the latest run, which can still set it.
  return store.call((session) => session.setState(name, record?.fence ?? 0, ''));
}
