import rings from '../../course/01-rings.md?raw';
import { readChapter } from '../../src/formats/course/chapter';
import { isFamily } from '../../src/formats/course/exercise';
import { valueOf, type Figure } from '../figure';

const SEEDS = 20;
let firstSeed = 0;

export const figures: Figure[] = [
  { name: 'Reading the Markdown of chapter 1', targetMs: 200, prepare: () => () => void readChapter(rings) },
  {
    name: `${SEEDS} new members of each family of chapter 1, drawn, solved and marked`,
    prepare() {
      const families = readChapter(rings).blocks.flatMap((block) =>
        block.type === 'exercise' && isFamily(block.exercise) ? JSON.stringify(block.exercise) : [],
      );
      firstSeed += SEEDS;
      return () => {
        for (const family of families)
          for (let seed = firstSeed; seed < firstSeed + SEEDS; seed++) {
            const { solution } = valueOf('', `pose-exercise(${family}, ${seed})`) as { solution: string };
            valueOf('', `mark-exercise(${family}, ${seed}, ${JSON.stringify(solution)})`);
          }
        return `${families.length} families`;
      };
    },
  },
];
