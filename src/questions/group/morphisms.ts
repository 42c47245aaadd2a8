import { countEndomorphisms } from '../../algebra/group/endomorphism-tree';
import { automorphismGroup, automorphisms, base, endomorphisms, withoutMaps } from '../../algebra/group/homomorphisms';
import type { GroupWithMaps } from '../../algebra/group/partial-homomorphism';
import { listed } from '../../language/prose/prose';
import { listQuestion, type Answer, type Context } from '../question';
import { aGroup } from '../subjects';

export function automorphismCount(of: GroupWithMaps, { say }: Context): Answer<string> {
  const { order, orbitSizes } = automorphismGroup(of);
  const points = listed(base(of).map((x) => `$${say.element(x)}$`));
  const choices =
    orbitSizes.length > 1
      ? `Choosing them in turn leaves $${orbitSizes.join(' · ')}$ ways`
      : `There are ${order} choices`;
  return {
    value: String(order),
    reason: order === 1n ? 'Only the identity is one.' : `Each is determined by where it sends ${points}. ${choices}.`,
  };
}

export function endomorphismCount(of: GroupWithMaps, { progress }: Context): Answer<string> {
  const byFormula = of.maps.length === 0 && !of.times && of.group.isAbelian();
  return {
    value: String(countEndomorphisms(of, progress)),
    reason: byFormula
      ? 'Between cyclic factors of orders $m$ and $n$ there are $gcd(m, n)$ homomorphisms; multiply over all pairs of factors.'
      : 'Found by backtracking over the images of generators. Images that differ by an automorphism are searched once and counted together.',
  };
}

export const morphismQuestions = {
  endomorphisms: listQuestion({
    of: aGroup,
    summary: 'The endomorphisms, each as its list of values',
    items: (group) => endomorphisms(withoutMaps(group)),
    extent: (group) => (group.isAbelian() ? [countEndomorphisms(withoutMaps(group)), group.order] : null),
    count: (group, context) => endomorphismCount(withoutMaps(group), context),
  }),
  automorphisms: listQuestion({
    of: aGroup,
    summary: 'The automorphisms, each as its list of values',
    items: (group) => automorphisms(withoutMaps(group)),
    extent: (group) => [automorphismGroup(withoutMaps(group)).order, group.order],
    count: (group, context) => automorphismCount(withoutMaps(group), context),
  }),
};
