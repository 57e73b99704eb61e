export { type Admin, createAdmin } from './admin.ts';
export type { AdminOptions, AdminRole } from './options.ts';
