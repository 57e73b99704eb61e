import { randomBytes } from 'node:crypto';
import { DEFAULT_HISTORY, type Store } from '../ports/store.ts';
import { systemClock } from '../time/clock.ts';
import type { ConformanceCheck } from './check.ts';
import type { FakeClock } from './fake-clock.ts';
import { CATALOGUE_CHECKS } from './store-checks/catalogue.ts';
import { FIGURES_CHECKS } from './store-checks/figures.ts';
import type { Replica } from './store-checks/fixtures.ts';
import { HISTORY_CHECKS } from './store-checks/history.ts';
import { SETTINGS_CHECKS } from './store-checks/settings.ts';
import { STATE_CHECKS } from './store-checks/state.ts';
import { expiryChecks, TRAIL_CHECKS } from './store-checks/trails.ts';

/**
 * What every `Store` must do. Each check opens one store from `create` as several replicas, in a namespace of its
 * own, so checks can run concurrently. `history` is the store's quota per job, if that is not 100. For a store
 * that goes by the scheduler's clock, a fake `clock` adds the check that trails expire.
 *
 * @example
 * for (const { name, run } of storeConformance(() => myStore())) it(name, run);
 */
export function storeConformance(
  create: () => Store | Promise<Store>,
  options: { readonly history?: number; readonly clock?: FakeClock } = {},
): ConformanceCheck[] {
  const { history = DEFAULT_HISTORY, clock } = options;
  const checks = {
    ...SETTINGS_CHECKS,
    ...CATALOGUE_CHECKS,
    ...HISTORY_CHECKS,
    ...FIGURES_CHECKS,
    ...TRAIL_CHECKS,
    ...(clock && expiryChecks(clock)),
    ...STATE_CHECKS,
  };

  return Object.entries(checks).map(([name, check]) => ({
    name,
    async run() {
      const store = await create();
      const id = randomBytes(6).toString('hex');
      const joined: Replica[] = [];

      function join(namespace = 'a'): Replica {
        let wakes = 0;
        const session = store.open({
          namespace: `check-${id}-${namespace}`,
          replica: `replica-${joined.length}`,
          clock: clock ?? systemClock,
          wake: () => void wakes++,
          warn() {},
        });
        const replica = { session, wakes: () => wakes };
        joined.push(replica);
        return replica;
      }

      try {
        await check({ quota: history, join, open: (namespace) => join(namespace).session });
      } finally {
        for (const { session } of joined) session.close();
      }
    },
  }));
}
