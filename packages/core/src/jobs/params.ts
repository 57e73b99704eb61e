import { closest } from '../model/option-reader.ts';
import { SolocronError, show } from '../util/errors.ts';
import type { JobInput } from './definition.ts';

export const MAX_PARAMS_BYTES = 16_384;
export const MAX_STATE_BYTES = 262_144;

function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not a comparison with our Object.prototype: a test runner may have made the value in another realm.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** JSON text for a value that will come back as it went in. `what` names the value in the error. */
export function toJson(value: unknown, what: string, maxBytes: number): string {
  const refuse = (problem: string): SolocronError => new SolocronError('INVALID_DATA', `${what} ${problem}`);
  function keep(this: Record<string, unknown>, key: string, converted: unknown): unknown {
    const item = this[key];
    const plain = item === null || ['string', 'boolean'].includes(typeof item) || Number.isFinite(item);
    const omitted = item === undefined && key !== '' && !Array.isArray(this);
    if (plain || omitted || Array.isArray(item) || isPlainObject(item)) return converted;
    const where = key === '' ? 'is' : `has, at ${show(key)},`;
    throw refuse(
      `${where} ${show(item)}, use only objects, lists, text, finite numbers, true, false and null`,
    );
  }
  let text: string;
  try {
    text = JSON.stringify(value, keep);
  } catch (error) {
    throw error instanceof SolocronError
      ? error
      : refuse('refers to itself or is nested too deeply, use plain JSON');
  }
  const bytes = Buffer.byteLength(text);
  if (bytes > maxBytes) throw refuse(`takes ${bytes} bytes as JSON, use at most ${maxBytes}`);
  return text;
}

/** A trigger's params over the job's own: key by key when both are objects. */
export function mergeParams(own: unknown, given: unknown): unknown {
  if (given === undefined) return own;
  return isPlainObject(own) && isPlainObject(given) ? { ...own, ...given } : given;
}

export function inputDefaults(inputs: readonly JobInput[]): Record<string, unknown> {
  return Object.fromEntries(
    inputs.flatMap((it) => (it.default === undefined ? [] : [[it.name, it.default]])),
  );
}

/** Throws unless `params` are what the job's `inputs` ask for. */
export function checkInputs(job: string, inputs: readonly JobInput[], params: unknown = {}): void {
  const names = inputs.map(({ name }) => name);
  const refuse = (problem: string): SolocronError =>
    new SolocronError('INVALID_DATA', `job ${show(job)}: ${problem}`);
  const accepted = names.length > 0 ? `use ${names.map(show).join(', ')}` : 'it takes none';
  if (!isPlainObject(params)) throw refuse(`params are ${show(params)}, not an object: ${accepted}`);
  for (const key of Object.keys(params)) {
    const close = closest(key, names);
    if (!names.includes(key))
      throw refuse(`unknown param ${show(key)}, ${close ? `did you mean ${show(close)}?` : accepted}`);
  }
  const missing = inputs.find(
    (it) => it.required && (Object.hasOwn(params, it.name) ? params[it.name] : it.default) === undefined,
  );
  if (missing) throw refuse(`param ${show(missing.name)} is required`);
}
