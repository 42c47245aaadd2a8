import { silent } from '../algebra/progress';
import { Refusal } from '../algebra/refusal';
import { evaluate } from '../language/expression/reader';
import { withLegend } from '../language/expression/legend';
import { readInteger } from '../language/text/literals';
import { listed } from '../language/prose/prose';
import { checkArguments, Source, suggestion } from '../language/text/source';
import { KIND_NAMES, type Structure } from '../language/expression/structure';
import { Wording } from '../language/prose/wording';
import { conventionAsGiven, withCaveats, type Asked } from './caveats';
import { collect, type Answer, type Asker, type Context, type Question, type Refused } from './question';
import { nothing } from './subjects';

export interface Entry {
  name: string;
  /** The name without case, spaces or hyphens. */
  key: string;
  question: Question<unknown, Answer>;
}

const fold = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace('₀', '0');

export const entriesOf = (groups: readonly object[]): Entry[] =>
  groups.flatMap((group) =>
    Object.entries(group).map(([name, question]: [string, Entry['question']]) => ({ name, key: fold(name), question })),
  );

/** A question as the manual writes it, such as `orbit(g)`. */
export const usageOf = (name: string, takes?: string): string => (takes ? `${name}(${takes})` : name);

const COUNT = {
  name: 'count',
  takes: 'QUESTION',
  summary: 'The length of the list that a question gives. Where it can count, it lists nothing',
};
const PAGE = {
  name: 'page',
  takes: 'QUESTION, START, LENGTH',
  summary: 'A part of the list that a question gives. The first item is number 0',
};

/** The questions that are asked of another question. */
export const WRAPPERS = [COUNT, PAGE];

type Reader = Asker & Pick<Asked, 'asGiven'>;

const askerFrom = ({ convention, ...rest }: Partial<Asker>): Reader => ({
  convention: convention ?? 'right',
  asGiven: convention === undefined,
  progress: silent,
  interim: () => {},
  ...rest,
});

function readCall(source: Source): { name: Source; args: Source[] } {
  const open = source.text.indexOf('(');
  if (open < 0) return { name: source, args: [] };
  const inside =
    source.slice(open).inside('(') ??
    source.slice(source.pastBracket(open)).refuse('Expected the question to end here.');
  return { name: source.slice(0, open), args: inside.split() };
}

export interface Bound extends Asked {
  thing: unknown;
  context: Context;
}

/** The questions of that name, or a refusal with the nearest name. */
export function entriesNamed(entries: readonly Entry[], name: Source): Entry[] {
  const key = fold(name.text);
  const named = entries.filter((entry) => entry.key === key);
  if (named.length > 0) return named;
  if (WRAPPERS.some((wrapper) => wrapper.name === key))
    name.refuse('Neither count nor page can be put inside another.');
  const names = [...WRAPPERS, ...entries.filter((entry) => !entry.question.internal)].map((entry) => entry.name);
  return name.refuse(`No question is called ${name.quoted}.${suggestion(name.text, names)}`);
}

/** Finds the question of that name which suits the structure. */
export function bind(entries: readonly Entry[], source: Source, structure: Structure, asker: Reader): Bound {
  const { name, args } = readCall(source);
  const named = entriesNamed(entries, name);
  const entry = named.find(({ question }) => question.of.kinds.includes(structure.kind));
  if (!entry) {
    const subjects = listed([...new Set(named.map(({ question }) => question.of.name))]).replace(' and ', ' or ');
    return name.refuse(`${named[0].name} is asked of ${subjects}, but this is ${KIND_NAMES[structure.kind]}.`);
  }
  const { question } = entry;
  checkArguments(source, entry.name, question.takes ?? '', args);
  const thing = question.of.view(structure);
  const asked = { name: entry.name, question, asGiven: asker.asGiven };
  const say = new Wording(
    question.of.names(thing),
    asked.asGiven ? conventionAsGiven(asked, structure) : asker.convention,
  );
  return { ...asked, thing, context: { ...asker, args, structure, say } };
}

function itemsOf({ question, thing, context }: Bound, source: Source): Iterable<unknown> {
  const items = question.items?.(thing, context) ?? question.answer(thing, context).value;
  return question.items || Array.isArray(items)
    ? (items as Iterable<unknown>)
    : source.refuse(`${source.quoted} does not give a list.`);
}

function count(bound: Bound, source: Source): Answer {
  if (bound.question.count) return bound.question.count(bound.thing, bound.context);
  let value = 0;
  for (const items = itemsOf(bound, source)[Symbol.iterator](); !items.next().done;)
    bound.context.progress('Counted so far', ++value);
  return { value };
}

function answer(entries: readonly Entry[], source: Source, structure: Structure, asker: Reader): Answer {
  const { name, args } = readCall(source);
  const wrapper = WRAPPERS.find((known) => known.name === fold(name.text));
  if (wrapper) checkArguments(source, wrapper.name, wrapper.takes, args);
  const bound = bind(entries, wrapper ? args[0] : source, structure, asker);
  const { question, thing, context } = bound;
  const bare = withLegend(structure, context.say.convention, () => {
    if (!wrapper) return question.answer(thing, context);
    if (wrapper === COUNT) return count(bound, args[0]);
    return { value: collect(slice(itemsOf(bound, args[0]), readInteger(args[1]), readInteger(args[2], 1))) };
  });
  return withCaveats(bare, bound, context);
}

function* slice<Item>(items: Iterable<Item>, start: number, length: number): Generator<Item> {
  let index = 0;
  for (const item of items) {
    if (index >= start) yield item;
    if (++index >= start + length) return;
  }
}

function refused(error: unknown, where: Refused['in']): Refused {
  if (error instanceof Refusal) return { error: error.message, ...error.details, in: error.details.spot && where };
  return { error: `The computation failed: ${error instanceof Error ? error.message : String(error)}` };
}

function structureOf(entries: readonly Entry[], expression: string, question: string): Structure | Refused {
  try {
    const needsNone =
      expression === '' && entries.some((entry) => entry.question.of === nothing && question.startsWith(entry.name));
    return evaluate(needsNone ? 'Z1' : expression);
  } catch (error) {
    return refused(error, 'structure');
  }
}

/** Reads a question, finds it among the entries, and answers it. See `ask`. */
export function dispatch(
  entries: readonly Entry[],
  expression: string,
  question: string,
  asker: Partial<Asker> = {},
): Answer | Refused {
  const structure = structureOf(entries, expression, question);
  if ('error' in structure) return structure;
  try {
    return answer(entries, Source.of(question), structure, askerFrom(asker));
  } catch (error) {
    return refused(error, 'question');
  }
}

/** The same for the items of a list. See `walk`. */
export function* dispatchItems(
  entries: readonly Entry[],
  expression: string,
  question: string,
  asker: Partial<Asker> = {},
): Generator<unknown, Refused | undefined> {
  const structure = structureOf(entries, expression, question);
  if ('error' in structure) return structure;
  try {
    const source = Source.of(question);
    const key = fold(readCall(source).name.text);
    if (WRAPPERS.some(({ name }) => name === key)) source.refuse(`Walk over the list itself, without ${key}.`);
    yield* itemsOf(bind(entries, source, structure, askerFrom(asker)), source);
  } catch (error) {
    return refused(error, 'question');
  }
}
