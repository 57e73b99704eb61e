import { writeFile } from 'node:fs/promises';
import { parse } from 'yaml';
import { describeFlags, type Flag, readArguments, usageError } from '../flags.ts';
import { FILE_FLAGS, readTimezone } from '../job-file/file-flags.ts';
import { jsonSchemaText } from '../job-file/json-schema.ts';
import { print } from '../output.ts';
import { template } from './template.ts';

const FLAGS = {
  timezone: { ...FILE_FLAGS.timezone, help: "The file's zone, default UTC" },
  schema: { help: 'Write no file, and print the JSON Schema for editors' },
} satisfies Record<string, Flag>;

const HELP: string = `Write a job file to start from: jobs.yaml, or FILE. It never overwrites one.

Usage: solocron init [FILE] [options]

Options:
${describeFlags(FLAGS)}

Examples:
  solocron init --timezone Europe/Berlin
  solocron init jobs.json
  solocron init --schema > job-file.schema.json

Exits with 1 if the file exists or cannot be written.
`;

const PROBLEMS: Readonly<Record<string, string>> = {
  EEXIST: 'exists already, name another file: solocron init other.yaml',
  ENOENT: 'its folder does not exist, create it',
  EACCES: 'this user may not write there',
  EROFS: 'the folder is read-only',
};

/** `solocron init` */
export async function main(args: readonly string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return print(HELP);
  const { flags, positionals } = readArguments(FLAGS, args, process.env);
  if (positionals.length > (flags.schema ? 0 : 1))
    throw usageError('too many arguments, use: solocron init [FILE], or solocron init --schema > FILE');
  if (flags.schema) return print(jsonSchemaText());

  const [path = 'jobs.yaml'] = positionals;
  const yaml = template(flags.timezone ? readTimezone(flags.timezone) : 'UTC');
  const text = /\.json$/i.test(path) ? `${JSON.stringify(parse(yaml), null, 2)}\n` : yaml;
  await writeFile(path, text, { flag: 'wx' }).catch(({ code = '', message }: NodeJS.ErrnoException) => {
    throw usageError(`${path}: ${PROBLEMS[code] ?? message}`);
  });
  print(`Wrote ${path}. Next:\n  solocron check ${path}\n  solocron run ${path}\n`);
}
