import { operationTables, type Algebra } from './algebra';
import { dependents, isOperation, Op, type Program } from './program';
import type { Assignment } from './term';

/** The value of every line of a program under one assignment, which can be changed a variable at a time. */
export class Evaluator {
  readonly values: Uint16Array;
  private readonly program: Program;
  private readonly size: number;
  private readonly sums: Uint16Array;
  private readonly negatives: Uint16Array;
  private readonly products: Uint16Array;
  private readonly operations: Int32Array;
  private dependents?: Int32Array[];

  /** Call `assign` before reading any value. */
  constructor(program: Program, algebra: Algebra) {
    const { size, zero, one } = algebra;
    const { sums, negatives, products } = operationTables(algebra);
    const { op, a } = program;
    this.program = program;
    this.size = size;
    this.sums = sums;
    this.negatives = negatives;
    this.products = products;
    this.values = new Uint16Array(op.length);
    const operations: number[] = [];
    for (let line = program.variables; line < op.length; line++)
      if (isOperation(op[line])) operations.push(line);
      else this.values[line] = op[line] === Op.constant ? a[line] : op[line] === Op.zero ? zero! : one!;
    this.operations = Int32Array.from(operations);
  }

  get left(): number {
    return this.values[this.program.left];
  }

  get right(): number {
    return this.values[this.program.right];
  }

  get fails(): boolean {
    return this.left !== this.right;
  }

  get assignment(): Assignment {
    return Array.from(this.values.subarray(0, this.program.variables));
  }

  assign(assignment: ArrayLike<number>): this {
    this.values.set(assignment);
    return this.run(this.operations);
  }

  /** Recomputes only the lines that depend on the variable. */
  change(variable: number, value: number): this {
    this.values[variable] = value;
    return this.run((this.dependents ??= dependents(this.program))[variable]);
  }

  private run(lines: Int32Array): this {
    const { values, size, sums, negatives, products } = this;
    const { op, a, b } = this.program;
    for (let i = 0; i < lines.length; i++) {
      const line = lines[i];
      const x = values[a[line]];
      if (op[line] === Op.negate) values[line] = negatives[x];
      else values[line] = (op[line] === Op.add ? sums : products)[x * size + values[b[line]]];
    }
    return this;
  }
}

/** A counterexample with as many variables as possible, taken in turn, set to the plain value. */
export function simplified(evaluator: Evaluator, counterexample: Assignment, plain: number): Assignment {
  evaluator.assign(counterexample);
  counterexample.forEach((value, variable) => {
    if (value !== plain && !evaluator.change(variable, plain).fails) evaluator.change(variable, value);
  });
  return evaluator.assignment;
}
