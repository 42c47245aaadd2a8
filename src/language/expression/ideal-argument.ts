import { span } from '../../algebra/group/closure';
import type { Values } from '../../algebra/group/maps';
import type { MapNearRing } from '../../algebra/maps/map-near-ring';
import { exclusion } from '../../algebra/maps/membership';
import { RADICALS, type RadicalName } from '../../algebra/near-ring/radicals';
import { silent, type Progress } from '../../algebra/progress';
import { generatorsOf } from '../../algebra/structure/chains';
import { generatedIdeal, generatedLeftIdeal, sendingInto } from '../../algebra/structure/ideals';
import { radicalOf } from '../../algebra/structure/primitive';
import type { Part, Whole } from '../../algebra/structure/whole';
import { readMap } from '../formula/map';
import { exclusionReason } from '../prose/exclusion';
import { counted, plainText } from '../prose/prose';
import { Wording } from '../prose/wording';
import { readSubset } from '../text/elements';
import { plainDigits, readChoice, readList } from '../text/literals';
import type { Source } from '../text/source';

// Members and ideals of a near-ring of maps, as arguments that need no numbering of its elements.

export const readRadical = (source: Source): RadicalName =>
  /^(½|0?\.5|1\s*\/\s*2)$/.test(source.text) ? '1/2' : readChoice(source, RADICALS);

/** A map, or a generator's name such as f2. */
export function readMapOrGenerator(source: Source, { group, maps }: MapNearRing): Values {
  const number = /^f_?(\d+)$/.exec(plainDigits(source.text))?.[1];
  if (number === undefined) return readMap(source, group);
  return (
    maps[Number(number) - 1] ??
    source.refuse(`There is no ${source.quoted}: N has ${counted(maps.length, 'generator')}.`)
  );
}

/** The same, but a map outside N is refused with the reason. */
export function readMemberMap(source: Source, nearRing: MapNearRing, progress: Progress = silent): Values {
  const f = readMapOrGenerator(source, nearRing);
  const witness = nearRing.maps.includes(f) ? null : exclusion(nearRing, f, progress);
  if (!witness) return f;
  const cause = plainText(exclusionReason(nearRing, f, witness, new Wording(nearRing.group.names, 'right')));
  return source.refuse(`This map is not a member of N. ${cause}`, { witness });
}

export function readMembers(source: Source, nearRing: MapNearRing, progress?: Progress): Values[] {
  const items = readList(source, 'a list of maps');
  if (items.some(({ text }) => /^\d+$/.test(text)))
    source.refuse('The members of a near-ring this large have no numbers. Give a list of maps, such as [x -> 2x].');
  return items.map((item) => readMemberMap(item, nearRing, progress));
}

/** Whether an argument is maps, a radical or an annihilator, and not elements of the tables. */
export const namesNoElements = ({ text }: Source): boolean =>
  /^(radical|annihilator|noetherian)|[[{,]\s*\[|->|↦|^[[{](\s*f_?\d+\s*,?)+[\]}]$/i.test(text);

/** What stands in the brackets of `name(…)`, or null for any other text. */
const insideCall = (source: Source, name: string): Source | null =>
  new RegExp(`^${name}\\s*\\(`, 'i').test(source.text) ? source.slice(source.text.indexOf('(')).inside('(') : null;

/** The ν of `radical(ν)`, or null for any other text. */
export function radicalNamed(source: Source): RadicalName | null {
  const inside = insideCall(source, 'radical');
  return inside ? readRadical(inside) : null;
}

/** `annihilator-of-points(B)` or `noetherian-quotient-of-points(A, B)`, if it is as large as what it generates. */
function readPointQuotient(source: Source, whole: Whole, twoSided: boolean, progress?: Progress): Part | null {
  const { group } = whole;
  const [zeros, both] = ['annihilator-of-points', 'noetherian-quotient-of-points'].map((name) =>
    insideCall(source, name),
  );
  const sets = (zeros ?? both)?.split().map((set) => readSubset(set, group.names));
  if (!sets) return null;
  if (sets.length !== (zeros ? 1 : 2)) source.refuse(`This takes ${zeros ? 'one subset' : 'two subsets'} of Γ.`);
  const [target, points] = zeros ? [[group.zero], sets[0]] : sets;
  const subgroup = span(group, target);
  if (subgroup.order !== target.length) source.refuse('The first set has to be a subgroup of Γ.');
  const { chain } = sendingInto(whole, subgroup, points, progress);
  const generated = (twoSided ? generatedIdeal : generatedLeftIdeal)(whole, generatorsOf(chain), progress);
  if (generated.chain.order() > chain.order()) source.refuse(`These members form no ${twoSided ? '' : 'left '}ideal.`);
  return generated;
}

/** `radical(ν)`, a Noetherian quotient of points, or a list of maps for the left ideal that they generate. */
export function readLeftIdealOfMaps(source: Source, whole: Whole, progress?: Progress): Part {
  const name = radicalNamed(source);
  if (name) return radicalOf(whole, name, progress);
  return (
    readPointQuotient(source, whole, false, progress) ??
    generatedLeftIdeal(whole, readMembers(source, whole.nearRing, progress), progress)
  );
}

/** The same for an ideal. */
export function readIdealOfMaps(source: Source, whole: Whole, progress?: Progress): Part {
  const name = radicalNamed(source);
  if (!name)
    return (
      readPointQuotient(source, whole, true, progress) ??
      generatedIdeal(whole, readMembers(source, whole.nearRing, progress), progress)
    );
  const radical = radicalOf(whole, name, progress);
  // J₀ is the largest ideal inside J½.
  if (name === '1/2' && radical.chain.order() > radicalOf(whole, '0').chain.order())
    source.refuse('Here J½ is only a left ideal. The largest ideal inside it is radical(0).');
  return radical;
}
