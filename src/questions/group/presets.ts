import type { Group } from '../../algebra/group/group';
import { randomEndomorphism, withoutMaps } from '../../algebra/group/homomorphisms';
import { constantMap, identityMap, innerAutomorphism, mapOf, type Values } from '../../algebra/group/maps';
import { seededRandom, type Random } from '../../algebra/random';
import { readChoice, readInteger, readString } from '../../language/text/literals';
import { readMap } from '../../language/formula/map';
import { formulaOf } from '../../language/formula/map-writing';
import { readElement } from '../../language/text/elements';
import { Source } from '../../language/text/source';
import { question } from '../question';
import { anyGroup } from '../subjects';

const randomOf = (elements: readonly number[], otherwise: number, random: Random): number =>
  elements[random(elements.length)] ?? otherwise;

const PRESETS = {
  identity: (group) => identityMap(group.order),
  constant: (group, random) =>
    constantMap(group.order, randomOf(group.elements().toSpliced(group.zero, 1), group.zero, random)),
  inner(group, random) {
    const moving = group.elements().filter((g) => group.generators().some((x) => group.conjugate(x, g) !== x));
    return innerAutomorphism(group, randomOf(moving, group.zero, random));
  },
  endomorphism: (group, random) => randomEndomorphism(withoutMaps(group), random),
  random: (group, random) => mapOf(group.order, () => random(group.order)),
  'zero-symmetric': (group, random) => mapOf(group.order, (x) => (x === group.zero ? x : random(group.order))),
} satisfies Record<string, (group: Group, random: Random) => Values>;

export type Preset = keyof typeof PRESETS;

export const presetQuestions = {
  preset: question({
    of: anyGroup,
    takes: 'KIND, SEED',
    internal: true,
    summary: 'A map of some kind, for the generator editor',
    answer(group, { args }) {
      const kind = readChoice(args[0], Object.keys(PRESETS) as Preset[]);
      const map = PRESETS[kind](group, seededRandom(readInteger(args[1])));
      return { value: Array.from(map), formula: formulaOf(group, map) };
    },
  }),
  'read-map': question({
    of: anyGroup,
    takes: 'TEXT',
    internal: true,
    summary: 'The values of a map as typed. An error points into that text',
    answer: (group, { args }) => ({ value: Array.from(readMap(Source.of(readString(args[0])), group)) }),
  }),
  'read-elements': question({
    of: anyGroup,
    takes: 'TEXT',
    internal: true,
    summary: 'The elements named in a text, separated by commas',
    answer(group, { args }) {
      const source = Source.of(readString(args[0]));
      return { value: (source.inside('{') ?? source).split().map((item) => readElement(item, group.names)) };
    },
  }),
};
