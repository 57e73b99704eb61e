// `{{ params.day }}` and `{{ run.id }}` in a request. They are filled into values, never into syntax.
import { PermanentError } from '@solocron/core';
import { mapTexts, textsIn } from '../json-tree.ts';
import { asText } from './variables.ts';

/** What placeholders stand for, by their whole name such as `run.id`. */
export type Values = ReadonlyMap<string, unknown>;

const NAME = String.raw`((?:params|run)\.[\w-]+)`;
const PLACEHOLDER: RegExp = new RegExp(String.raw`\{\{ *${NAME} *\}\}`, 'g');
const ALONE: RegExp = new RegExp(`^${PLACEHOLDER.source}$`);
/** As a URL spells one. */
const IN_URL: RegExp = new RegExp(String.raw`(?:\{|%7B){2}(?:%20)*${NAME}(?:%20)*(?:\}|%7D){2}`, 'g');

export function valuesOf(groups: { readonly run: object; readonly params?: object }): Values {
  return new Map(
    Object.entries(groups).flatMap(([group, values]) =>
      Object.entries(values).map(([name, value]) => [`${group}.${name}`, value] as const),
    ),
  );
}

/** The names of the placeholders anywhere in `data`. */
export function placeholdersIn(data: unknown): string[] {
  const [texts, pattern] = data instanceof URL ? [[data.href], IN_URL] : [textsIn(data), PLACEHOLDER];
  return texts.flatMap((text) => Array.from(text.matchAll(pattern), ([, name = '']) => name));
}

/** A placeholder that stands alone keeps its value's type, and takes its key with it when there is no value. */
export function fillData(data: unknown, values: Values): unknown {
  return mapTexts(data, (text) => {
    const alone = ALONE.exec(text)?.[1];
    return alone ? values.get(alone) : text.replace(PLACEHOLDER, (_, name) => asText(values.get(name)));
  });
}

/** Names with one value or several, as a query, a form and headers have them. */
export type Pairs = Readonly<Record<string, string | readonly string[]>>;

export function fillPairs(pairs: Pairs | undefined, values: Values): Array<[string, string]> {
  return Object.entries(pairs ?? {}).flatMap(([name, texts]) =>
    [texts].flat().flatMap((text): Array<[string, string]> => {
      const value = fillData(text, values);
      return value === undefined ? [] : [[name, asText(value)]];
    }),
  );
}

export function fillUrl(url: URL, values: Values): URL {
  const fill = (text: string): string =>
    text.replace(IN_URL, (_, name) => encodeURIComponent(Buffer.from(asText(values.get(name))).toString()));
  const segments = url.pathname.split('/').map((segment) => {
    const filled = fill(segment);
    // "/users/.." and "/users/" are other resources than "/users/NAME", and no escape changes that.
    if (filled === segment || !/^(\.|%2e){0,2}$/i.test(filled)) return filled;
    const [name] = Array.from(segment.matchAll(IN_URL), (match) => match[1]);
    throw new PermanentError(`${name} is part of the URL's path, and cannot be empty, "." or ".."`);
  });
  return Object.assign(new URL(url), { pathname: segments.join('/'), search: fill(url.search) });
}
