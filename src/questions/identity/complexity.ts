import type { Group } from '../../algebra/group/group';
import { seriesLength } from '../../algebra/group/subgroups';
import { actsNilpotently } from '../../algebra/identity/maps';
import { chooseMethod } from '../../algebra/identity/method';
import { asRing, isCommutative } from '../../algebra/identity/ring';
import { derivedSeries, metacyclicGenerators } from '../../algebra/identity/solvability';
import { ringFailure } from '../../algebra/maps/map-laws';
import type { MapNearRing } from '../../algebra/maps/map-near-ring';
import { counted, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { question, type Answer } from '../question';
import { anAlgebra, type Setting } from './setting';

type Complexity = Answer<'polynomial' | 'co-NP-complete' | 'not-settled'>;

const polynomial = (reason: Prose): Complexity => ({ value: 'polynomial', reason });
const hard = (reason: Prose): Complexity => ({ value: 'co-NP-complete', reason });
const open = (reason: Prose): Complexity => ({
  value: 'not-settled',
  reason: `${reason} The problem lies in co-NP, as it does for every finite algebra.`,
});

function ofOtherGroup(group: Group, say: Wording): Complexity {
  const derived = derivedSeries(group);
  if (seriesLength(derived) === null)
    return hard(
      `The derived series stops at ${counted(derived.at(-1)!.order, 'element')}, so the group is not solvable. Polach quotes this case from Lawrence and Willard, without proof.`,
    );
  const pair = metacyclicGenerators(group);
  if (!pair)
    return open(
      'The group is solvable, but neither nilpotent nor metacyclic, and Polach’s thesis has no result for such groups.',
    );
  return polynomial(
    `The group is metacyclic: $${say.span([pair[0]])}$ is normal, and $${say.element(pair[1])}$ generates the quotient. Polach quotes this case from Horváth and Szabó but gives no algorithm, so it is searched here.`,
  );
}

const NOT_NILPOTENT = 'The ring is not nilpotent, so its identities can express 3-SAT';

function ofLargeNearRing(maps: MapNearRing): Complexity {
  if (ringFailure(maps)) return open('Polach’s thesis is about groups and rings, and this near-ring is neither.');
  return actsNilpotently(maps)
    ? polynomial(
        'The ring is nilpotent (Polach, Proposition 3.3). That method needs its tables, which are too large here.',
      )
    : hard(`${NOT_NILPOTENT} (Polach, Theorem 3.10).`);
}

function complexityOf({ algebra: tables, signature, maps }: Setting, say: Wording): Complexity {
  if (!tables) return ofLargeNearRing(maps!);
  const algebra = tables('right');
  const method = chooseMethod(algebra);
  if (method.name === 'nilpotent-group')
    return polynomial(`The group is nilpotent of class ${method.degree} (Polach, Theorem 2.6).`);
  if (method.name === 'dihedral-group') return polynomial(`The group is dihedral (Polach, Theorem 2.7).`);
  if (method.name === 'nilpotent-ring')
    return polynomial(`The ring is nilpotent, with $R^{${method.degree + 1}} = 0$ (Polach, Proposition 3.3).`);
  const ring = asRing(algebra);
  if (ring) return hard(`${NOT_NILPOTENT} (Polach, Theorem ${isCommutative(ring) ? '3.5' : '3.10'}).`);
  if (algebra.group && !algebra.times) return ofOtherGroup(algebra.group, say);
  return open(`Polach’s thesis is about groups and rings, and this ${signature.kind} is neither.`);
}

export const complexityQuestion = question({
  of: anAlgebra,
  summary:
    'How hard it is to check identities here, as far as Polach’s thesis knows: `polynomial`, `co-NP-complete` or `not-settled`',
  answer: (setting, { say }) => complexityOf(setting, say),
});
