import { ferreroNearRing, ferreroGroup } from '../../../algebra/construction/ferrero';
import {
  dicksonNearField,
  dicksonVariants,
  EXCEPTIONAL,
  exceptionalNearField,
} from '../../../algebra/construction/near-fields';
import type { Group } from '../../../algebra/group/group';
import type { Values } from '../../../algebra/group/maps';
import { nonZeroOrbits, type FixedPointFreeGroup } from '../../../algebra/maps/fixed-point-free';
import { Refusal } from '../../../algebra/refusal';
import { readSubset } from '../../text/elements';
import { readGroup, type Form } from '../form';
import { readInteger } from '../../text/literals';
import type { Source } from '../../text/source';
import { readEndomorphism } from './maps';

export function readAutomorphism(source: Source, group: Group): Values {
  const phi = readEndomorphism(source, group);
  const lost = phi.findIndex((image, x) => image === group.zero && x !== group.zero);
  if (lost < 0) return phi;
  return source.refuse(`This map is not an automorphism: it sends ${group.names[lost]} to zero.`, { witness: lost });
}

function readRepresentatives(source: Source, group: Group, orbits: readonly number[][]): number[] {
  const chosen = readSubset(source, group.names);
  if (chosen.length === 0) source.refuse('Choose a representative of at least one orbit.');
  if (chosen.includes(group.zero)) source.refuse('Zero cannot be a representative: choose from the other orbits.');
  for (const orbit of orbits) {
    const [a, b] = chosen.filter((x) => orbit.includes(x));
    if (b !== undefined)
      source.refuse(`The representatives ${group.names[a]} and ${group.names[b]} lie in the same orbit.`, {
        witness: [a, b],
      });
  }
  return chosen;
}

/** The arguments of `planar` after the group. Representatives are told from a map by their curly brackets. */
export function readFerreroPair(
  args: readonly Source[],
  group: Group,
): { automorphisms: FixedPointFreeGroup; orbits: number[][]; representatives: number[] } {
  const chosen = args.at(-1)!.inside('{') ? args.at(-1) : undefined;
  const generators = args.filter((arg) => arg !== chosen).map((arg) => readAutomorphism(arg, group));
  const automorphisms = ferreroGroup(group, generators);
  if (automorphisms.elements.length < 2)
    throw new Refusal('A planar near-ring needs an automorphism other than the identity.');
  const orbits = nonZeroOrbits(group, automorphisms);
  const representatives = chosen ? readRepresentatives(chosen, group, orbits) : orbits.map(([least]) => least);
  return { automorphisms, orbits, representatives };
}

export const nearFieldForms: Form[] = [
  {
    name: 'dickson',
    takes: 'q, n, [VARIANT]',
    summary: 'The Dickson near-field of order qⁿ with centre GF(q). Where there are several, they are numbered from 1',
    example: 'dickson(3, 2)',
    build(args) {
      const [q, n, variant = 1] = args.map((arg, i) => readInteger(arg, i === 0 ? 2 : 1));
      const nearRing = dicksonNearField(q, n, variant);
      const title = `Dickson near-field (${q}, ${n})${dicksonVariants(q, n).length > 1 ? `, variant ${variant}` : ''}`;
      return { kind: 'near-ring', nearRing, title };
    },
  },
  {
    name: 'exceptional',
    takes: 'NUMBER',
    summary:
      'One of Zassenhaus’s exceptional near-fields, 1 to 7 or I to VII, of orders 25, 121, 49, 529, 121, 841 and 3,481. The last is past the limit',
    example: 'exceptional(1)',
    build([source]) {
      const entry =
        EXCEPTIONAL.find(({ numeral }, i) => [numeral, String(i + 1)].includes(source.text.toUpperCase())) ??
        source.refuse(`The exceptional near-fields are numbered from 1 to 7, but found ${source.quoted}.`);
      const title = `Exceptional near-field ${entry.numeral}`;
      return { kind: 'near-ring', nearRing: exceptionalNearField(entry), title };
    },
  },
  {
    name: 'planar',
    takes: 'G, AUTOMORPHISM, …',
    namesGroup: true,
    summary:
      'The planar near-ring of a Ferrero pair. A last argument in curly brackets chooses representatives of some orbits; otherwise each orbit has its least element',
    example: 'planar(Z7, x -> 2x, {1, 5})',
    build([source, ...rest], read) {
      const [group, groupTitle] = readGroup(source, read);
      const { automorphisms, representatives } = readFerreroPair(rest, group);
      const nearRing = ferreroNearRing(group, automorphisms, representatives);
      return { kind: 'near-ring', nearRing, title: `A planar near-ring on ${groupTitle}` };
    },
  },
];
