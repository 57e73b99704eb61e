import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createSecureContext } from 'node:tls';
import { SolocronError } from '@solocron/core';
import { show, toError } from '@solocron/core/internal';
import { decoded } from '../decoded.ts';
import type { FileJob, JobFile } from '../job-file/job-file.ts';
import { registerSecret } from '../secrets.ts';
import { suggest } from '../suggest.ts';
import { checkExpression, expressionsIn, outline, valuesIn } from './expressions.ts';
import { OURS } from './names.ts';
import type { MqttSection } from './schema.ts';
import { checkTopic } from './topics.ts';

function checkJob({ name, fields: { mqtt, when } }: FileJob, { values, allow }: MqttSection): void {
  if (name.startsWith(OURS)) throw new Error(`names that start with "${OURS}" are taken, use another`);
  if (mqtt) checkTopic(outline(mqtt.topic));
  const known = Object.keys(values);
  for (const source of [...(when ? [when] : []), ...expressionsIn(mqtt)]) {
    checkExpression(source, 'file');
    const unknown = valuesIn(source).find((name) => !known.includes(name));
    // Where messages may define values, it can still come.
    if (unknown === undefined || allow.subscribe.length > 0) continue;
    const advice = known.length > 0 ? suggest(unknown, known) : 'declare it under "mqtt.values"';
    throw new Error(`unknown value ${show(unknown)}, ${advice}`);
  }
}

function placing<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new SolocronError('INVALID_JOB', `${place}: ${toError(error).message}`);
  }
}

/** Checks what the schema cannot. Gives the file with the text of each PEM file in place of its path. */
export function checkMqtt(path: string, file: JobFile, section: MqttSection): JobFile {
  for (const password of [section.password, decoded(new URL(section.url).password)])
    if (password) registerSecret(password);
  for (const [index, job] of file.jobs.entries())
    placing(`${file.placeOf(index)}: job ${show(job.name)}`, () => checkJob(job, section));
  const [ca, cert, key] = (['ca', 'cert', 'key'] as const).map((name) =>
    placing(`${path}: mqtt.${name}`, () => {
      const given = section[name];
      if (given?.includes('-----BEGIN')) throw new Error('use the path of a PEM file, not its text');
      const pem = given && readFileSync(resolve(path, '..', given), 'utf8');
      if (pem?.includes('-----BEGIN') === false) throw new Error(`${given} is not in PEM, convert it`);
      return pem;
    }),
  );
  if (cert) placing(`${path}: mqtt.cert and mqtt.key`, () => createSecureContext({ cert, key }));
  return { ...file, mqtt: { ...section, ca, cert, key } };
}
