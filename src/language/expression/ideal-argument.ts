import type { Values } from '../../algebra/group/maps';
import type { MapNearRing } from '../../algebra/maps/map-near-ring';
import { exclusion } from '../../algebra/maps/membership';
import { RADICALS, type RadicalName } from '../../algebra/near-ring/radicals';
import { silent, type Progress } from '../../algebra/progress';
import { generatedIdeal, generatedLeftIdeal } from '../../algebra/structure/ideals';
import { radicalOf } from '../../algebra/structure/primitive';
import type { Part, Whole } from '../../algebra/structure/whole';
import { readMap } from '../formula/map';
import { exclusionReason } from '../prose/exclusion';
import { counted, plainText } from '../prose/prose';
import { Wording } from '../prose/wording';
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

/** The ν of `radical(ν)`, or null for any other text. */
export function radicalNamed(source: Source): RadicalName | null {
  const inside = /^radical\s*\(/i.test(source.text) ? source.slice(source.text.indexOf('(')).inside('(') : null;
  return inside ? readRadical(inside) : null;
}

/** `radical(ν)`, or a list of maps for the left ideal that they generate. */
export function readLeftIdealOfMaps(source: Source, whole: Whole, progress?: Progress): Part {
  const name = radicalNamed(source);
  if (name) return radicalOf(whole, name, progress);
  return generatedLeftIdeal(whole, readMembers(source, whole.nearRing, progress), progress);
}

/** `radical(ν)`, or a list of maps for the ideal that they generate. */
export function readIdealOfMaps(source: Source, whole: Whole, progress?: Progress): Part {
  const name = radicalNamed(source);
  if (!name) return generatedIdeal(whole, readMembers(source, whole.nearRing, progress), progress);
  const radical = radicalOf(whole, name, progress);
  // J₀ is the largest ideal inside J½.
  if (name === '1/2' && radical.chain.order() > radicalOf(whole, '0').chain.order())
    source.refuse('Here J½ is only a left ideal. The largest ideal inside it is radical(0).');
  return radical;
}
