import { mix } from '../util/hash.ts';

/** A number in [0, 1) that depends on nothing but its two integers. It decides instants: never change it. */
export function fractionOf(seed: number, value: number): number {
  return mix(mix(seed ^ Math.floor(value / 2 ** 32)) ^ mix(value | 0)) / 2 ** 32;
}
