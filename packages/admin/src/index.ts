export { type Admin, createAdmin } from './admin.ts';
export type { AdminOptions } from './options.ts';
export type { AdminRole } from './security/tokens.ts';
