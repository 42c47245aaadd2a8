/** Draws an integer from 0 to bound − 1. */
export type Random = (bound: number) => number;

/** The sfc32 generator. Seeded, so that sizes, layouts and presets repeat exactly. */
export function seededRandom(seed: number): Random {
  const state = Int32Array.of(0x9e3779b9, 0x243f6a88, seed, 1);
  const draw: Random = (bound) => {
    const output = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + output;
    return Math.floor(((output >>> 0) / 2 ** 32) * bound);
  };
  for (let i = 0; i < 16; i++) draw(1);
  return draw;
}

export function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const rest = [...items];
  return items.map(() => rest.splice(random(rest.length), 1)[0]);
}
