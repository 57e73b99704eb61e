// How the commands answer. Their reader may leave early, as in `solocron runs | head`. They then go on unheard,
// since the exit code still has to tell how they ended.
import { printable, printableJson } from './log/terminal.ts';

function allowLeaving(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

function write(stream: NodeJS.WriteStream, text: string): void {
  if (stream.listenerCount('error', allowLeaving) === 0) stream.prependListener('error', allowLeaving);
  stream.write(text);
}

/** For a command that has no other purpose than to be read, and might go on for hours. */
export function exitWhenUnread(): void {
  process.stdout.once('error', () => process.exit());
}

export function print(text: string): void {
  write(process.stdout, text);
}

export function printLine(text: string): void {
  print(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  print(`${printableJson(JSON.stringify(value, null, 2))}\n`);
}

/** For the person, and not for the program that reads standard output. */
export function remark(text: string): void {
  write(process.stderr, `${printable(text)}\n`);
}
