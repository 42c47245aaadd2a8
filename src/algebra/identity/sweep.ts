import { range } from '../numbers';
import { operationTables, type Algebra } from './algebra';
import { Evaluator } from './evaluator';
import { dependents, isOperation, Op, type Program } from './program';
import type { Assignment } from './term';

/** For each variable, the elements that it ranges over. */
export type Domains = readonly (readonly number[])[];

export const countAssignments = (domains: Domains): number => domains.reduce((count, { length }) => count * length, 1);

const GOOD_WIDTH = 256;
const GREATEST_WIDTH = 4096;
const CELL_LIMIT = 2 ** 23;

/**
 * Every assignment, a row at a time. A few inner variables run through all their values along the row, so that each
 * line is one tight loop over a table. The outer variables turn like an odometer, and a turn recomputes only the lines
 * that depend on a wheel that moved.
 */
export class Sweep {
  readonly width: number;
  private readonly program: Program;
  private readonly algebra: Algebra;
  private readonly tables: ReturnType<typeof operationTables>;
  private readonly domains: Domains;
  private readonly outer: number[];
  private readonly wheels: Int32Array;
  /** A line that depends on an inner variable has a row of cells, and any other line has one cell. */
  private readonly cells: Uint16Array;
  private readonly offsets: Int32Array;
  private readonly isRow: Uint8Array;
  /** Entry 0 holds the operations that depend on no wheel, and entry i + 1 those whose fastest wheel is i. */
  private readonly levels: number[][];

  /** Starts at the first row. */
  constructor(program: Program, algebra: Algebra, domains: Domains) {
    const { op, a, b, variables } = program;
    const uses = dependents(program);
    const outer = range(variables).sort((x, y) => uses[y].length - uses[x].length);
    const room = Math.min(GREATEST_WIDTH, CELL_LIMIT / op.length);
    const inner: { variable: number; stride: number }[] = [];
    let width = 1;
    while (outer.length > 0 && width < GOOD_WIDTH && width * domains[outer.at(-1)!].length <= room) {
      inner.push({ variable: outer.at(-1)!, stride: width });
      width *= domains[outer.pop()!].length;
    }

    const isRow = new Uint8Array(op.length);
    const level = new Int32Array(op.length);
    const offsets = new Int32Array(op.length + 1);
    for (const { variable } of inner) isRow[variable] = 1;
    outer.forEach((variable, wheel) => (level[variable] = wheel + 1));
    this.levels = range(outer.length + 1).map(() => []);
    for (let line = 0; line < op.length; line++) {
      if (isOperation(op[line])) {
        isRow[line] = isRow[a[line]] | isRow[b[line]];
        level[line] = Math.max(level[a[line]], level[b[line]]);
        this.levels[level[line]].push(line);
      }
      offsets[line + 1] = offsets[line] + (isRow[line] ? width : 1);
    }

    const cells = new Uint16Array(offsets[op.length]);
    const start = new Evaluator(program, algebra).assign(domains.map((domain) => domain[0]));
    start.values.forEach((value, line) => (cells[offsets[line]] = value));
    for (const { variable, stride } of inner)
      for (let i = 0, domain = domains[variable]; i < width; i++)
        cells[offsets[variable] + i] = domain[Math.floor(i / stride) % domain.length];

    this.program = program;
    this.algebra = algebra;
    this.tables = operationTables(algebra);
    this.domains = domains;
    this.width = width;
    this.outer = outer;
    this.wheels = new Int32Array(outer.length);
    this.cells = cells;
    this.offsets = offsets;
    this.isRow = isRow;
    this.recompute(0);
  }

  /** Moves to the next row, and says whether there was one. */
  advance(): boolean {
    const { outer, wheels, domains, cells, offsets } = this;
    for (let wheel = outer.length - 1; wheel >= 0; wheel--) {
      const domain = domains[outer[wheel]];
      if (++wheels[wheel] === domain.length) wheels[wheel] = 0;
      cells[offsets[outer[wheel]]] = domain[wheels[wheel]];
      if (wheels[wheel] === 0) continue;
      this.recompute(wheel + 1);
      return true;
    }
    return false;
  }

  valueAt(line: number, position: number): number {
    return this.cells[this.offsets[line] + position * this.isRow[line]];
  }

  assignmentAt(position: number): Assignment {
    return this.domains.map((_, variable) => this.valueAt(variable, position));
  }

  /** The first position in this row at which the two sides differ, or −1. */
  firstFailure(): number {
    const { cells, offsets, isRow, width } = this;
    const { left, right } = this.program;
    const leftStep = isRow[left];
    const rightStep = isRow[right];
    for (let i = 0, x = offsets[left], y = offsets[right]; i < width; i++, x += leftStep, y += rightStep)
      if (cells[x] !== cells[y]) return i;
    return -1;
  }

  private recompute(fromLevel: number): void {
    for (let level = fromLevel; level < this.levels.length; level++)
      for (const line of this.levels[level]) this.compute(line);
  }

  private compute(line: number): void {
    const { cells, offsets, isRow } = this;
    const { op, a, b } = this.program;
    const { size } = this.algebra;
    const { sums, negatives, products } = this.tables;
    const end = offsets[line + 1];
    let to = offsets[line];
    let x = offsets[a[line]];
    let y = offsets[b[line]];
    const table = op[line] === Op.negate ? negatives : op[line] === Op.add ? sums : products;
    if (op[line] === Op.negate) while (to < end) cells[to++] = table[cells[x++]];
    else if (!isRow[a[line]]) for (const row = cells[x] * size; to < end;) cells[to++] = table[row + cells[y++]];
    else if (!isRow[b[line]]) for (const column = cells[y]; to < end;) cells[to++] = table[cells[x++] * size + column];
    else while (to < end) cells[to++] = table[cells[x++] * size + cells[y++]];
  }
}
