import { arrivalsIn, collect } from '../../src/formats/homework/collecting';
import { commonMistakes, emptyGradebook, gradebookCsv, rowOf, type Result } from '../../src/formats/homework/gradebook';
import { markAll, type Results } from '../../src/formats/homework/marking';
import { forgetStructures } from '../../src/language/expression/evaluate';
import { forgetExercises } from '../../src/questions/course';
import { ASSIGNMENT, classOf } from '../class';
import { valueOf, type Figure } from '../figure';

const ask = (question: string): Promise<Result[]> => Promise.resolve(valueOf('', question) as Result[]);

/** From the bytes of the files to the CSV, on one thread. */
const marking = (size: number, targets: Partial<Figure> = {}): Figure => ({
  name: `${size.toLocaleString('en')} hand-ins of ten exercises read, marked and exported`,
  ...targets,
  prepare() {
    const files = classOf(size).map(({ source, text }) => [source, new TextEncoder().encode(text)] as const);
    forgetStructures();
    forgetExercises();
    return async () => {
      const arrivals = files.flatMap((file) => arrivalsIn(...file));
      const { handIns, marks } = collect(emptyGradebook(ASSIGNMENT), arrivals).book;
      const results: Results = new WeakMap();
      await markAll(ASSIGNMENT, handIns, results, { ask, lanes: 1 });
      const rows = handIns.map((handIn) => rowOf(ASSIGNMENT, handIn, marks, results.get(handIn)));
      ASSIGNMENT.exercises.forEach((_, i) => commonMistakes(rows, i));
      gradebookCsv(ASSIGNMENT, rows);
      const count = (verdict: Result['verdict']): string =>
        rows
          .flatMap(({ cells }) => cells.filter(({ result }) => result?.verdict === verdict))
          .length.toLocaleString('en');
      return `${count('right')} right, ${count('wrong')} wrong, ${count('unchecked')} not checked`;
    };
  },
});

export const figures: Figure[] = [marking(300, { targetMs: 10_000, targetMb: 300 }), marking(1000), marking(3000)];
