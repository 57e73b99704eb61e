import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { pino } from 'pino';
import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort, isRunning, waitFor } from '../../../../test/support/index.ts';
import type { Action } from './action.ts';
import { taskFor } from './task.ts';

function start(action: Action, id = 'backup@1') {
  const entries = [];
  const controller = new AbortController();
  onTestFinished(() => controller.abort());
  const done = taskFor(action, { env: { PATH: process.env.PATH, GIVEN: 'yes' } })({
    id,
    job: 'backup',
    scheduledAt: new Date(0),
    attempt: 2,
    fence: 7,
    signal: controller.signal,
    log: pino({}, { write: (line) => entries.push(JSON.parse(line)) }),
  });
  return {
    done,
    entries,
    lines: () => entries.filter((entry) => !('exitCode' in entry)).map(({ msg }) => msg),
    abort: () => controller.abort(new Error('time is up')),
  };
}

describe('a command', () => {
  it('is told which run it is', async () => {
    const run = start({ command: 'env | grep -e ^SOLOCRON -e ^GIVEN | sort' });
    await run.done;
    expect(run.lines()).toEqual([
      'GIVEN=yes',
      'SOLOCRON_ATTEMPT=2',
      'SOLOCRON_FENCE=7',
      'SOLOCRON_JOB=backup',
      'SOLOCRON_RUN_ID=backup@1',
      'SOLOCRON_SCHEDULED_AT=1970-01-01T00:00:00.000Z',
    ]);
  });

  it('fails with its exit code and the last thing that it said on stderr', async () => {
    const run = start({ command: 'echo fine; echo first >&2; printf "disk full" >&2; exit 3' });
    await expect(run.done).rejects.toThrow('command exited with code 3: disk full');
    expect(run.entries).toContainEqual(expect.objectContaining({ stream: 'stdout', msg: 'fine' }));
  });

  it('fails when a signal ends it', async () => {
    await expect(start({ command: 'kill -9 $$' }).done).rejects.toThrow('command was ended by SIGKILL');
  });

  it('can open its input and output by name', async () => {
    const run = start({ command: 'cat /dev/stdin > /dev/stdout && echo two > /dev/stderr', stdin: 'one\n' });
    await run.done;
    expect(run.lines().sort()).toEqual(['one', 'two']);
  });

  it('does not wait for input', async () => {
    await expect(start({ command: 'cat' }).done).resolves.toBeUndefined();
  });

  it('runs to its end however much it prints, and fills only so much of the log', async () => {
    const run = start({ command: 'printf "%0300000d\\n" 0; seq 100000' });
    await run.done;
    expect(run.lines()).toHaveLength(1001);
    expect(run.lines()[0]).toBe(`${'0'.repeat(2000)}…`);
    expect(run.lines().at(-1)).toBe('output after 1000 lines is not logged');
  });

  it('is over when its shell is, whatever it left in the background', async () => {
    const run = start({ command: 'sleep 60 & echo $!' });
    await run.done;
    const pid = Number(await waitFor(() => run.lines()[0]));
    expect(isRunning(pid)).toBe(true);
    process.kill(pid);
  });

  it('gets SIGTERM at an abort, and a child that ignores that is killed', async () => {
    const stubborn = `sh -c 'trap "" TERM; echo $$; exec sleep 60'`;
    const run = start({ command: `trap "echo cleaned up; exit 0" TERM; ${stubborn} & wait` });
    const pid = Number(await waitFor(() => run.lines()[0]));
    run.abort();
    await expect(run.done).rejects.toThrow('time is up');
    expect(run.lines()).toContain('cleaned up');
    await waitFor(() => !isRunning(pid));
  });
});

describe('a request', () => {
  async function serve(listener: RequestListener, path = '/') {
    const server = createServer(listener).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    return {
      http: { url: new URL(path, `http://me:secret@127.0.0.1:${server.address().port}`), method: 'POST' },
    };
  }

  it("carries the run's id as its idempotency key, and the URL's credentials", async () => {
    const seen = [];
    const action = await serve((request, response) => response.end(void seen.push(request)), '/ping?a=1');
    await start(action, 'café 5%@1').done;
    const headers = { 'idempotency-key': 'caf%C3%A9%205%25@1', authorization: `Basic ${btoa('me:secret')}` };
    expect(seen).toMatchObject([{ method: 'POST', url: '/ping?a=1' }]);
    expect(seen[0].headers).toMatchObject(headers);
  });

  it.each([
    [503, '503 Service Unavailable'],
    [302, '302 Found, and redirects are not followed: use the final URL'],
  ])('fails on %i, naming no more of the URL than its origin', async (status, text) => {
    const action = await serve(
      (_request, response) => response.writeHead(status).end(),
      '/secret?key=secret',
    );
    await expect(start(action).done).rejects.toThrow(
      new Error(`POST ${action.http.url.origin} answered ${text}`),
    );
  });

  it('fails when nobody listens', async () => {
    const url = new URL(`http://127.0.0.1:${await freePort()}`);
    await expect(start({ http: { url, method: 'GET' } }).done).rejects.toThrow(
      /failed: connect ECONNREFUSED/,
    );
  });

  it('fails when the answer breaks off', async () => {
    const action = await serve((_request, response) => response.write('half', () => response.destroy()));
    await expect(start(action).done).rejects.toThrow('failed: aborted');
  });

  it('hangs up at an abort', async () => {
    let socket = null;
    const run = start(await serve((request) => (socket = request.socket)));
    await waitFor(() => socket);
    run.abort();
    await expect(run.done).rejects.toThrow('time is up');
    await waitFor(() => socket.destroyed);
  });
});
