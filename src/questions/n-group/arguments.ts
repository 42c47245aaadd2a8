import type { Values } from '../../algebra/group/maps';
import type { NGroup } from '../../algebra/n-group/n-group';
import type { MapNearRing } from '../../algebra/maps/map-near-ring';
import { row } from '../../algebra/table/table';
import { readElement } from '../../language/text/elements';
import type { Prose } from '../../language/prose/prose';
import type { Source } from '../../language/text/source';
import { readMapOrGenerator, readMemberMap } from '../../language/expression/ideal-argument';
import { asNearRing } from '../../language/expression/structure';
import type { Context } from '../question';

/** For a near-ring of maps, a map or a generator's name such as f2. For any other, an element, which multiplies. */
export function readAction(source: Source, nGroup: NGroup, { structure }: Context): Values {
  if (structure.kind === 'maps') return readMapOrGenerator(source, nGroup);
  return row(asNearRing(structure).times, readElement(source, nGroup.group.names));
}

/** The same, but a map outside N is refused with the reason. */
export const readMember = (source: Source, nGroup: MapNearRing, context: Context): Values =>
  context.structure.kind === 'maps'
    ? readMemberMap(source, nGroup, context.progress)
    : readAction(source, nGroup, context);

/** For a near-ring that acts on itself, a sentence that says what a generator's name stands for. */
export function legend(map: number, { group }: NGroup, { structure, say }: Context): Prose {
  if (structure.kind === 'maps') return '';
  return ` Here $${say.map(map)}$ is $x ↦ ${say.times(say.operand(group.generators()[map] ?? group.zero), 'x')}$.`;
}
