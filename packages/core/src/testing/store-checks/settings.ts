import assert from 'node:assert/strict';
import { STORE_BATCH, type StoreSession, type StoreSetting } from '../../ports/store.ts';
import { type Checks, inBatches, ODD_NAMES, times } from './fixtures.ts';

const MAX_PAGES = 1000;

/** A copy of the settings, kept as a scheduler keeps it. */
class Reader {
  readonly copy: Map<string, string> = new Map();
  readonly #session: StoreSession;
  #position: string | undefined;

  constructor(session: StoreSession) {
    this.#session = session;
  }

  /** Reads until there is no more, and gives what came. `between` happens between the first page and the next. */
  async sync(
    between?: () => Promise<void>,
  ): Promise<{ reset: boolean; came: Map<string, string | undefined> }> {
    const came = new Map<string, string | undefined>();
    let reset = false;
    for (let page = 0; page < MAX_PAGES; page++) {
      const changes = await this.#session.changes(this.#position);
      if (changes.reset) this.copy.clear();
      reset ||= changes.reset;
      this.#position = changes.position;
      for (const [key, value] of changes.settings) {
        came.set(key, value);
        if (value === undefined) this.copy.delete(key);
        else this.copy.set(key, value);
      }
      if (page === 0 && between) await between();
      else if (!changes.more) return { reset, came };
    }
    assert.fail(`there were still more changes after ${MAX_PAGES} pages`);
  }
}

const many = (count: number, value: string | undefined): StoreSetting[] =>
  times(count, (n) => [`key ${n}`, value]);

export const SETTINGS_CHECKS: Checks = {
  async 'gives a newcomer all settings, also when their writer has left'({ open }) {
    const writer = open();
    await writer.put([['kept', '1']]);
    await writer.put(Object.entries({ kept: '2', empty: '', gone: '3' }));
    await writer.put([['gone', undefined]]);
    writer.close();
    const reader = new Reader(open());
    await reader.sync();
    assert.deepEqual(reader.copy, new Map(Object.entries({ kept: '2', empty: '' })));
  },

  async 'gives only the settings that changed after a position, deletions included'({ open }) {
    const [writer, reader] = [open(), new Reader(open())];
    const follows = async (changed: Record<string, string | undefined>): Promise<void> => {
      await writer.put(Object.entries(changed));
      assert.deepEqual(await reader.sync(), { reset: false, came: new Map(Object.entries(changed)) });
    };
    await reader.sync();
    await follows({ a: '1', b: '1', c: '1' });
    await follows({ b: '2', c: undefined });
    await follows({});
    await follows({ c: '' });
  },

  async 'gives the same changes again to a reader whose reply was lost'({ open }) {
    const session = open();
    const { position } = await session.changes(undefined);
    await session.put([['a', '1']]);
    for (let read = 0; read < 2; read++)
      assert.deepEqual((await session.changes(position)).settings, [['a', '1']]);
  },

  async 'misses no setting that changes between two pages'({ open }) {
    const [writer, reader] = [open(), new Reader(open())];
    await inBatches(many(3 * STORE_BATCH, 'old'), (batch) => writer.put(batch));
    const changed = many(3 * STORE_BATCH, 'new').map(
      ([key], n): StoreSetting => [key, n % 2 ? 'new' : undefined],
    );
    await reader.sync(() => inBatches(changed, (batch) => writer.put(batch)));
    assert.deepEqual(reader.copy, new Map(changed.filter(([, value]) => value)));
  },

  async 'tells a reader that is far behind of a deletion, or resets it'({ open }) {
    const [writer, reader] = [open(), new Reader(open())];
    await writer.put(Object.entries({ kept: '1', gone: '1' }));
    await reader.sync();
    await writer.put([['gone', undefined]]);
    for (let round = 0; round < 42; round++) await writer.put(many(STORE_BATCH, round % 2 ? undefined : '1'));
    await reader.sync();
    assert.deepEqual(reader.copy, new Map([['kept', '1']]));
  },

  async 'applies each of two puts that race as a whole'({ open }) {
    const [a, b, reader] = [open(), open(), new Reader(open())];
    await Promise.all([a.put(many(STORE_BATCH, 'a')), b.put(many(STORE_BATCH, 'b').reverse())]);
    await reader.sync();
    assert.equal(reader.copy.size, STORE_BATCH);
    assert.equal(new Set(reader.copy.values()).size, 1, 'the settings are a mixture of both puts');
  },

  async 'wakes every replica after a put, unless it is polled'({ join }) {
    const replicas = [join(), join()] as const;
    const { poll } = replicas[0].session;
    assert(poll > 0, `poll is ${poll}`);
    if (poll !== Infinity) return;
    for (const { session } of replicas) await session.changes(undefined);
    const before = replicas.map(({ wakes }) => wakes());
    const woken = (): boolean => replicas.every(({ wakes }, n) => wakes() !== before[n]);
    await replicas[0].session.put([['a', '1']]);
    for (let waits = 0; waits < 100 && !woken(); waits++)
      await new Promise((resolve) => setTimeout(resolve, 10));
    assert(woken(), 'a replica was not woken within a second');
  },

  async 'takes any text as the key and the value of a setting'({ open }) {
    const [writer, follower, newcomer] = [open(), new Reader(open()), new Reader(open())];
    const settings = ODD_NAMES.map((name): StoreSetting => [name, name.repeat(300)]);
    await follower.sync();
    await writer.put(settings);
    for (const reader of [follower, newcomer]) {
      await reader.sync();
      assert.deepEqual(reader.copy, new Map(settings));
    }
  },
};
