import { embedding, inducedNearRing } from '../../../algebra/construction/derived';
import { compatibleNearRing, localInterpolation } from '../../../algebra/construction/interpolation';
import { close, span, type Subgroup } from '../../../algebra/group/closure';
import { quotientSection, subgroupSection } from '../../../algebra/group/subgroups';
import type { MapNearRing } from '../../../algebra/maps/map-near-ring';
import { idealFailure, ideals, subNearRings, type IdealDemand } from '../../../algebra/near-ring/ideals';
import type { NearRing } from '../../../algebra/near-ring/near-ring';
import { isTooLargeToTabulate, wholeOf } from '../../../algebra/structure/whole';
import { subscript } from '../../../algebra/sub-and-superscripts';
import { readSubset } from '../../text/elements';
import { readAs, readGroup, type Form } from '../form';
import { namesNoElements, readIdealOfMaps } from '../ideal-argument';
import { readInteger } from '../../text/literals';
import { plainText, type Prose } from '../../prose/prose';
import type { Source } from '../../text/source';
import { asMapNearRing, asNearRing } from '../structure';
import { Wording } from '../../prose/wording';
import { recognised } from './groups';
import { idealTitle, quotientOfMaps, untabulatedForms } from './untabulated';

/** "It holds η but not …", for a subgroup that is no ideal. */
export function idealDemandProse(nearRing: NearRing, demand: IdealDemand, say: Wording): Prose {
  const eta = say.operand(demand.eta);
  const formula = (): Prose => {
    if (demand.kind === 'product') return say.times(eta, say.operand(demand.factor));
    if (demand.kind === 'conjugate') return `−${say.operand(demand.g)} + ${eta} + ${say.operand(demand.g)}`;
    const [a, b] = [nearRing.group.generators()[demand.map], demand.gamma].map(say.operand);
    return `−${say.times(a, b)} + ${say.times(a, `(${b} + ${eta})`)}`;
  };
  return `holds $${say.element(demand.eta)}$ but not $${formula()} = ${say.element(demand.value)}$`;
}

/** The subgroup that a subset generates, which has to be an ideal. `offer` gives an expression with other elements. */
export function readIdeal(source: Source, nearRing: NearRing, offer?: (subset: string) => string): Subgroup {
  const { group, rules } = ideals(nearRing);
  const subgroup = span(group, readSubset(source, group.names));
  const witness = idealFailure(nearRing, subgroup);
  if (!witness) return subgroup;
  const cause = plainText(idealDemandProse(nearRing, witness, new Wording(group.names, 'right')));
  const expression = offer?.(`[${close(group, rules, subgroup.generators).generators}]`);
  return source.refuse(`This is not an ideal: the subgroup ${cause}.`, {
    witness,
    offer: expression ? { label: 'Use the ideal that it generates', expression } : undefined,
  });
}

const spanTitle = ({ group }: NearRing, generators: readonly number[]): string =>
  plainText(`$${new Wording(group.names, 'right').span(generators)}$`);

/** A title as part of another: in brackets if it is compound, and just N if it is a description. */
function short(title: string): string {
  if (title.length > 18 || /[a-z]{2} /.test(title)) return 'N';
  return /[×/≤]/.test(title) ? `(${title})` : title;
}

/** An ideal given by maps or as a radical, in the tables of its near-ring, whose labels a quotient then keeps. */
function readIdealByMaps(source: Source, nearRing: MapNearRing, { group, elementMaps }: NearRing): Subgroup {
  const { chain } = readIdealOfMaps(source, wholeOf(nearRing));
  return span(
    group,
    elementMaps!.flatMap((map, a) => (chain.has(map) ? a : [])),
  );
}

export const derivedForms: Form[] = [
  ...untabulatedForms,
  {
    name: 'quotient',
    takes: 'N, I',
    summary:
      'The quotient of a near-ring by an ideal, given by its elements or by additive generators. For a near-ring of maps of any size, also by `radical(ν)` or by a list of maps that generate it',
    example: 'quotient(Zmod(12), [4])',
    build([source, subset], read) {
      const structure = read(source);
      if (structure.kind === 'maps' && isTooLargeToTabulate(structure.nearRing))
        return quotientOfMaps(structure.nearRing, short(structure.title), subset);
      const [parent, title] = readAs(asNearRing, source, read);
      const ofMaps = structure.kind === 'maps' && namesNoElements(subset);
      const ideal = ofMaps
        ? readIdealByMaps(subset, structure.nearRing, parent)
        : readIdeal(subset, parent, (elements) => `quotient(${source.text}, ${elements})`);
      const nearRing = inducedNearRing(parent, quotientSection(parent.group, ideal));
      const kernel = idealTitle(subset, spanTitle(parent, parent.group.generatorsOf(ideal.elements)));
      return { kind: 'near-ring', nearRing, title: `${short(title)}/${kernel.length > 24 ? 'I' : kernel}` };
    },
  },
  {
    name: 'subnearring',
    takes: 'N, S',
    summary: 'The sub-near-ring that some elements generate',
    example: 'subnearring(Zmod(12), [4])',
    build([source, subset], read) {
      const [parent, title] = readAs(asNearRing, source, read);
      const { group, rules } = subNearRings(parent);
      const seeds = readSubset(subset, group.names);
      const nearRing = inducedNearRing(parent, subgroupSection(group, close(group, rules, seeds)));
      const name = spanTitle(parent, seeds);
      return { kind: 'near-ring', nearRing, title: `${name.length > 24 ? 'S' : name} ≤ ${short(title)}` };
    },
  },
  {
    name: 'embedding',
    takes: 'N',
    summary: 'A copy of N in M(Γ), where Γ is (N, +) if N acts faithfully on itself and N × Z2 otherwise',
    example: 'embedding(strictly-upper(2, GF(3)))',
    build([source], read) {
      const [original, title] = readAs(asNearRing, source, read);
      const nearRing = embedding(original);
      const groupTitle = recognised(nearRing.group).title;
      return { kind: 'maps', nearRing, groupTitle, title: `${short(title)} in M(${groupTitle})` };
    },
  },
  {
    name: 'compatible',
    takes: 'G',
    namesGroup: true,
    summary: 'The maps on G that keep the congruence of every normal subgroup',
    example: 'compatible(D4)',
    build([source], read) {
      const [group, groupTitle] = readGroup(source, read);
      return { kind: 'maps', nearRing: compatibleNearRing(group), groupTitle, title: `Comp(${groupTitle})` };
    },
  },
  {
    name: 'interpolation',
    takes: 'N, k',
    summary: 'The local interpolation near-ring: the maps that agree with some member of N on every k points',
    example: 'interpolation(P(Q8), 2)',
    build([source, points], read) {
      const structure = read(source);
      const k = readInteger(points, 1);
      const nearRing = localInterpolation(
        source.blame(() => asMapNearRing(structure)),
        k,
      );
      const groupTitle = structure.kind === 'maps' ? structure.groupTitle : 'Γ';
      return { kind: 'maps', nearRing, groupTitle, title: `L${subscript(k)}${short(structure.title)}` };
    },
  },
];
