import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Heap } from './heap.ts';

it('always gives the least item, however pushes and pops are mixed', () => {
  const steps = fc.array(fc.option(fc.nat(30), { freq: 3 }), { maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(steps, (items) => {
      const heap = new Heap<number>((a, b) => a < b);
      const sorted: number[] = [];
      for (const item of items) {
        if (item === null) {
          expect(heap.pop()).toBe(sorted.shift());
        } else {
          heap.push(item);
          sorted.push(item);
          sorted.sort((a, b) => a - b);
        }
        expect([heap.size, heap.peek()]).toEqual([sorted.length, sorted[0]]);
      }
    }),
    { seed: 1, numRuns: 50 },
  );
});

it('is empty once cleared', () => {
  const heap = new Heap<number>((a, b) => a < b);
  heap.push(1);
  heap.clear();
  expect([heap.size, heap.peek(), heap.pop()]).toEqual([0, undefined, undefined]);
});
