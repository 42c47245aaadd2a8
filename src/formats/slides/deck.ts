import * as v from 'valibot';
import { checkTextLimit } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { readLink } from '../link/link';

export const DECK_FORMAT = 'nearring-explorer-deck';
const DECK_VERSION = 1;

/** In an exercise, this stands for the student's answer. */
export const GAP = '?';

const CheckSchema = v.object({
  /** What the question finds out, as a note, such as "The number of congruences". */
  about: v.string(),
  /** Another structure than the exercise's. */
  of: v.optional(v.string()),
  ask: v.string(),
  /** The value that it must have. */
  is: v.unknown(),
});

const ExerciseSchema = v.object({
  /** The structure that the checks are about. Where it has the gap, the answer's structure goes on screen. */
  of: v.string(),
  label: v.string(),
  checks: v.pipe(v.array(CheckSchema), v.minLength(1)),
  solution: v.optional(v.string()),
});

const SlideSchema = v.object({
  title: v.string(),
  /** Text with `$formulas$`, and `{{for right near-rings|for left near-rings}}`. */
  note: v.string(),
  /** The fragment of the screen's link. */
  link: v.string(),
  exercise: v.optional(ExerciseSchema),
});

const DeckSchema = v.object({
  format: v.literal(DECK_FORMAT),
  version: v.literal(DECK_VERSION),
  title: v.string(),
  slides: v.array(SlideSchema),
});

export type Check = v.InferOutput<typeof CheckSchema>;
export type Exercise = v.InferOutput<typeof ExerciseSchema>;
export type Slide = v.InferOutput<typeof SlideSchema>;
export type Deck = v.InferOutput<typeof DeckSchema>;

export const deckOf = (title: string, slides: Slide[]): Deck => ({
  format: DECK_FORMAT,
  version: DECK_VERSION,
  title,
  slides,
});

/** Reads the JSON of a deck, from a file or a link, or refuses with the cause. */
export function readDeck(text: string): Deck {
  checkTextLimit(text.length, 'This slide deck');
  let data: { format?: unknown; version?: unknown } | null;
  try {
    data = JSON.parse(text.trim()) as typeof data;
  } catch {
    throw new Refusal('This is not a slide deck: it is not JSON, or it is cut short.');
  }
  if (data?.format !== DECK_FORMAT)
    throw new Refusal(`This is not a slide deck: its “format” is not “${DECK_FORMAT}”.`);
  if (typeof data.version === 'number' && data.version > DECK_VERSION)
    throw new Refusal(`These slides are from a newer version of Nearring Explorer (deck format ${data.version}).`);
  const { success, output, issues } = v.safeParse(DeckSchema, data, { abortEarly: true });
  if (!success)
    throw new Refusal(`These slides are damaged at ${v.getDotPath(issues[0])}: expected ${issues[0].expected}.`);
  output.slides.forEach(({ link }, i) => {
    try {
      readLink(link);
    } catch (error) {
      throw new Refusal(`Slide ${i + 1}: ${(error as Error).message}`);
    }
  });
  return output;
}

export const filledIn = (template: string, answer: string): string => template.split(GAP).join(answer);

/** What stands in the gap of the template, if the text has the template's shape. */
export function answerIn(template: string, text: string): string | undefined {
  const [before, after, ...more] = template.split(GAP);
  const fits =
    after !== undefined &&
    more.length === 0 &&
    text.length > before.length + after.length &&
    text.startsWith(before) &&
    text.endsWith(after);
  return fits ? text.slice(before.length, text.length - after.length) : undefined;
}

/** Numbers and decimal strings count as equal, since an answer may give either. */
export const meets = ({ is }: Pick<Check, 'is'>, value: unknown): boolean =>
  JSON.stringify(is)?.replaceAll('"', '') === JSON.stringify(value)?.replaceAll('"', '');
