import * as v from 'valibot';
import { Refusal } from '../../algebra/refusal';

// An exercise is plain data. Its expressions, questions and Markdown may hold `@name` for a value that is drawn or
// computed. See docs/writing-a-chapter.md.

export const KINDS = ['value', 'pick', 'map', 'table', 'counterexample', 'order', 'text'] as const;

/** What a value is, which says how it is read and shown. */
export const SHAPES = [
  'number',
  'yes-no',
  'element',
  'elements',
  'subset',
  'subsets',
  'map',
  'table',
  'structure',
  'text',
] as const;

const text = v.pipe(v.string(), v.maxLength(20_000, 'is longer than the limit of 20,000 characters'));
const maybe = v.optional(text);
const list = <Item extends v.GenericSchema>(item: Item) =>
  v.optional(v.pipe(v.array(item), v.maxLength(50, 'has more parts than the limit of 50')), []);

const asking = { of: maybe, ask: maybe, field: maybe };
const comparing = { is: maybe, isnt: maybe, least: maybe, most: maybe, has: maybe, lacks: maybe, within: maybe };

/** A question, or a value at hand, and what it must be. With no comparison it must be true. */
export const ConditionSchema = v.strictObject({ ...asking, value: maybe, ...comparing });

export const LetSchema = v.strictObject({
  name: v.pipe(text, v.regex(/^[A-Za-z][A-Za-z\d]*(\s*;\s*[A-Za-z][A-Za-z\d]*)*$/, 'must be letters and digits')),
  ...asking,
  from: maybe,
  random: v.optional(v.picklist(['element', 'nonzero', 'subset', 'map', 'zero-fixing-map'])),
  pick: maybe,
  calc: maybe,
  as: v.optional(v.picklist(SHAPES)),
});

export const CheckSchema = v.strictObject({ ...ConditionSchema.entries, say: v.optional(text, '') });

/** Feedback for one wrong answer, or for one way of differing from the right one. */
export const WrongSchema = v.strictObject({
  answer: maybe,
  when: v.optional(v.picklist(['extra', 'missing', 'low', 'high', 'other'])),
  say: v.optional(text, ''),
});

/** `after` lists the steps, counted from 1, that this one rests on. By default that is the one before it. */
export const StepSchema = v.strictObject({ text, after: maybe, say: v.optional(text, '') });

export const ExerciseSchema = v.strictObject({
  id: v.pipe(text, v.regex(/^[a-z\d][a-z\d-]*$/, 'must be small letters, digits and hyphens')),
  kind: v.picklist(KINDS),
  title: maybe,
  level: v.optional(v.picklist(['easy', 'medium', 'hard'])),
  points: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1000)), 1),
  prompt: text,
  ...asking,
  as: v.optional(v.picklist(SHAPES)),
  /** The right answer where there are no checks, and one right answer where there are. */
  answer: maybe,
  /** For a counterexample: the identity to break, or the names of the elements to choose. */
  law: maybe,
  elements: maybe,
  /** For a pick: the lattice to pick a node of, or maps to draw as arrows. */
  lattice: maybe,
  maps: maybe,
  /** For a table: how many cells are empty, or which. */
  blanks: maybe,
  /** A question of `of` whose list is searched for a solution. */
  among: maybe,
  /** The link of the screen that it was set on. */
  screen: maybe,
  lets: list(LetSchema),
  requires: list(ConditionSchema),
  checks: list(CheckSchema),
  wrongs: list(WrongSchema),
  steps: list(StepSchema),
  hints: list(text),
  solution: v.optional(text, ''),
});

export type Shape = (typeof SHAPES)[number];
export type Condition = v.InferOutput<typeof ConditionSchema>;
export type Let = v.InferOutput<typeof LetSchema>;
export type Exercise = v.InferOutput<typeof ExerciseSchema>;
export type AnswerShape = Exclude<Shape, 'subsets'> | 'order';

/** The data as the schema has it, or a refusal that names the first setting at fault. */
export function validated<Schema extends v.GenericSchema>(schema: Schema, data: unknown): v.InferOutput<Schema> {
  const { success, output, issues } = v.safeParse(schema, data, { abortEarly: true });
  if (success) return output;
  const [issue] = issues;
  const where = `“${v.getDotPath(issue) ?? 'This'}”`;
  if (issue.expected === 'never') throw new Refusal(`There is no setting called ${where} here.`);
  if (issue.received === 'undefined') throw new Refusal(`The setting ${where} is missing.`);
  throw new Refusal(
    issue.message.startsWith('Invalid')
      ? `${where} must be ${issue.expected?.replace(/[()"]/g, '').replaceAll(' |', ',')}, not ${issue.received.slice(0, 40)}.`
      : `${where} ${issue.message}.`,
  );
}

const SHAPES_OF: Record<Exercise['kind'], AnswerShape[]> = {
  value: ['number', 'yes-no', 'element'],
  pick: ['subset'],
  map: ['map'],
  table: ['table'],
  counterexample: ['elements', 'element', 'subset', 'map', 'structure', 'number'],
  order: ['order'],
  text: ['text'],
};

/** What the student gives. */
export const shapeOf = ({ kind, as }: Exercise): AnswerShape => (as as AnswerShape) ?? SHAPES_OF[kind][0];

/** Whether the seed changes it. */
export const isFamily = ({ lets, blanks }: Exercise): boolean =>
  /^\d+$/.test(blanks ?? '') || lets.some(({ from, random, pick }) => random ?? pick ?? /\||\.\./.test(from ?? ''));

function objection(exercise: Exercise): string | undefined {
  const { kind, of, ask, answer, law, elements, checks, steps, lets } = exercise;
  const shape = shapeOf(exercise);
  if (!SHAPES_OF[kind].includes(shape)) return `For the kind ${kind}, “as” must be ${SHAPES_OF[kind].join(', ')}.`;
  const unclear = lets.find((one) => [one.from, one.random, one.pick, one.ask, one.calc].filter(Boolean).length !== 1);
  if (unclear) return `“${unclear.name}” needs exactly one of from, random, pick, ask and calc.`;
  if (kind === 'text') return undefined;
  if (kind === 'order') return steps.length < 2 ? 'An order needs at least two steps.' : undefined;
  if (!of && !['number', 'yes-no', 'structure'].includes(shape))
    return 'It needs “of”, the structure that it is about.';
  if (shape === 'elements' && !law && !elements) return 'It needs a “law” to break, or “elements” to choose, or “as”.';
  if (kind === 'table') return exercise.blanks ? undefined : 'A table needs “blanks”.';
  if (!ask && !answer && !law && checks.length === 0) return 'It needs “ask”, an answer or a check to be marked by.';
  return ['structure', 'number'].includes(shape) && !ask && !answer ? 'It needs an answer.' : undefined;
}

/** Checks an exercise from a chapter, a file or an editor, and fills in its defaults. */
export function readExercise(data: unknown): Exercise {
  const exercise = validated(ExerciseSchema, data);
  const cause = objection(exercise);
  if (cause) throw new Refusal(cause);
  return exercise;
}
