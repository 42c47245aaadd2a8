import type { Group } from '../group/group';
import { addMaps, compose, constantMap, identityMap, keyOf, negateMap, sameMap, type Values } from '../group/maps';
import { subgroupSection } from '../group/subgroups';
import { orbit } from '../n-group/n-group';
import { ringFailure } from '../maps/map-laws';
import type { MapNearRing } from '../maps/map-near-ring';
import { silent, type Progress } from '../progress';
import { seededRandom } from '../random';
import { reachSeries } from '../structure/properties';
import { groupAlgebra } from './algebra';
import { checkIdentity, isAdditive } from './check';
import { membersOf, type Members } from './members';
import { atAPoint, searchOrbits } from './pointwise';
import { compile, Op, type Program } from './program';
import { type Identity, type Outcome } from './term';

export interface MapOutcome extends Outcome<Values> {
  method: 'random-members' | 'composition' | 'linearity' | 'point-orbits' | 'tuple-orbits';
  certainty: 'proved' | 'bounded-error';
}

export interface MapOptions {
  convention?: 'left' | 'right';
  progress?: Progress;
  /** The most steps spent on the orbits, and again on guessing. */
  workLimit?: number;
}

const WORK_LIMIT = 1e8;
const FIRST_GUESSES = 100;

/** Both sides as maps. */
export function evaluateOnMaps(
  { op, a, b, left, right }: Program,
  group: Group,
  assignment: readonly Values[],
  convention: 'left' | 'right',
  constants: Identity['members'] = [],
): [left: Values, right: Values] {
  const values = [...assignment];
  for (let line = values.length; line < op.length; line++) {
    const [f, g] = [values[a[line]], values[b[line]]];
    if (op[line] === Op.add) values.push(addMaps(group, f, g));
    else if (op[line] === Op.multiply) values.push(convention === 'right' ? compose(f, g) : compose(g, f));
    else if (op[line] === Op.negate) values.push(negateMap(group, f));
    else if (op[line] === Op.constant) values.push(constants[a[line]].values);
    else values.push(op[line] === Op.one ? identityMap(group.order) : constantMap(group.order, group.zero));
  }
  return [values[left], values[right]];
}

/** Whether Nᵏ = 0 for some k. */
export const actsNilpotently = (nearRing: MapNearRing): boolean => reachSeries(nearRing).at(-1)!.length === 1;

/** (N, +) is a subdirect product of the groups Nγ, so it satisfies just the identities that they all do. */
function checkAddition(
  nearRing: MapNearRing,
  identity: Identity,
  members: Members,
  progress: Progress,
): Outcome<Values> {
  const seen = new Set<string>();
  let [evaluations, complete] = [0, true];
  for (const gamma of nearRing.group.elements()) {
    const key = keyOf(orbit(nearRing, gamma).sorted());
    if (seen.has(key)) continue;
    seen.add(key);
    const { group, lift } = subgroupSection(nearRing.group, orbit(nearRing, gamma));
    const verdict = checkIdentity(groupAlgebra(group), identity, { progress });
    evaluations += verdict.evaluations;
    complete &&= verdict.complete;
    if (!verdict.counterexample) continue;
    members.settle();
    const counterexample = verdict.counterexample.map((x) => members.extend({ points: [gamma], values: [lift[x]] }));
    return { counterexample, complete: true, evaluations };
  }
  return { counterexample: null, complete, evaluations };
}

/** Checks an identity on a near-ring of maps of any size. */
export function checkOnMaps(nearRing: MapNearRing, identity: Identity, options: MapOptions = {}): MapOutcome {
  const { convention = 'right', progress = silent, workLimit = WORK_LIMIT } = options;
  const { group, maps } = nearRing;
  const program = compile(identity);
  const members = membersOf(nearRing, progress);
  const random = seededRandom(7);
  let evaluations = 0;
  const verdict = (method: MapOutcome['method'], counterexample: Values[] | null, complete = true): MapOutcome => ({
    method,
    counterexample,
    complete,
    evaluations,
    certainty: 'proved',
  });

  /** Generators come first, since they make the plainest counterexamples. */
  function guess(tries: number): Values[] | null {
    for (let turn = 0; turn < tries; turn++) {
      progress('Trying random members', turn, tries);
      const isPlain = (): boolean => turn < 16 || (turn % 2 === 0 && random(2) === 0);
      const assignment = identity.variables.map(() => (isPlain() ? maps[random(maps.length)] : members.draw(random)));
      evaluations++;
      if (!sameMap(...evaluateOnMaps(program, group, assignment, convention, identity.members))) return assignment;
    }
    return null;
  }

  const isTrivial = (sides: Program | null): boolean => sides !== null && sides.left === sides.right;
  const pointwise = atAPoint(program, convention);
  if (isTrivial(program) || isTrivial(pointwise)) return verdict('composition', null);

  if (!ringFailure(nearRing) && isTrivial(atAPoint(program, convention, true))) return verdict('linearity', null);
  const guesses = Math.ceil(workLimit / (program.op.length + program.variables * group.order) / (group.order + 64));
  const early = guess(Math.min(FIRST_GUESSES, guesses));
  if (early) return verdict('random-members', early);

  if (isAdditive(identity) && !identity.members) {
    const outcome = checkAddition(nearRing, identity, members, progress);
    evaluations += outcome.evaluations;
    return verdict('point-orbits', outcome.counterexample, outcome.complete);
  }
  if (pointwise) {
    const certainty = members.settle();
    const outcome = searchOrbits(pointwise, program.variables, group, members, workLimit, progress, identity.members);
    evaluations += outcome.evaluations;
    if (outcome.samples) return verdict('tuple-orbits', outcome.samples.map(members.extend));
    if (outcome.complete) return { ...verdict('tuple-orbits', null), certainty };
  }
  const late = guess(guesses);
  return verdict('random-members', late, late !== null);
}
