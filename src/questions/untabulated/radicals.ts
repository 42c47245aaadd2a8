import { primitivesOf, radicalOf } from '../../algebra/structure/primitive';
import type { RadicalName } from '../../algebra/near-ring/radicals';
import type { NGroup } from '../../algebra/n-group/n-group';
import { readRadical } from '../../language/expression/ideal-argument';
import { counted, type Prose } from '../../language/prose/prose';
import { radicalQuestions } from '../near-ring/radicals';
import { atAnySize, subgroupAnswer } from './any-size';

export function radicalReason(nGroup: NGroup, name: RadicalName): Prose {
  const type = name === '1/2' ? 0 : Number(name);
  const count = primitivesOf(nGroup).filter((primitive) => primitive.type >= type).length;
  if (count === 0) return `There is no $N$-group of type ${type}, so it is all of $N$.`;
  const groups =
    count === 1 ? 'the only $N$-group' : count === 2 ? 'both $N$-groups' : `all ${counted(count, '$N$-group')}`;
  return `It is what acts as zero on ${name === '1/2' ? 'the generators of ' : ''}${groups} of type ${type}.`;
}

export const radicalsAtAnySize = {
  radical: atAnySize(
    radicalQuestions.radical,
    subgroupAnswer((whole, { args, progress }) => {
      const name = readRadical(args[0]);
      return [radicalOf(whole, name, progress), radicalReason(whole.nearRing, name)];
    }),
  ),
};
