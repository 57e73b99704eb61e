// What a name has to be like for its value to count as a secret, here and in the worker's log.

/** The source of a regular expression. */
export const SECRET_WORDS =
  'passw[a-z]{0,4}|passphrase|secret|token|(?:api|access|private|secret)[-_. ]?key|credentials?|authorization|cookie|signature|hook[-_. ]?url';
const SECRET_NAME: RegExp = new RegExp(
  `${SECRET_WORDS}|(^|[_-])(key|pass|auth|dsn|pat|sig)($|[_-])|[_-]pwd$`,
  'i',
);
/** Such a variable says where a secret is, or how it is used. */
const ABOUT_A_SECRET: RegExp = /_(file|path|dir|sock|id|name|type|enabled|ttl)$/i;
/** By its last word: `accessToken` is a secret, and `tokenCount` and `cache_key` are not. */
const SECRET_FIELD: RegExp = new RegExp(`(${SECRET_WORDS})$`, 'i');

/** Of a variable, a header or a param. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && !ABOUT_A_SECRET.test(name);
}

/** Of a field in what a task logs. It is stricter, since most of those are harmless. */
export function isSecretField(name: string): boolean {
  return SECRET_FIELD.test(name);
}
