import type { MonitorSource } from '@solocron/core';

/** The jobs of a namespace that are damaged now. No event tells of a repair, so it asks, but only while there are any. */
export class DamagedJobs {
  readonly names: Set<string> = new Set();
  #asking = false;

  /** Drops the jobs that have been repaired. Never rejects. */
  async refresh(source: MonitorSource): Promise<void> {
    if (this.#asking || this.names.size === 0) return;
    this.#asking = true;
    const names = [...this.names];
    try {
      const health = await source.health(names);
      for (const [index, name] of names.entries())
        if (health[index] && !health[index].damaged) this.names.delete(name);
    } catch {
      // A backend that fails is counted, and logged, by the calls that runs depend on.
    } finally {
      this.#asking = false;
    }
  }
}
