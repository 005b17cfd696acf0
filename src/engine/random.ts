/** Uniform on [0, 1), with 32 random bits. */
export type Random = () => number;

/** A counter passed through an integer mixer, so that a seed gives the same stream on every machine. */
export function seededRandom(seed: string): Random {
  let counter = 0x811c9dc5;
  for (let index = 0; index < seed.length; index++)
    counter = Math.imul(counter ^ seed.charCodeAt(index), 0x01000193);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** Exactly uniform on 0 … limit − 1. */
export function randomBelow(limit: bigint, random: Random): bigint {
  const bits = limit.toString(2).length;
  for (;;) {
    let drawn = 0n;
    for (let have = 0; have < bits; have += 32) drawn = (drawn << 32n) | BigInt(random() * 2 ** 32);
    drawn = BigInt.asUintN(bits, drawn);
    if (drawn < limit) return drawn;
  }
}
