import type { Dealer } from '../algebra/census/dealing';
import { limitText, LIST_LIMIT } from '../algebra/limits';
import type { Progress } from '../algebra/progress';
import { Refusal, type RefusalDetails } from '../algebra/refusal';
import type { Prose } from '../language/prose/prose';
import type { Source } from '../language/text/source';
import type { Structure } from '../language/expression/structure';
import type { Convention, Wording } from '../language/prose/wording';

/** Plain data. Values are always in the right convention; only `reason` and other prose follow the reader's. */
export interface Answer<Value = unknown> {
  value: Value;
  /** The theorem or method behind a yes, or the witness of a no, worked out. */
  reason?: Prose;
  witness?: unknown;
  /** The elements that a picture lights to show the witness. */
  lit?: number[];
}

export interface Refused extends RefusalDetails {
  error: string;
  /** Which text `spot` points into. */
  in?: 'structure' | 'question';
}

/** What the caller of a question supplies. */
export interface Asker {
  convention: Convention;
  /** Whether a group that books multiply is to be written that way. */
  usualNotation?: boolean;
  progress: Progress;
  /** Shows an answer that is true so far, such as a lower bound. It is built only when someone is looking. */
  interim(answer: () => Answer): void;
}

export interface Context extends Asker {
  args: readonly Source[];
  structure: Structure;
  /** Writes the subject's elements. */
  say: Wording;
}

/** What a question is asked of. */
export interface Subject<Thing> {
  /** Such as "a group". */
  name: string;
  kinds: readonly Structure['kind'][];
  /** May refuse, as for a table that turns out to be no group. */
  view(structure: Structure): Thing;
  names(thing: Thing): readonly string[];
  /** Whether a left near-ring is seen as the right one with the transposed table. */
  transposesLeft?: boolean;
}

/** A count that is a sum over branches. One run of its job may give several tallies, of which it wants one. */
export interface Division {
  /** The same for all counts that one run gives. */
  job: string;
  tally: string;
  /** Returns the tallies, at zero, and the work that adds each branch it is dealt to them. */
  start(): { tallies: Record<string, bigint>; run(takes: Dealer, pulse: () => void): void };
  answer(count: bigint): Answer<number | string>;
}

export interface Question<Thing, Result extends Answer> {
  of: Subject<Thing>;
  /** The parameters; see `checkArguments`. */
  takes?: string;
  summary: string;
  /** Feeds a view, so it is left out of the manual and may change between releases. */
  internal?: boolean;
  answer(thing: Thing, context: Context): Result;
  /** For `count(Q)`, where there is a better way than listing. */
  count?(thing: Thing, context: Context): Answer<number | string>;
  /** Where that count is long work, which can be dealt out to several threads and resumed. */
  division?(thing: Thing, context: Context): Division | null;
  /** For `page(Q, START, LENGTH)`, where the list may be too long to hold. */
  items?(thing: Thing, context: Context): Iterable<unknown>;
}

/** Declares a question. Its type remembers that it is internal, which keeps it out of the library's types. */
export function question<Thing, Result extends Answer>(
  definition: Question<Thing, Result> & { internal: true },
): Question<Thing, Result> & { internal: true };
export function question<Thing, Result extends Answer>(definition: Question<Thing, Result>): Question<Thing, Result>;
export function question(definition: Question<unknown, Answer>): Question<unknown, Answer> {
  return definition;
}

/** The most numbers that one list holds, over all its items. */
const CELL_LIMIT = 8_000_000;

function refuseList(): never {
  throw new Refusal(
    `This list is past the limit of ${limitText(LIST_LIMIT)} items or ${limitText(CELL_LIMIT)} numbers. Ask for count(…), or for page(…, START, LENGTH).`,
  );
}

/** Refuses a list before it is begun, where its length and the numbers in all its items can be counted. */
export function checkListLimit(length: bigint, cells: bigint): void {
  if (length > LIST_LIMIT || cells > CELL_LIMIT) refuseList();
}

/** The items as an array, or a refusal once they are too many to hold. */
export function collect<Item>(items: Iterable<Item>, sizeOf: (item: Item) => number = () => 1): Item[] {
  const list: Item[] = [];
  let cells = 0;
  for (const item of items) if (list.push(item) > LIST_LIMIT || (cells += sizeOf(item)) > CELL_LIMIT) refuseList();
  return list;
}

/** A question whose answer is a list of maps or subsets, which can be listed, paged and counted. */
export function listQuestion<Thing>(
  definition: Omit<Question<Thing, Answer>, 'answer' | 'items'> & {
    items(thing: Thing, context: Context): Iterable<ArrayLike<number>>;
    reason?: Prose;
    /** For a list of maps that is quick to count: how many, and on how many points. */
    extent?(thing: Thing): [length: bigint, points: number] | null;
  },
): Question<Thing, Answer<number[][]>> {
  function* items(thing: Thing, context: Context): Generator<number[]> {
    for (const item of definition.items(thing, context)) yield Array.from(item);
  }
  const { reason } = definition;
  return {
    ...definition,
    items,
    answer(thing, context) {
      const [length, points] = definition.extent?.(thing) ?? [0n, 0];
      checkListLimit(length, length * BigInt(points));
      return { value: collect(items(thing, context), (item) => item.length), reason };
    },
  };
}
