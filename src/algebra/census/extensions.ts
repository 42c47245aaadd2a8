import type { EndomorphismMonoid } from './endomorphism-monoid';

/** A π that is known on the set R of all products, and for each other point the values into R that agree with that. */
export interface Core {
  pi: Int32Array;
  outside: readonly number[];
  choices(point: number): Int32Array;
  /** The points of R that lie in the image of no known value. */
  missing: readonly number[];
}

/** One way to set π on an orbit of points. */
interface Setting {
  points: number[];
  values: number[];
}

/** The ways to set π on each orbit of α outside R, with π(αx) = α∘π(x)∘α⁻¹. */
function settingsByOrbit(monoid: EndomorphismMonoid, core: Core, alpha: number): Setting[][] {
  const [move, inverse] = [monoid.map(alpha), monoid.inverse(alpha)];
  const orbits: Setting[][] = [];
  for (const b of core.outside) {
    const points = [b];
    for (let x = move[b]; x !== b; x = move[x]) points.push(x);
    if (points.some((x) => x < b)) continue;
    const settings: Setting[] = [];
    for (const f of core.choices(b)) {
      const values = [f];
      for (let i = 0; i < points.length; i++) values.push(monoid.composeThree(alpha, values[i], inverse));
      if (values.pop() === f) settings.push({ points, values });
    }
    orbits.push(settings);
  }
  return orbits;
}

/** The number whose bit i says whether item i passes the test. */
function bitsOf<Item>(items: readonly Item[], passes: (item: Item) => boolean): bigint {
  let bits = 0n;
  for (let end = items.length; end > 0; end -= 30) {
    const start = Math.max(0, end - 30);
    let word = 0;
    for (let i = end - 1; i >= start; i--) word = (word << 1) | (passes(items[i]) ? 1 : 0);
    bits = (bits << BigInt(end - start)) | BigInt(word);
  }
  return bits;
}

/**
 * The number of ways to extend π from R to Γ that α keeps, and whose products fill R. Every g(b) lies in R, where π is
 * known, so the law π(g(b)) = g∘π(b) ties the other points in pairs only. They are set in turn, and two beginnings are
 * counted together when they leave the same choices for the rest and the same points of R missing.
 */
export function countExtensions(monoid: EndomorphismMonoid, core: Core, alpha: number): bigint {
  const { order, values, identity } = monoid;
  const { pi, missing } = core;
  const orbits = settingsByOrbit(monoid, core, alpha);
  const all = orbits.flat();
  const hits = (f: number, x: number): boolean => f !== identity && monoid.map(f).includes(x);
  function obeys(g: number, { points, values: fs }: Setting): boolean {
    if (g === identity) return true;
    for (let i = 0; i < points.length; i++)
      if (pi[values[g * order + points[i]]] !== monoid.compose(g, fs[i])) return false;
    return true;
  }

  // Sets of settings are bits. α keeps each setting, so its first value stands for all of them.
  const allowedBy = new Map<number, bigint>();
  /** For each set that some value allows, the settings with such a value. Many values allow the same. */
  const allowers = new Map<bigint, bigint>();
  const bits = all.map((_, i) => 1n << BigInt(i));
  all.forEach(({ values: [g] }, i) => {
    const allowed = allowedBy.get(g) ?? bitsOf(all, (other) => obeys(g, other));
    allowedBy.set(g, allowed);
    allowers.set(allowed, (allowers.get(allowed) ?? 0n) | bits[i]);
  });

  // A state has a bit for each setting that can still be chosen, and above those a bit for each point still missing.
  const width = BigInt(all.length);
  let beginnings = new Map([[(1n << (width + BigInt(missing.length))) - 1n, 1n]]);
  let position = 0;
  for (const settings of orbits) {
    const later = (1n << width) - (1n << BigInt(position + settings.length));
    /** For each state that a setting leaves of the full one, the settings that do so. */
    const moves = new Map<bigint, bigint[]>();
    for (const { values: own } of settings) {
      const bit = bits[position++];
      let leaves = allowedBy.get(own[0])!;
      for (const [allowed, those] of allowers) if (!(allowed & bit)) leaves &= ~those;
      if (!(leaves & bit)) continue;
      leaves &= later;
      if (missing.length > 0) leaves |= bitsOf(missing, (x) => !own.some((f) => hits(f, x))) << width;
      if (!moves.get(leaves)?.push(bit)) moves.set(leaves, [bit]);
    }
    const next = new Map<bigint, bigint>();
    for (const [state, count] of beginnings)
      for (const [leaves, alike] of moves) {
        let ways = 0;
        for (const bit of alike) if (state & bit) ways++;
        const left = ways > 0 ? state & leaves : undefined;
        if (left !== undefined) next.set(left, (next.get(left) ?? 0n) + count * BigInt(ways));
      }
    beginnings = next;
  }
  return beginnings.get(0n) ?? 0n;
}
