// What MQTT keeps in the fleet is jobs, and these are their names.

export const OURS = 'mqtt:';
/** The job that takes commands and retained messages, one at a time over the fleet. */
export const INBOX = 'mqtt:inbox';
/** The task of every job that a message makes. */
export const TASK = 'mqtt';
/** On the rules and values that messages made, for which each replica subscribes. */
export const LISTENS = 'mqtt-listens';
/** On all that messages made. */
export const MADE = 'mqtt-made';

/** A `feed` says where a value that a message defined comes from, and a `value` its last reading. Neither is ever due. */
export function nameOf(kind: 'timer' | 'rule' | 'feed' | 'value', id: string): string {
  return `${OURS}${kind}:${id}`;
}

/** The id in a name that `nameOf` made. */
export function idOf(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}
