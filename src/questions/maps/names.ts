import { labelsOf } from '../../algebra/labels';
import { unlessRefused } from '../../algebra/refusal';
import { readMemberTerm } from '../../language/formula/member-term';
import { formulaOf } from '../../language/formula/map-writing';
import { readString } from '../../language/text/literals';
import { Source } from '../../language/text/source';
import { question } from '../question';
import { anything, namedGenerators } from '../subjects';

export interface NamedMaps {
  /** The elements of the group that the maps act on. */
  points: readonly string[];
  generatorCount: number;
  maps: { name: string; values: number[]; formula: string | null }[];
}

export const nameQuestions = {
  'named-maps': question({
    of: anything,
    takes: '[NAME], …',
    internal: true,
    summary: 'The maps that some names of members stand for. A name that stands for none is left out',
    answer(structure, { args }): { value: NamedMaps } {
      const generators = namedGenerators(structure);
      if (!generators) return { value: { points: [], generatorCount: 0, maps: [] } };
      const { group } = generators;
      const maps = args.map(readString).flatMap((name) => {
        const map = unlessRefused(() => readMemberTerm(Source.of(name), generators));
        return map ? { name, values: Array.from(map), formula: formulaOf(group, map) } : [];
      });
      return { value: { points: labelsOf(group.names), generatorCount: generators.maps.length, maps } };
    },
  }),
};
