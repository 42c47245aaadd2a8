import { span, type Subgroup } from '../../../algebra/group/closure';
import { checkElementLimit, ELEMENT_LIMIT, limitText } from '../../../algebra/limits';
import { restrictedEndomorphismNearRing } from '../../../algebra/maps/restricted-endomorphisms';
import type { MapNearRing } from '../../../algebra/maps/map-near-ring';
import type { NGroup } from '../../../algebra/n-group/n-group';
import { invarianceFailure } from '../../../algebra/n-group/n-group';
import { nNormalityFailure } from '../../../algebra/n-group/n-normal';
import { zeroPartAction } from '../../../algebra/structure/anatomy';
import { actionOnCosets, faithfulAction, tabulatedQuotient } from '../../../algebra/structure/cosets';
import { factorOf } from '../../../algebra/structure/primitive';
import { wholeOf } from '../../../algebra/structure/whole';
import { keyOf } from '../../../algebra/group/maps';
import { typeName } from '../../../algebra/group/recognise';
import { plainText } from '../../prose/prose';
import { Wording } from '../../prose/wording';
import { readSubset } from '../../text/elements';
import type { Source } from '../../text/source';
import { readAs, readGroup, type Form } from '../form';
import { radicalNamed, readIdealOfMaps, readLeftIdealOfMaps } from '../ideal-argument';
import { asMapNearRing, asNGroup, type Content } from '../structure';

// Structures made from a near-ring of maps without its tables.

const acting = (nearRing: NGroup, title: (groupTitle: string) => string): Content => {
  const groupTitle = typeName(nearRing.group) ?? 'Γ';
  return { kind: 'maps', nearRing, groupTitle, title: title(groupTitle) };
};

const RADICAL_SIGNS = { '0': 'J₀', '1/2': 'J½', '1': 'J₁', '2': 'J₂' };

export const idealTitle = (source: Source, otherwise: string): string => {
  const name = radicalNamed(source);
  return name ? RADICAL_SIGNS[name] : otherwise;
};

/** N/I as tables if it is small enough, and otherwise as maps on sections of Γ. */
export function quotientOfMaps(nearRing: MapNearRing, parentTitle: string, source: Source): Content {
  const whole = wholeOf(nearRing);
  const { chain } = readIdealOfMaps(source, whole);
  const title = `${parentTitle}/${idealTitle(source, 'I')}`;
  if (whole.order / chain.order() <= ELEMENT_LIMIT)
    return { kind: 'near-ring', nearRing: tabulatedQuotient(whole, chain), title };
  const action =
    faithfulAction(whole, chain) ??
    source.refuse(
      `This quotient has more elements than the limit of ${limitText(ELEMENT_LIMIT)}, and no sections of Γ within that limit were found on which it acts faithfully.`,
    );
  return acting(action, () => title);
}

const readSpan = (source: Source, { group }: NGroup): Subgroup => span(group, readSubset(source, group.names));

/** `part` gives the near-ring that acts: N, or N₀. */
function factorForm(name: string, summary: string, example: string, part: (nGroup: NGroup) => NGroup): Form {
  return {
    name,
    takes: 'N, X, Y',
    summary,
    example,
    build([source, upper, lower], read) {
      const [parent, title] = readAs(asNGroup, source, read);
      const [nGroup, top, bottom] = [part(parent), readSpan(upper, parent), readSpan(lower, parent)];
      const sign = nGroup === parent ? 'N' : 'N₀';
      const stray = invarianceFailure(nGroup, top);
      if (stray) upper.refuse(`This subgroup is not an ${sign}-subgroup.`, { witness: stray });
      if (!top.includes(bottom)) lower.refuse('The second subgroup has to lie in the first.');
      const { section, nGroup: inside } = factorOf(nGroup, top, span(parent.group, []));
      const inner = span(
        inside.group,
        bottom.generators.map((y) => section.project[y]),
      );
      if (nNormalityFailure(inside, inner)) lower.refuse(`This subgroup is not ${sign}-normal in the first.`);
      const { group, maps } = factorOf(nGroup, top, bottom).nGroup;
      const distinct = nGroup === parent ? maps : [...new Map(maps.map((map) => [keyOf(map), map])).values()];
      return acting({ group, maps: distinct }, (on) => `${nGroup === parent ? title : `N₀ of ${title}`} on ${on}`);
    },
  };
}

export const untabulatedForms: Form[] = [
  factorForm(
    'on-factor',
    'The maps that a near-ring induces on a factor X/Y of its N-group, for subgroups given by generators',
    'on-factor(I(Z12), [2], [6])',
    (nGroup) => nGroup,
  ),
  factorForm(
    'zero-part-on-factor',
    'The maps that the zero-symmetric part N₀ induces on a factor X/Y of the N-group',
    'zero-part-on-factor(P(Z12), [2], [6])',
    (nGroup) => zeroPartAction(wholeOf(nGroup)),
  ),
  {
    name: 'on-cosets',
    takes: 'N, L',
    summary: 'The N-group N/L of a near-ring of maps, for `radical(ν)` or the left ideal that a list of maps generates',
    example: 'on-cosets(I(A4), radical(1/2))',
    build([source, ideal], read) {
      const [nearRing, title] = readAs(asMapNearRing, source, read);
      const whole = wholeOf(nearRing);
      const { chain } = readLeftIdealOfMaps(ideal, whole);
      ideal.blame(() => checkElementLimit(whole.order / chain.order(), 'This N-group'));
      const groupTitle = `N/${idealTitle(ideal, 'L')}`;
      return { kind: 'maps', nearRing: actionOnCosets(whole, chain), groupTitle, title: `${title} on ${groupTitle}` };
    },
  },
  {
    name: 'restricted-endomorphisms',
    takes: 'G, H',
    namesGroup: true,
    summary: 'The near-ring that the endomorphisms of G into a subgroup generate. H is given by generators',
    example: 'restricted-endomorphisms(D4, [1])',
    build([source, subset], read) {
      const [group, groupTitle] = readGroup(source, read);
      const image = readSpan(subset, { group, maps: [] });
      const name = plainText(`$${new Wording(group.names, 'right').span(image.generators)}$`);
      const nearRing = restrictedEndomorphismNearRing(group, image);
      return { kind: 'maps', nearRing, groupTitle, title: `E(${groupTitle}, ${name.length > 24 ? 'H' : name})` };
    },
  },
];
