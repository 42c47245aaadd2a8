import { close } from '../../algebra/group/closure';
import { identityMap } from '../../algebra/group/maps';
import { nSubgroups, type NGroup } from '../../algebra/n-group/n-group';
import { interpolationGap, type Target } from '../../algebra/maps/interpolation';
import { ringFailure } from '../../algebra/maps/map-laws';
import { exclusion } from '../../algebra/maps/membership';
import { readInteger } from '../../language/text/literals';
import { counted, listed, type Prose } from '../../language/prose/prose';
import { question, type Answer, type Context } from '../question';
import { aMapNearRing } from '../subjects';
import { exclusionReason } from '../../language/prose/exclusion';
import { isZeroSymmetric, zeroPartIsRing, type YesOrNo } from './laws';
import { naturalTarget, readTarget, targetName } from './target';

/** One hypothesis of a theorem, checked. */
export interface Hypothesis extends YesOrNo {
  claim: Prose;
}

export interface TheoremAnswer extends Answer<boolean> {
  hypotheses: Hypothesis[];
}

export function interpolates(nGroup: NGroup, target: Target, k: number, { say, progress }: Context): YesOrNo {
  const witness = interpolationGap(nGroup, target, k, progress);
  if (witness) {
    const wishes = listed(witness.points.map((x, i) => `$${say.at('f', x)} = ${say.element(witness.values[i])}$`));
    const affine = witness.points.length > 2 ? ' Every member is affine, since $N₀$ is a ring.' : '';
    return { value: false, witness, lit: witness.points, reason: `No member has ${wishes}.${affine}` };
  }
  const { symmetries, points } = target;
  const [any, source] = !symmetries
    ? ['', 'Proposition 10.5']
    : [symmetries.elements.length > 1 ? ' orbit representatives' : ' non-zero points', 'Theorem 10.1'];
  const most = Math.min(k, points.length);
  if (most <= 1)
    return { value: true, reason: `The orbit of each ${symmetries ? 'non-zero ' : ''}point is all of $Γ$.` };
  const pairs = `The orbit of any two${any || ' points'} together is all of $Γ × Γ$`;
  if (most === 2) return { value: true, reason: `${pairs} (Binder–Mayr, ${source}).` };
  if (!interpolationGap(nGroup, target, Infinity))
    return {
      value: true,
      reason: `${pairs} and $N₀$ is not a ring, so $N$ is all of $${targetName(target)}$ (Binder–Mayr, Theorem 11.1).`,
    };
  return {
    value: true,
    reason:
      '$N$ is all the affine maps of a vector space over the field with two elements, where any three points are affinely independent.',
  };
}

/** Theorem 11.1. Its hypotheses are also necessary, once there are more than two free points. */
export function completeness(nGroup: NGroup, target: Target, context: Context): TheoremAnswer {
  const [name, free] = [targetName(target), target.points.length];
  const order = target.symmetries?.elements.length ?? 0;
  const inside =
    order > 1
      ? `The generators commute with a fixed-point-free group $D$ of order ${order}, which has ${counted(free, 'non-zero orbit')}.`
      : order === 1
        ? 'Each generator fixes zero.'
        : 'It is a near-ring of maps on $Γ$.';
  const pairs = interpolates(nGroup, target, 2, context);
  const ring = zeroPartIsRing(nGroup, context);
  const hypotheses: Hypothesis[] = [
    { claim: `$N$ lies in $${name}$`, value: true, reason: inside },
    { claim: `$N$ interpolates $${name}$ at any two points`, ...pairs },
    { claim: order > 0 ? '$N$ is not a ring' : '$N₀$ is not a ring', ...ring, value: !ring.value },
  ];
  const verdict = !pairs.value ? pairs : interpolates(nGroup, target, Infinity, context);
  if (!verdict.value) return { ...verdict, hypotheses, reason: `$N$ is smaller than $${name}$. ${verdict.reason}` };
  const why = ring.value
    ? `: the values at ${counted(free, 'point')} fix a member, so two points are enough`
    : ' (Binder–Mayr, Theorem 11.1)';
  return { value: true, hypotheses, reason: `$N = ${name}$${why}. It has $${nGroup.group.order}^{${free}}$ members.` };
}

function hasIdentity(nGroup: NGroup, { say, progress }: Context): YesOrNo {
  const id = identityMap(nGroup.group.order);
  const witness = exclusion(nGroup, id, progress);
  if (!witness) return { value: true, reason: 'The identity map is a member.' };
  const reason = `With the other hypotheses an identity could only be $f(x) = x$. ${exclusionReason(nGroup, id, witness, say)}`;
  return { value: false, witness, lit: witness.points, reason };
}

function hasNoProperSubgroup(nGroup: NGroup, { say }: Context): YesOrNo {
  const { group } = nGroup;
  if (group.order === 1) return { value: false, reason: '$Γ$ is zero.' };
  for (const x of group.elements()) {
    const subgroup = close(group, nSubgroups(nGroup).rules, [x]);
    if (subgroup.order === 1 || subgroup.order === group.order) continue;
    const witness = subgroup.sorted();
    return { value: false, witness, lit: witness, reason: `$${say.set(witness)}$ is an $N$-subgroup.` };
  }
  return { value: true, reason: 'Each non-zero element generates all of $Γ$ as an $N$-group.' };
}

/** Theorem 8.1. */
function density(nGroup: NGroup, context: Context): TheoremAnswer {
  const hypotheses: Hypothesis[] = [
    { claim: '$N$ is zero-symmetric', ...isZeroSymmetric(nGroup, context) },
    { claim: '$N$ holds the identity map', ...hasIdentity(nGroup, context) },
    {
      claim: '$Γ$ is faithful',
      value: true,
      reason: 'The members of $N$ are maps on $Γ$, so different ones act differently.',
    },
    { claim: '$Γ$ has no $N$-subgroup but zero and itself', ...hasNoProperSubgroup(nGroup, context) },
  ];
  const failed = hypotheses.find(({ value }) => !value);
  if (failed)
    return {
      value: false,
      hypotheses,
      witness: failed.witness,
      lit: failed.lit,
      reason: `The theorem does not apply. ${failed.reason}`,
    };

  const { order } = nGroup.group;
  const target = naturalTarget(nGroup);
  const units = target.symmetries!.elements.length;
  const dimension = Math.round(Math.log(order) / Math.log(units + 1));
  const shape = ringFailure(nGroup)
    ? `It is not a ring, so $N = ${targetName(target)}$, with $${order}^{${target.points.length}}$ members.`
    : `It is a ring, so it is the ring of all $${dimension} × ${dimension}$ matrices over the field with ${units + 1} elements.`;
  const reason = `The non-zero $N$-endomorphisms form a fixed-point-free group $D$ of order ${units}, and $N$ is simple. ${shape}`;
  return { value: true, hypotheses, reason };
}

export const densityQuestions = {
  interpolates: question({
    of: aMapNearRing,
    takes: 'k, [AUTOMORPHISM], …',
    summary:
      'Whether N matches any map at any k points; given automorphisms that generate a fixed-point-free group D, any map that fixes zero and commutes with D',
    answer(nearRing, context) {
      const [k, ...automorphisms] = context.args;
      return interpolates(nearRing, readTarget(automorphisms, nearRing, context), readInteger(k, 1), context);
    },
  }),
  'is-complete': question({
    of: aMapNearRing,
    takes: '[AUTOMORPHISM], …',
    summary:
      'Whether N is M(Γ), M₀(Γ) or M_D(Γ) for a fixed-point-free group D, by Theorem 11.1 with its `hypotheses`. Given automorphisms, D is the group that they generate',
    answer(nearRing, context) {
      const target = context.args.length > 0 ? readTarget(context.args, nearRing, context) : naturalTarget(nearRing);
      return completeness(nearRing, target, context);
    },
  }),
  'density-theorem': question({
    of: aMapNearRing,
    summary:
      'Whether the density theorem (Theorem 8.1) applies, with its `hypotheses` one by one and its conclusion as the reason',
    answer: density,
  }),
  'natural-target': question({
    of: aMapNearRing,
    internal: true,
    summary: 'The M(Γ) or M_D(Γ) that N is compared with',
    answer(nearRing) {
      const target = naturalTarget(nearRing);
      const { symmetries, points } = target;
      const generators = symmetries && (symmetries.generators.length > 0 ? symmetries.generators : symmetries.elements);
      return {
        value: { name: targetName(target), points, generators: generators?.map((alpha) => Array.from(alpha)) ?? [] },
      };
    },
  }),
};
