import fc from 'fast-check';
import { expect, it } from 'vitest';
import { IndexedSet } from './indexed-set.ts';

const idsOf = (items) => [...items].map(({ id }) => id);

it('holds what a set would, whatever is added, deleted again or cleared', () => {
  const step = fc.tuple(fc.constantFrom('add', 'add', 'delete', 'delete', 'clear'), fc.nat(5));
  const agrees = fc.property(fc.array(step, { minLength: 40 }), (steps) => {
    const [bag, set] = [new IndexedSet(), new Set()];
    const items = Array.from({ length: 6 }, (_, id) => ({ id, place: 0 }));
    for (const [kind, id] of steps) {
      const item = items[id];
      if (kind === 'delete') expect(bag.delete(item)).toBe(set.delete(item));
      else if (kind === 'clear') {
        expect(idsOf(bag.clear()).sort()).toEqual(idsOf(set).sort());
        set.clear();
      } else if (!set.has(item)) for (const each of [bag, set]) each.add(item);
      expect([bag.size, idsOf(bag.all()).sort()]).toEqual([set.size, idsOf(set).sort()]);
    }
  });
  fc.assert(agrees, { seed: 1, numRuns: 50 });
});

it('gives every item in order, while each is deleted', () => {
  const bag = new IndexedSet();
  for (const id of [1, 2, 3]) bag.add({ id, place: 0 });
  expect(idsOf(bag.all().filter((item) => bag.delete(item)))).toEqual([1, 2, 3]);
});
