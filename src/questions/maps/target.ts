import type { Group } from '../../algebra/group/group';
import { automorphismGroup } from '../../algebra/group/homomorphisms';
import { isBijective, type Values } from '../../algebra/group/maps';
import { zeroMover } from '../../algebra/n-group/left-ideal';
import type { NGroup } from '../../algebra/n-group/n-group';
import { generateFixedPointFree, trivialGroup, type FixedPointFreeGroup } from '../../algebra/maps/fixed-point-free';
import { targetFor, type Target } from '../../algebra/maps/interpolation';
import { commutingFailure } from '../../algebra/maps/map-laws';
import { Refusal } from '../../algebra/refusal';
import { readEndomorphism } from '../../language/expression/forms/maps';
import { plainText, type Prose } from '../../language/prose/prose';
import type { Source } from '../../language/text/source';
import type { Context } from '../question';

/** The group that some automorphisms generate, which has to be fixed-point-free. */
export function readFixedPointFree(sources: readonly Source[], group: Group): FixedPointFreeGroup {
  const generators = sources.map((source): Values => {
    const alpha = readEndomorphism(source, group);
    return isBijective(alpha)
      ? alpha
      : source.refuse('This endomorphism is not an automorphism: it is not one-to-one.');
  });
  const found = generateFixedPointFree(group, generators);
  if ('elements' in found) return found;
  const { automorphism, point } = found;
  throw new Refusal(
    `These automorphisms do not generate a fixed-point-free group: [${automorphism.join()}] fixes ${group.names[point]}.`,
    {
      witness: { automorphism: Array.from(automorphism), point },
    },
  );
}

/** M(Γ) for no automorphisms, and otherwise M_{D⁰}(Γ) for the group that they generate. N has to lie in it. */
export function readTarget(sources: readonly Source[], nGroup: NGroup, { say }: Context): Target {
  const { group, maps } = nGroup;
  if (sources.length === 0) return targetFor(group, null);
  const symmetries = readFixedPointFree(sources, group);
  const outside = 'N does not lie in the centralizer near-ring';
  if (zeroMover(nGroup) >= 0) throw new Refusal(`${outside}: ${say.map(zeroMover(nGroup))} moves zero.`);
  symmetries.generators.forEach((alpha, i) => {
    const witness = commutingFailure(nGroup, alpha);
    if (!witness) return;
    const [name, e, { x }] = [say.map(witness.map), maps[witness.map], witness];
    const sides = `$α(${say.at(name, x)}) = ${say.element(alpha[e[x]])}$ but $${name}(${say.at('α', x)}) = ${say.element(e[alpha[x]])}$`;
    sources[i].refuse(`${outside}: for this automorphism, ${plainText(sides)}.`, { witness });
  });
  return targetFor(group, symmetries);
}

/**
 * The only M(Γ) or M_{D⁰}(Γ) that N could be. That is M(Γ) if N moves zero, and otherwise D is the group of
 * N-automorphisms. If that has fixed points, N is none of them, and is compared with M₀(Γ).
 */
export function naturalTarget(nGroup: NGroup): Target {
  const { group } = nGroup;
  if (zeroMover(nGroup) >= 0) return targetFor(group, null);
  const found = generateFixedPointFree(group, automorphismGroup(nGroup).generators);
  return targetFor(group, 'elements' in found ? found : trivialGroup(group));
}

export const targetName = ({ symmetries }: Target): Prose =>
  !symmetries ? 'M(Γ)' : symmetries.elements.length === 1 ? 'M₀(Γ)' : 'M_D(Γ)';
