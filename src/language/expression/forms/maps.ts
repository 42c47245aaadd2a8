import type { Group } from '../../../algebra/group/group';
import { additivityFailure, type Values } from '../../../algebra/group/maps';
import { centralizer } from '../../../algebra/maps/centralizer';
import {
  allMaps,
  automorphismNearRing,
  endomorphismNearRing,
  innerNearRing,
  polynomialNearRing,
  zeroPreservingMaps,
  type MapNearRing,
} from '../../../algebra/maps/map-near-ring';
import { subscript } from '../../../algebra/sub-and-superscripts';
import { readGroup, type Form } from '../form';
import { readMap } from '../../formula/map';
import type { Source } from '../../text/source';
import { nGroupForms } from './n-groups';

/** A map that has to respect sums. */
export function readEndomorphism(source: Source, group: Group): Values {
  const s = readMap(source, group);
  const witness = additivityFailure(group, s);
  if (!witness) return s;
  const { names } = group;
  const [a, b] = witness;
  const sum = `${names[a]} + ${names[b]}`;
  const cause =
    s[group.zero] === group.zero
      ? `it sends ${sum} to ${names[s[group.add(a, b)]]}, but the images add up to ${names[group.add(s[a], s[b])]}`
      : `it sends ${names[a]} to ${names[s[a]]}`;
  return source.refuse(`This map is not an endomorphism: ${cause}.`, { witness });
}

function classical(name: string, summary: string, build: (group: Group) => MapNearRing): Form {
  return {
    name,
    takes: 'G',
    namesGroup: true,
    summary,
    example: `${name}(S3)`,
    build([source], read) {
      const [group, groupTitle] = readGroup(source, read);
      return { kind: 'maps', nearRing: build(group), groupTitle, title: `${name.replace('0', '₀')}(${groupTitle})` };
    },
  };
}

export function generatedTitle(count: number, groupTitle: string): string {
  const names = Array.from({ length: count }, (_, i) => `f${subscript(i + 1)}`);
  return `⟨${count > 3 ? `f₁, …, ${names[count - 1]}` : names.join(', ')}⟩ ≤ M(${groupTitle})`;
}

export const mapForms: Form[] = [
  {
    name: 'generated',
    takes: 'G, MAP, …',
    namesGroup: true,
    summary: 'The near-ring that some maps on G generate',
    example: 'generated(Z4, x -> 2x, [0,0,1,0])',
    build([source, ...maps], read) {
      const [group, groupTitle] = readGroup(source, read);
      const nearRing = { group, maps: maps.map((map) => readMap(map, group)) };
      return { kind: 'maps', nearRing, groupTitle, title: generatedTitle(maps.length, groupTitle) };
    },
  },
  classical('M', 'All maps on G', allMaps),
  classical('M0', 'All maps on G that fix zero', zeroPreservingMaps),
  classical('I', 'The near-ring that the inner automorphisms generate', innerNearRing),
  classical('A', 'The near-ring that the automorphisms generate', automorphismNearRing),
  classical('E', 'The near-ring that the endomorphisms generate', endomorphismNearRing),
  classical('P', 'The polynomial maps, which the identity and the constants generate', polynomialNearRing),
  {
    name: 'centralizer',
    aliases: ['centraliser'],
    takes: 'G, ENDOMORPHISM, …',
    namesGroup: true,
    summary: 'The maps on G that commute with some endomorphisms',
    example: 'centralizer(Z7, x -> 2x)',
    build([source, ...maps], read) {
      const [group, groupTitle] = readGroup(source, read);
      const endomorphisms = maps.map((map) => readEndomorphism(map, group));
      const names =
        maps.length > 3 ? `s₁, …, s${subscript(maps.length)}` : maps.map((_, i) => `s${subscript(i + 1)}`).join(', ');
      return {
        kind: 'maps',
        nearRing: centralizer(group, endomorphisms),
        groupTitle,
        title: `Centralizer of ${names} in M(${groupTitle})`,
      };
    },
  },
  ...nGroupForms,
];
