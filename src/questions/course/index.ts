import { LRUCache } from 'lru-cache';
import { Refusal } from '../../algebra/refusal';
import { ConditionSchema, readExercise, validated, type Exercise } from '../../formats/course/exercise';
import { readFigure, type Figure } from '../../formats/course/figure';
import type { Result } from '../../formats/homework/gradebook';
import { readInteger, readString } from '../../language/text/literals';
import type { Source } from '../../language/text/source';
import { dispatch, entriesOf, type Entry } from '../dispatch';
import { question, type Answer, type Context, type Question } from '../question';
import { demandsFor, type Demand } from '../setting/demands';
import { factExercise, factsToAsk, type FactChoice, type FactExercise } from '../setting/facts';
import { lawToSet, type SetLaw } from '../setting/law';
import { review, type Review } from '../setting/review';
import { nothing } from '../subjects';
import { test, type Engine } from './conditions';
import { figureData, type FigureData } from './figure';
import { mark, type Mark } from './mark';
import { resultOf } from './result';
import { pose, type Posed } from './pose';
import { written } from './values';
import { WORKING } from './working';

type About<Value> = Question<null, Answer<Value>> & { internal: true };

export interface CourseQuestions {
  'pose-exercise': About<Posed>;
  'mark-exercise': About<Mark>;
  'mark-answers': About<Result[]>;
  'test-claim': About<{ holds: boolean; found: string }>;
  'figure-data': About<FigureData>;
  'facts-to-ask': About<FactChoice[]>;
  'fact-exercise': About<FactExercise>;
  'law-to-set': About<SetLaw>;
  'conditions-to-set': About<Demand[]>;
  'review-exercise': About<Review>;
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
const exercises = new LRUCache<string, Exercise>({ max: 200 });

/** For the benchmark, which must not find its exercises solved. */
export function forgetExercises(): void {
  recent.clear();
  exercises.clear();
}

function exerciseIn(source: Source): Exercise {
  if (!exercises.has(source.text)) exercises.set(source.text, readExercise(readJson(source)));
  return exercises.get(source.text)!;
}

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
      const exercise = exerciseIn(data);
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
    'mark-answers': about('EXERCISE, SEEDS_AND_ANSWERS', 'The verdicts on a class’s answers', (context) => {
      const [engine, exercise] = [engineFor(context), exerciseIn(context.args[0])];
      const answers = readJson(context.args[1]) as [seed: number, answer: string][];
      return answers.map(([seed, answer]) => resultOf(engine, exercise, seed, answer));
    }),
    'test-claim': about('CONDITION', 'Whether a claim in a text holds', (context) => {
      const { holds, found } = test(engineFor(context), validated(ConditionSchema, readJson(context.args[0])));
      return { holds, found: written(found.value).slice(0, 200) };
    }),
    'figure-data': about('FIGURE', 'The elements and maps that a figure names', (context) =>
      figureData(engineFor(context), readFigure(readJson(context.args[0]))),
    ),
    'facts-to-ask': about('OF, SELECTED, SHOWN', 'The facts that an exercise can ask for', ({ args, convention }) =>
      factsToAsk(
        registry(),
        readString(args[0]),
        readJson(args[1]) as number[],
        readJson(args[2]) as string[],
        convention,
      ),
    ),
    'fact-exercise': about('OF, QUESTION', 'The settings of an exercise that asks for a fact', (context) =>
      factExercise(
        engineFor(context),
        registry(),
        readString(context.args[0]),
        readString(context.args[1]),
        context.convention,
      ),
    ),
    'law-to-set': about('OF, IDENTITY', 'An identity for an exercise', ({ args, convention }) =>
      lawToSet(readString(args[0]), readString(args[1]), convention),
    ),
    'conditions-to-set': about('OF, SHAPE', 'The conditions that an answer can be made to meet', ({ args }) =>
      demandsFor(readString(args[0]), args[1].text),
    ),
    'review-exercise': about('EXERCISE, FIGURE', 'What its author should be warned of', (context) =>
      review(engineFor(context), readExercise(readJson(context.args[0])), readJson(context.args[1]) as Figure | null),
    ),
  };
}
