import type { Subgroup } from '../../../algebra/group/closure';
import { checkedSubgroup, quotientSection, subgroupSection, type Section } from '../../../algebra/group/subgroups';
import type { MapNearRing } from '../../../algebra/maps/map-near-ring';
import { inducedMaps, invarianceFailure, type NGroup } from '../../../algebra/n-group/n-group';
import { nNormalityFailure, type Demand } from '../../../algebra/n-group/n-normal';
import { readSubset } from '../../text/elements';
import { readAs, type Form } from '../form';
import { withLegend } from '../legend';
import { plainText, type Prose } from '../../prose/prose';
import type { Source } from '../../text/source';
import { asNGroup, type Content } from '../structure';
import { Wording } from '../../prose/wording';

/** The sum that a demand stands for, with its value. */
export function demandFormula(demand: Demand, say: Wording): Prose {
  const [eta, value] = [say.operand(demand.eta), say.element(demand.value)];
  if (demand.kind === 'conjugate') return `−${say.operand(demand.g)} + ${eta} + ${say.operand(demand.g)} = ${value}`;
  const e = say.map(demand.map);
  return `−${say.at(e, demand.gamma)} + ${e}(${say.operand(demand.gamma)} + ${eta}) = ${value}`;
}

const readSubgroup = (source: Source, { group }: NGroup): Subgroup =>
  source.blame(() => checkedSubgroup(group, readSubset(source, group.names)));

/** A subset that has to be an N-normal subgroup. */
export function readNNormal(source: Source, nGroup: NGroup): Subgroup {
  const subgroup = readSubgroup(source, nGroup);
  const witness = nNormalityFailure(nGroup, subgroup);
  if (!witness) return subgroup;
  const say = new Wording(nGroup.group.names, 'right');
  const cause = plainText(`it holds $${say.element(witness.eta)}$ but not $${demandFormula(witness, say)}$`);
  return source.refuse(`This subgroup is not N-normal: ${cause}.`, { witness });
}

function readNSubgroup(source: Source, nGroup: NGroup): Subgroup {
  const subgroup = readSubgroup(source, nGroup);
  const witness = invarianceFailure(nGroup, subgroup);
  if (!witness) return subgroup;
  const say = new Wording(nGroup.group.names, 'right');
  const { map, eta, value } = witness;
  const cause = plainText(
    `it holds $${say.element(eta)}$ but not $${say.at(say.map(map), eta)} = ${say.element(value)}$`,
  );
  return source.refuse(`This subgroup is not an N-subgroup: ${cause}.`, { witness });
}

function induced({ maps, restsOn }: MapNearRing, section: Section, title: string, groupTitle: string): Content {
  const nearRing = { group: section.group, maps: inducedMaps(maps, section), restsOn };
  return { kind: 'maps', nearRing, groupTitle, title: `${title} on ${groupTitle}` };
}

export const nGroupForms: Form[] = [
  {
    name: 'on-quotient',
    takes: 'N, H',
    summary: 'The maps that a near-ring induces on the quotient of its N-group by an N-normal subgroup',
    example: 'on-quotient(P(Z4), [0,2])',
    build([source, subset], read) {
      const [nGroup, title] = readAs(asNGroup, source, read);
      const normal = withLegend(read(source), 'right', () => readNNormal(subset, nGroup));
      const kernel = plainText(new Wording(nGroup.group.names, 'right').span(normal.generators));
      return induced(nGroup, quotientSection(nGroup.group, normal), title, `Γ/${kernel}`);
    },
  },
  {
    name: 'on-subgroup',
    takes: 'N, H',
    summary: 'The maps that a near-ring induces on an N-subgroup of its N-group',
    example: 'on-subgroup(I(Z4), [0,2])',
    build([source, subset], read) {
      const [nGroup, title] = readAs(asNGroup, source, read);
      const subgroup = withLegend(read(source), 'right', () => readNSubgroup(subset, nGroup));
      const name = plainText(new Wording(nGroup.group.names, 'right').span(subgroup.generators));
      return induced(nGroup, subgroupSection(nGroup.group, subgroup), title, name);
    },
  },
];
