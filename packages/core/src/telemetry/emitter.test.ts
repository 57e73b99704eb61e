import { runInNewContext } from 'node:vm';
import { expect, it, vi } from 'vitest';
import { fakeClock } from '../testing/fake-clock.ts';
import { Emitter } from './emitter.ts';

const source = { namespace: 'shop', replica: 'a' };
const [STARTED, STOPPED] = [{ type: 'scheduler.started' }, { type: 'scheduler.stopped' }];
const monitor = (onEvent) => ({ onEvent: vi.fn(onEvent) });
const heard = ({ onEvent }) => onEvent.mock.calls.map(([event]) => event);
const raise = (thrown) => {
  throw thrown;
};

function setUp(...monitors) {
  const log = { error: vi.fn() };
  return { log, emitter: new Emitter(monitors, source, log) };
}

it('hands an event and its source to each monitor in turn, at once', () => {
  const [first, second] = [monitor(), monitor()];
  const { emitter } = setUp(first);
  emitter.add(second);
  const { emit } = emitter;
  emit(STARTED);
  expect(second.onEvent.mock.calls).toEqual([[STARTED, source]]);
  expect(first.onEvent).toHaveBeenCalledBefore(second.onEvent);
  expect(first.onEvent.mock.contexts[0]).toBe(first);
});

it.each([
  ['throws', () => raise(new Error('broken'))],
  ['throws a string', () => raise('broken')],
  ['rejects', async () => raise(new Error('broken'))],
  ['rejects with a promise of another realm', () => runInNewContext('Promise.reject("broken")')],
])('logs each monitor that %s once, and goes on calling all', async (_, onEvent) => {
  const monitors = [monitor(onEvent), monitor(onEvent), monitor()];
  const { emitter, log } = setUp(...monitors);
  emitter.emit(STARTED);
  emitter.emit(STOPPED);
  await fakeClock().advance(0);
  expect(monitors.map(heard)).toEqual(Array(3).fill([STARTED, STOPPED]));
  const line = [
    'broken',
    'a monitor or listener threw on scheduler.started; its later errors are not logged',
  ];
  expect(log.error.mock.calls.map(([{ err }, text]) => [err.message, text])).toEqual([line, line]);
});

it('goes on when the log is what is broken', () => {
  const last = monitor();
  const { emitter, log } = setUp(
    monitor(() => log.error()),
    last,
  );
  log.error.mockImplementation(() => raise(new Error('ENOSPC')));
  emitter.emit(STARTED);
  expect(heard(last)).toEqual([STARTED]);
});

it('applies to the next event what is added or taken off during one', () => {
  const { emitter } = setUp();
  const [next, added] = [monitor(), monitor()];
  const once = monitor(() => {
    takeOff();
    emitter.add(added);
  });
  const takeOff = emitter.add(once);
  emitter.add(next);
  emitter.emit(STARTED);
  emitter.emit(STOPPED);
  expect([once, next, added].map(heard)).toEqual([[STARTED], [STARTED, STOPPED], [STOPPED]]);
});

it('takes off only what that `add` put on, however often it is asked', () => {
  const shared = monitor();
  const { emitter } = setUp(shared);
  const takeOff = emitter.add(shared);
  emitter.add(shared);
  takeOff();
  takeOff();
  emitter.emit(STARTED);
  expect(heard(shared)).toEqual([STARTED, STARTED]);
});
