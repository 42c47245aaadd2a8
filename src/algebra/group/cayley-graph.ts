import { range } from '../numbers';
import type { Table } from '../table/table';

/** For each generator g, the map x ↦ x + g on the elements of a group. Element 0 is the zero. */
export type CayleyGraph = readonly ArrayLike<number>[];

/** The elements as a breadth-first walk from zero reaches them, each with the edge that it came by. */
export function walk(graph: CayleyGraph): Map<number, [from: number, generator: number]> {
  const reached = new Map<number, [number, number]>([[0, [0, -1]]]);
  for (const x of reached.keys())
    graph.forEach((step, generator) => reached.has(step[x]) || reached.set(step[x], [x, generator]));
  return reached;
}

/** The whole table, since a + (x + g) = (a + x) + g. */
export function tableOfGraph(graph: CayleyGraph, size: number): Table {
  const entries = new Uint16Array(size * size);
  for (const [b, [from, generator]] of walk(graph)) {
    const step = graph[generator];
    for (let a = 0; a < size; a++) entries[a * size + b] = b === 0 ? a : step[entries[a * size + from]];
  }
  return { size, entries };
}

/** The table of a group with the zero 0 whose sums are slow to work out. Only sums with a few generators are. */
export function groupTable(size: number, add: (a: number, b: number) => number): Table {
  const graph: number[][] = [];
  for (let g = 1, reached = walk(graph); g < size; g++) {
    if (reached.has(g)) continue;
    graph.push(range(size).map((x) => add(x, g)));
    reached = walk(graph);
  }
  return tableOfGraph(graph, size);
}
