import { urlOf } from '../../src/api/url.ts';
import { SECOND } from '../text/format.ts';
import { Cell } from './cell.ts';
import type { AnswerOf, BodyOf, Failure, QueryOf, RouteName, Routes, Session } from './types.ts';

/** The compiler holds this to the API's own table. */
const ROUTES = {
  session: 'GET /api/session',
  signIn: 'POST /api/session',
  signOut: 'DELETE /api/session',
  jobs: 'GET /api/jobs',
  job: 'GET /api/jobs/{name}',
  jobRuns: 'GET /api/jobs/{name}/runs',
  runs: 'GET /api/runs',
  run: 'GET /api/runs/{id}',
  trigger: 'POST /api/jobs/{name}/trigger',
  pause: 'POST /api/jobs/{name}/pause',
  resume: 'POST /api/jobs/{name}/resume',
  repair: 'POST /api/jobs/{name}/repair',
  backfill: 'POST /api/jobs/{name}/backfill',
  cancel: 'POST /api/runs/{id}/cancel',
  unsave: 'DELETE /api/jobs/{name}',
} as const satisfies { [Name in RouteName]?: `${Routes[Name]['method']} ${Routes[Name]['path']}` };

const TIMEOUT_MS = 20 * SECOND;

export type Endpoint = keyof typeof ROUTES;

export interface Input<Name extends Endpoint> {
  readonly params?: { readonly name: string } | { readonly id: string };
  readonly query?: QueryOf<Name>;
  readonly body?: BodyOf<Name>;
}

export class ApiError extends Error {
  /** 0 when no answer came. */
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Who is looking. Absent until the server has said. */
export const session = new Cell<Session | undefined>(undefined);

/** Counts the changes made from this page, so that views show them without waiting for an event. */
export const changes = new Cell(0);

/** Rejects with an `ApiError`. */
export async function call<Name extends Endpoint>(
  name: Name,
  input: Input<Name> = {},
): Promise<AnswerOf<Name>> {
  const [method, path = ''] = ROUTES[name].split(' ');
  const response = await fetch(urlOf(path, input.params, { ...(input.query ?? {}) }), {
    method,
    headers: method === 'GET' ? {} : { 'content-type': 'application/json' },
    body: input.body && JSON.stringify(input.body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => {
    throw new ApiError(0, 'The replica that serves this page does not answer.');
  });
  // A proxy in between answers with a page of its own.
  const answer: unknown = await response.json().catch(() => undefined);
  if (response.ok && answer) {
    if (method !== 'GET') changes.set(changes.value + 1);
    return answer as AnswerOf<Name>;
  }
  if (response.status === 401 && session.value) session.set({ role: 'none', auth: session.value.auth });
  const message = (answer as Partial<Failure> | undefined)?.error?.message;
  throw new ApiError(response.status, message ?? `The answer (HTTP ${response.status}) is not Solocron's.`);
}
