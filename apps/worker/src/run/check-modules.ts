import { SolocronError } from '@solocron/core';
import { Mask, secretsIn } from '../actions/mask.ts';
import { loadFunction } from '../actions/module.ts';
import type { JobFile } from '../job-file/job-file.ts';
import { registeredSecrets } from '../secrets.ts';

/** Finds a module that is broken now, and not when its job is first due. */
export async function checkModules(file: JobFile): Promise<void> {
  for (const [index, { action }] of file.jobs.entries()) {
    if (!('module' in action)) continue;
    await loadFunction(action).catch(({ message }: Error) => {
      const text = new Mask([...registeredSecrets(), ...secretsIn(process.env)]).text(message);
      throw new SolocronError('INVALID_JOB', `${file.placeOf(index)}: ${text}`);
    });
  }
}
