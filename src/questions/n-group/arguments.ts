import type { Values } from '../../algebra/group/maps';
import type { NGroup } from '../../algebra/n-group/n-group';
import type { MapNearRing } from '../../algebra/maps/map-near-ring';
import { exclusion } from '../../algebra/maps/membership';
import { row } from '../../algebra/table/table';
import { readElement } from '../../language/text/elements';
import { plainDigits } from '../../language/text/literals';
import { readMap } from '../../language/formula/map';
import { counted, plainText, type Prose } from '../../language/prose/prose';
import type { Source } from '../../language/text/source';
import { asNearRing } from '../../language/expression/structure';
import type { Context } from '../question';
import { exclusionReason } from '../../language/prose/exclusion';

/** For a near-ring of maps, a map or a generator's name such as f2. For any other, an element, which multiplies. */
export function readAction(source: Source, { group, maps }: NGroup, { structure }: Context): Values {
  if (structure.kind !== 'maps') return row(asNearRing(structure).times, readElement(source, group.names));
  const number = /^f_?(\d+)$/.exec(plainDigits(source.text))?.[1];
  if (number === undefined) return readMap(source, group);
  return (
    maps[Number(number) - 1] ??
    source.refuse(`There is no ${source.quoted}: N has ${counted(maps.length, 'generator')}.`)
  );
}

/** The same, but a map outside N is refused with the reason. */
export function readMember(source: Source, nGroup: MapNearRing, context: Context): Values {
  const f = readAction(source, nGroup, context);
  if (context.structure.kind !== 'maps' || nGroup.maps.includes(f)) return f;
  const witness = exclusion(nGroup, f, context.progress);
  if (!witness) return f;
  const cause = plainText(exclusionReason(nGroup, f, witness, context.say));
  return source.refuse(`This map is not a member of N. ${cause}`, { witness });
}

/** For a near-ring that acts on itself, a sentence that says what a generator's name stands for. */
export function legend(map: number, { group }: NGroup, { structure, say }: Context): Prose {
  if (structure.kind === 'maps') return '';
  return ` Here $${say.map(map)}$ is $x ↦ ${say.times(say.operand(group.generators()[map] ?? group.zero), 'x')}$.`;
}
