import { addMaps, type Values } from '../group/maps';
import type { NGroup } from '../n-group/n-group';
import { pairTerms } from '../n-group/reach';
import { silent, type Progress } from '../progress';
import type { Target } from './interpolation';
import { zeroPartRingFailure } from './map-laws';
import { compositeTerm, differenceTerm, negativeTerm, sumTerm, valuesOfTerm, type Term } from './term';
import { composite, type Vector } from './vector';

/** K with K(γ, 0) = K(0, γ) = 0 and K(α, β) ≠ 0, that takes two members of N to a member (Definition 11.1). */
export interface KaiserMultiplication {
  /** K(x, y) = f(x) + f(y) − f(x + y) for this f, or the group's commutator if there is none. */
  readonly f: Vector | null;
  readonly alpha: number;
  readonly beta: number;
  at(x: number, y: number): number;
  term(a: Term, b: Term): Term;
}

/** Proposition 11.1, or null if N₀ is a ring. The f has to fix zero, so it is taken from N₀. */
export function kaiserMultiplication(nGroup: NGroup): KaiserMultiplication | null {
  const { group, maps } = nGroup;
  const failure = zeroPartRingFailure(nGroup);
  if (!failure) return null;
  const [alpha, beta] = [failure.a, failure.b];
  if (failure.law === 'abelian') {
    const term = (a: Term, b: Term): Term => differenceTerm(sumTerm(b, a), sumTerm(a, b));
    return { f: null, alpha, beta, at: (x, y) => group.commutator(x, y), term };
  }
  const values = valuesOfTerm(failure.term, group, maps);
  const f = (term: Term): Term => compositeTerm(failure.term, term);
  return {
    f: { values, term: failure.term },
    alpha,
    beta,
    at: (x, y) => group.add(group.add(values[x], values[y]), group.negate(values[group.add(x, y)])),
    term: (a, b) => sumTerm(sumTerm(f(a), f(b)), negativeTerm(f(sumTerm(a, b)))),
  };
}

/** A moment of Algorithm 3. `zeros` are the points at which the map being built has to vanish. */
export type InterpolationEvent = { point: number; value: number; zeros: readonly number[]; depth: number } & (
  | { kind: 'start' | 'agrees' | 'correct' | 'corrected' | 'two-points' | 'multiplied' | 'scaled'; values: Values }
  | { kind: 'split'; halves: [number[], number[]] }
);

/**
 * Algorithm 3: a term for a member m of the target, for an N with the 2-interpolation property. The Kaiser
 * multiplication is needed from three free points on. LagrangePoly stops at one zero, since with γ that makes two points.
 */
export function interpolate(
  nGroup: NGroup,
  { points }: Target,
  kaiser: KaiserMultiplication | null,
  m: Values,
  progress: Progress = silent,
  watch?: (event: InterpolationEvent) => void,
): Term {
  const { group, maps } = nGroup;
  const { order, zero } = group;
  const vector = (term: Term): Vector => ({ term, values: valuesOfTerm(term, group, maps) });
  const twoPoints = (a: number, u: number, b: number, v: number): Vector =>
    vector(pairTerms(nGroup, a, b).get(u * order + v)!);

  /** g after h, for a g that fixes zero and turns the non-zero h(point) into the value. */
  const scalings: Map<number, Term>[] = [];
  function scaled(h: Vector, point: number, value: number): Vector {
    const from = h.values[point];
    if (from === value) return h;
    const g = vector((scalings[from] ??= pairTerms(nGroup, zero, from)).get(zero * order + value)!);
    return composite(g, h);
  }

  /** A member with a zero at one point and the value at another. Earlier ones are used again, to keep the term short. */
  const separators: Vector[] = [];
  function separating(root: number, point: number, value: number): Vector {
    const known = separators.find(({ values }) => values[root] === zero && values[point] !== zero);
    if (known) return scaled(known, point, value);
    separators.push(twoPoints(root, zero, point, value));
    return separators[separators.length - 1];
  }

  function lagrange(zeros: readonly number[], point: number, value: number, depth: number): Vector {
    const call = { point, value, zeros, depth };
    if (zeros.length === 1) {
      const f = separating(zeros[0], point, value);
      watch?.({ ...call, kind: 'two-points', values: f.values });
      return f;
    }
    const { alpha, beta, at, term } = kaiser!;
    const halves: [number[], number[]] = [zeros.slice(0, zeros.length >> 1), zeros.slice(zeros.length >> 1)];
    watch?.({ ...call, kind: 'split', halves });
    const [p, q] = [lagrange(halves[0], point, alpha, depth + 1), lagrange(halves[1], point, beta, depth + 1)];
    const h = { values: p.values.map((x, i) => at(x, q.values[i])), term: term(p.term, q.term) };
    watch?.({ ...call, kind: 'multiplied', values: h.values });
    const f = scaled(h, point, value);
    if (f !== h) watch?.({ ...call, kind: 'scaled', values: f.values });
    return f;
  }

  const [a = zero, b = a] = points;
  let f = twoPoints(a, m[a], b, m[b]);
  watch?.({ kind: 'start', point: b, value: m[b], zeros: [a], depth: 0, values: f.values });
  for (let done = 2; done < points.length; done++) {
    progress('Interpolating one more point', done, points.length);
    const point = points[done];
    const call = {
      point,
      value: group.add(m[point], group.negate(f.values[point])),
      zeros: points.slice(0, done),
      depth: 0,
    };
    watch?.({ ...call, kind: call.value === zero ? 'agrees' : 'correct', values: f.values });
    if (call.value === zero) continue;
    const correction = lagrange(call.zeros, point, call.value, 1);
    f = { values: addMaps(group, correction.values, f.values), term: sumTerm(correction.term, f.term) };
    watch?.({ ...call, kind: 'corrected', values: f.values });
  }
  return f.term;
}
