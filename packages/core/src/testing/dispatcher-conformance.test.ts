import { describe, it } from 'vitest';
import { memoryDispatcher } from '../ports/memory-dispatcher.ts';
import { dispatcherConformance } from './dispatcher-conformance.ts';

describe.concurrent('memoryDispatcher', () => {
  for (const { name, run } of dispatcherConformance(memoryDispatcher)) it(name, run);
});

const changing = (change) => (dispatcher, context) => {
  const session = dispatcher.open(context);
  return { ...session, ...change(session) };
};

it.concurrent.for(
  [
    ['reorders', 'in order', changing((s) => ({ send: (runs) => s.send(runs.toReversed()) }))],
    ['ignores the limit', 'up to the limit', changing((s) => ({ receive: (_, run) => s.receive(99, run) }))],
    ['does not wait to drain', 'drains:', changing((s) => ({ drain: async () => s.close() }))],
    ['goes on when closed', 'once it is closed', changing(() => ({ close() {} }))],
    [
      'mixes namespaces',
      'namespaces',
      (dispatcher, context) => dispatcher.open({ ...context, namespace: '' }),
    ],
  ].map(([fault, name, open]) => ({ fault, name, open })),
)('fails a dispatcher that $fault', async ({ name, open }, { expect }) => {
  const create = () => {
    const dispatcher = memoryDispatcher();
    return { open: (context) => open(dispatcher, context) };
  };
  const check = dispatcherConformance(create).find((each) => each.name.includes(name));
  await expect(check.run()).rejects.toMatchObject({ code: 'ERR_ASSERTION' });
});
