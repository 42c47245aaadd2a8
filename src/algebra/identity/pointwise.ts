import type { Group } from '../group/group';
import type { Progress } from '../progress';
import type { Members, Sample } from './members';
import { Op, ProgramWriter, type Program } from './program';
import { TooLong, unlessTooLong, type Identity } from './term';

const LINE_LIMIT = 2000;

/**
 * Both sides of an identity between maps, taken at a point γ. The only variable is γ, and a `multiply` line applies
 * the map whose number is in `a` to the point in line `b`; the constants are numbered after the variables.
 * In the left convention the left factor acts first.
 * Maps that are known to be `additive` are distributed over sums. Null if that takes too many lines.
 */
export function atAPoint(
  { op, a, b, left, right, variables }: Program,
  convention: 'left' | 'right',
  additive = false,
): Program | null {
  const writer = new ProgramWriter(1);
  const [outer, inner] = convention === 'right' ? [a, b] : [b, a];
  const known = new Map<number, number>();
  function at(line: number, point: number, depth: number): number {
    if (depth > LINE_LIMIT || writer.length > LINE_LIMIT || known.size > 100 * LINE_LIMIT) throw new TooLong();
    const key = point * op.length + line;
    if (!known.has(key)) known.set(key, write(line, point, depth + 1));
    return known.get(key)!;
  }
  function apply(map: number, point: number, depth: number): number {
    const [kind, x, y] = writer.read(point);
    const number = op[map] === Op.constant ? variables + a[map] : map;
    if (!additive || kind === Op.variable || kind === Op.multiply) return writer.line(Op.multiply, number, point);
    return kind === Op.zero ? point : writer.line(kind, at(map, x, depth), at(map, y, depth));
  }
  function write(line: number, point: number, depth: number): number {
    if (op[line] === Op.variable || op[line] === Op.constant) return apply(line, point, depth);
    if (op[line] === Op.multiply) return at(outer[line], at(inner[line], point, depth), depth);
    if (op[line] === Op.one) return point;
    if (op[line] === Op.zero) return writer.line(Op.zero);
    return writer.line(op[line], at(a[line], point, depth), at(b[line], point, depth));
  }
  return unlessTooLong(() => writer.finish(at(left, 0, 0), at(right, 0, 0)));
}

export interface PointwiseOutcome {
  /** What the maps of a counterexample must do. */
  samples: Sample[] | null;
  complete: boolean;
  evaluations: number;
}

/**
 * At one point an identity reads each map at only a few points γ₁, …, γₘ, and the values that a member can take there
 * are the orbit N(γ₁, …, γₘ). So this backtracks over those values, each chosen when it is first needed. It gives up
 * after `workLimit` steps.
 */
export function searchOrbits(
  { op, a, b, left, right }: Program,
  variables: number,
  group: Group,
  members: Members,
  workLimit: number,
  progress: Progress,
  constants: Identity['members'] = [],
): PointwiseOutcome {
  const samples = Array.from({ length: variables }, (): Sample => ({ points: [], values: [] }));
  const values = new Uint16Array(op.length).fill(group.zero);
  let [work, evaluations] = [0, 0];
  function spend(steps: number): void {
    if ((work += steps) > workLimit) throw new TooLong();
  }

  function failsFrom(start: number): boolean {
    for (let line = start; line < op.length; line++) {
      if (op[line] === Op.add) values[line] = group.add(values[a[line]], values[b[line]]);
      else if (op[line] === Op.negate) values[line] = group.negate(values[a[line]]);
      else if (op[line] === Op.multiply && a[line] >= samples.length)
        values[line] = constants[a[line] - samples.length].values[values[b[line]]];
      else if (op[line] === Op.multiply) {
        const sample = samples[a[line]];
        const place = sample.points.indexOf(values[b[line]]);
        if (place < 0) return failsForSomeValue(line, sample);
        values[line] = sample.values[place];
      }
    }
    spend(op.length - start + 2);
    if (++evaluations % 4096 === 0) progress('Searching the orbits', values[0], group.order);
    return values[left] !== values[right];
  }

  function failsForSomeValue(line: number, sample: Sample): boolean {
    const choices = members.choices(sample, values[b[line]], spend);
    const place = sample.points.push(values[b[line]]) - 1;
    for (const choice of choices) {
      values[line] = sample.values[place] = choice;
      if (failsFrom(line + 1)) return true;
    }
    sample.points.pop();
    sample.values.pop();
    return false;
  }

  function failsAt(gamma: number): boolean {
    values[0] = gamma;
    return failsFrom(1);
  }
  const fails = unlessTooLong(() => group.elements().some(failsAt));
  return { samples: fails ? samples : null, complete: fails !== null, evaluations };
}
