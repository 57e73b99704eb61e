export { audit, type Expectation, type Fault, type Pause } from './audit.ts';
export { FakeFleet } from './fake-fleet.ts';
export type { MixedFleet, Replica } from './fleet.ts';
export { type JobSpec, linesOf, type Version } from './journal.ts';
export { ProcessFleet } from './process-fleet.ts';
export { createProject, importEntry, UNDER_TEST } from './versions.ts';
