import { LRUCache } from 'lru-cache';
import { Refusal } from '../../algebra/refusal';
import { ConditionSchema, readExercise, validated, type Exercise } from '../../formats/course/exercise';
import { readFigure } from '../../formats/course/figure';
import { readInteger, readString } from '../../language/text/literals';
import type { Source } from '../../language/text/source';
import { dispatch, entriesOf, type Entry } from '../dispatch';
import { question, type Answer, type Context, type Question } from '../question';
import { nothing } from '../subjects';
import { test, type Engine } from './conditions';
import { figureData, type FigureData } from './figure';
import { mark, type Mark } from './mark';
import { pose, type Posed } from './pose';
import { written } from './values';
import { WORKING } from './working';

type About<Value> = Question<null, Answer<Value>> & { internal: true };

export interface CourseQuestions {
  'pose-exercise': About<Posed>;
  'mark-exercise': About<Mark>;
  'test-claim': About<{ holds: boolean; found: string }>;
  'figure-data': About<FigureData>;
}

function readJson(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch {
    throw new Refusal(`Expected JSON but found ${source.quoted}.`);
  }
}

/** Many answers are marked against one exercise, which is drawn and solved once. */
const recent = new LRUCache<string, [Exercise, Posed]>({ max: 200 });

/** These questions ask others, so the registry hands itself in. */
export function courseQuestions(registry: () => readonly Entry[]): CourseQuestions {
  let entries: Entry[] | undefined;
  const engineFor =
    ({ progress }: Context): Engine =>
    (of, asked, convention) =>
      dispatch((entries ??= [...entriesOf([WORKING]), ...registry()]), of, asked, { convention, progress });

  function posed(context: Context): [Exercise, Posed] {
    const [data, seed] = context.args;
    const key = `${seed.text} ${data.text}`;
    if (!recent.has(key)) {
      const exercise = readExercise(readJson(data));
      recent.set(key, [exercise, pose(engineFor(context), exercise, readInteger(seed))]);
    }
    return recent.get(key)!;
  }

  const about = <Value>(takes: string, summary: string, value: (context: Context) => Value): About<Value> =>
    question({ of: nothing, internal: true, takes, summary, answer: (_, context) => ({ value: value(context) }) });

  return {
    'pose-exercise': about('EXERCISE, SEED', 'An exercise drawn and solved', (context) => posed(context)[1]),
    'mark-exercise': about('EXERCISE, SEED, ANSWER', 'The verdict on an answer, with feedback', (context) =>
      mark(engineFor(context), ...posed(context), readString(context.args[2]), context.convention),
    ),
    'test-claim': about('CONDITION', 'Whether a claim in a text holds', (context) => {
      const { holds, found } = test(engineFor(context), validated(ConditionSchema, readJson(context.args[0])));
      return { holds, found: written(found.value).slice(0, 200) };
    }),
    'figure-data': about('FIGURE', 'The elements and maps that a figure names', (context) =>
      figureData(engineFor(context), readFigure(readJson(context.args[0]))),
    ),
  };
}
