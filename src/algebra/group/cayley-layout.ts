import type { Point } from '../lattice/layout';
import { mod } from '../numbers';
import { seededRandom } from '../random';
import { span } from './closure';
import type { Group } from './group';

const TRIES = 3000;

/** The group's generators, each after the first exchanged for one of least order, since involutions need fewer edges. */
export function cayleyGenerators(group: Group): readonly number[] {
  const orders = group.elementOrders();
  const byOrder = group.elements().toSorted((a, b) => orders[a] - orders[b]);
  let generators = group.generators();
  for (let i = 1; i < generators.length; i++) {
    const lower = byOrder.find((x) => orders[x] < orders[generators[i]] && span(group, generators.with(i, x)).isFull());
    generators = generators.with(i, lower ?? generators[i]);
  }
  return generators;
}

/** The closed walks that the first generator makes, or the first two in turn if it is an involution. */
function cyclesOf(group: Group, generators: readonly number[]): number[][] {
  const first = generators[0] ?? group.zero;
  const steps = group.negate(first) === first && generators.length > 1 ? generators.slice(0, 2) : [first];
  const walk: number[] = [];
  for (let x = group.zero; !walk.includes(x); x = group.add(x, steps[(walk.length - 1) % steps.length])) walk.push(x);
  const placed = new Set<number>();
  const cycles: number[][] = [];
  for (const start of [group.zero, ...group.elements()]) {
    const cycle = walk.map((x) => group.add(start, x)).filter((x) => !placed.has(x));
    for (const x of cycle) placed.add(x);
    if (cycle.length > 0) cycles.push(cycle);
  }
  return cycles;
}

const polar = (radius: number, turns: number, { x, y }: Point = { x: 0, y: 0 }): Point => ({
  x: x + radius * Math.sin(2 * Math.PI * turns),
  y: y - radius * Math.cos(2 * Math.PI * turns),
});

/** One or two cycles are rings about the centre. More are small polygons that stand in a circle. */
function placesOf(cycles: readonly number[][]): Point[] {
  const places: Point[] = [];
  const small = 0.62 * Math.sin(Math.PI / cycles.length);
  cycles.forEach((cycle, i) =>
    cycle.forEach((x, j) => {
      const turns = j / cycle.length;
      if (cycles.length <= 2)
        places[x] = polar(i === 0 ? 1 : cycle.length > 6 ? 0.62 : 0.45, turns - (cycle.length === 4 ? 1 / 8 : 0));
      else {
        const direction = (i - (cycles.length === 4 ? 0.5 : 0)) / cycles.length;
        places[x] = polar(small, direction + turns, polar(1, direction));
      }
    }),
  );
  return places;
}

function filling(places: Point[]): Point[] {
  const [xs, ys] = (['x', 'y'] as const).map((axis) => {
    const values = places.map((place) => place[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return values.map((value) => (most - least < 1e-9 ? 0 : (2 * value - least - most) / (most - least)));
  });
  return xs.map((x, i) => ({ x, y: ys[i] }));
}

/**
 * Places for the elements in the square from −1 to 1. The cycles of the first generator are regular polygons, which a
 * seeded search turns, reflects and exchanges to make the other edges short.
 */
export function cayleyPlaces(group: Group, generators: readonly number[]): Point[] {
  const cost = (cycles: number[][]): number => {
    const places = placesOf(cycles);
    let sum = 0;
    for (const g of generators)
      for (const [a, { x, y }] of places.entries())
        sum += (x - places[group.add(a, g)].x) ** 2 + (y - places[group.add(a, g)].y) ** 2;
    return sum;
  };
  const random = seededRandom(1);
  let cycles = cyclesOf(group, generators);
  let [now, best, least] = [cost(cycles), cycles, cost(cycles)];
  for (let left = cycles.length > 1 ? TRIES : 0; left > 0; left--) {
    // The first ring stays, with zero at its top.
    const fixed = cycles.length === 2 ? 1 : 0;
    const [i, j] = [0, 1].map(() => fixed + random(cycles.length - fixed));
    const [turn, sense] = [random(cycles[i].length), 2 * random(2) - 1];
    const turned = cycles[i].map((_, k, cycle) => cycles[i][mod(turn + sense * k, cycle.length)]);
    const next = random(3) === 0 && i * j > 0 ? cycles.with(i, cycles[j]).with(j, turned) : cycles.with(i, turned);
    const then = cost(next);
    if (then > now + (3 * left) / TRIES) continue;
    [cycles, now] = [next, then];
    if (now < least - 1e-9) [best, least] = [cycles, now];
  }
  return filling(placesOf(best));
}
