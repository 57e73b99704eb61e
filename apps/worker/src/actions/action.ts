import type { Outgoing } from '../mqtt/schema.ts';
import type { CommandAction } from './command.ts';
import type { HttpAction } from './http.ts';
import type { ModuleAction } from './module.ts';

/** What a job of a file does, as data. */
export type Action = CommandAction | HttpAction | ModuleAction | { readonly mqtt: Outgoing };
