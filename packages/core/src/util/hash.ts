/**
 * A stable 32-bit hash (FNV-1a, then mixed). Replicas of different versions must agree on it, since it
 * decides instants: never change it.
 */
export function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return mix(value);
}

/** Spreads each bit of a 32-bit value over the whole result (MurmurHash3's finaliser). */
export function mix(value: number): number {
  const a = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
  return (b ^ (b >>> 16)) >>> 0;
}
