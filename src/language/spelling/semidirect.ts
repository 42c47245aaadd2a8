import type { Group } from '../../algebra/group/group';
import { libraryName } from '../../algebra/group/library';
import type { Values } from '../../algebra/group/maps';
import { semidirectProducts } from '../../algebra/group/semidirect';
import type { Offer } from '../../algebra/refusal';
import { actingGenerators } from '../expression/forms/built-groups';
import { readExactly } from '../expression/reader';
import { asGroup } from '../expression/structure';
import { CHOICE_LIMIT, type Meanings } from './choices';

function written(group: Group, f: Values): string {
  const k = group.elements().find((by) => group.generators().every((g) => f[g] === group.multiple(by, g)));
  if (k === 1) return 'x -> x';
  return k === undefined || !group.isAbelian() ? `[${f}]` : `x -> ${k}x`;
}

/** The groups that G ⋊ H may mean. The direct product is meant only if H cannot act in any other way. */
export function semidirectMeanings(normal: string, acting: string): Meanings {
  const [base, top] = [asGroup(readExactly(normal)), readExactly(acting)];
  const generators = actingGenerators(top, ({ text }) => readExactly(text));
  const meanings: Offer[] = [];
  for (const { group, images } of semidirectProducts(base, asGroup(top), generators)) {
    const maps = images.map((f) => written(base, f)).join(', ');
    const label = libraryName(group) ?? `action ${meanings.length + 1}`;
    if (meanings.push({ label, expression: `semidirect(${normal}, ${acting}, ${maps})` }) > CHOICE_LIMIT) break;
  }
  return meanings.length > 0 ? meanings : `(${normal} x ${acting})`;
}
