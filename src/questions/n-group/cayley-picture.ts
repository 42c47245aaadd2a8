import { cayleyGenerators, cayleyPlaces } from '../../algebra/group/cayley-layout';
import type { Point } from '../../algebra/lattice/layout';
import { Refusal } from '../../algebra/refusal';
import { question } from '../question';
import { anyGroup } from '../subjects';

const LARGEST = 64;

export interface CayleyPicture {
  /** In a square from −1 to 1. */
  places: Point[];
  /** For each generator g, the x + g. An involution's edges lead both ways. */
  edges: { generator: number; involution: boolean; targets: number[] }[];
}

export const cayleyPictureQuestions = {
  'cayley-picture': question({
    of: anyGroup,
    internal: true,
    summary: 'The Cayley graph of the group for its generators, laid out',
    answer(group): { value: CayleyPicture } {
      if (group.order > LARGEST)
        throw new Refusal(
          `A Cayley graph is drawn for at most ${LARGEST} elements, and this group has ${group.order}.`,
        );
      const generators = cayleyGenerators(group);
      const edges = generators.map((generator) => ({
        generator,
        involution: group.negate(generator) === generator,
        targets: group.elements().map((x) => group.add(x, generator)),
      }));
      return { value: { places: cayleyPlaces(group, generators), edges } };
    },
  }),
};
