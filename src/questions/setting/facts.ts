import { Refusal, unlessRefused } from '../../algebra/refusal';
import type { Exercise, Let } from '../../formats/course/exercise';
import { inConvention } from '../../formats/course/template';
import { evaluate } from '../../language/expression/evaluate';
import type { Convention } from '../../language/prose/wording';
import { readElement, readSubset } from '../../language/text/elements';
import { readString } from '../../language/text/literals';
import { Source } from '../../language/text/source';
import { find, type Engine } from '../course/conditions';
import { namesOf, written } from '../course/values';
import type { Entry } from '../dispatch';
import { lawToSet } from './law';

// Any public question whose answer is a number, yes or no, an element or a subset can be set as an exercise.

export interface FactChoice {
  ask: string;
  label: string;
  onScreen: boolean;
}

export type FactExercise = Pick<Exercise, 'kind' | 'as' | 'of' | 'ask' | 'lets' | 'prompt'>;

/** As an argument, this is an element that is drawn for each student. */
const DRAWN = 'any';

const NO_SINGLE_VALUE =
  /^(id|type-name|element-(names|orders)|checklist|proved-size|chain-levels)$|table|series|generators|reduction|design|by-image|period|form$/;
const GIVES_ELEMENT = /^identity$/;
const PLURAL_SUBSET = /(elements|idempotents|units)$/;
const NOUN = /(ring|group|field|ideal|monoid|square|element)$/;
const TAKES_ELEMENT = /^[a-hx]$/;
const TAKES_SUBSET = /^(SUBSET|[ABHIJXY])$/;

function callIn(ask: string): { name: string; args: string[]; counted: boolean } {
  const inner = /^count\((.*)\)$/s.exec(ask.trim())?.[1];
  const [, name, rest] = /^([^(]*)(.*)$/s.exec((inner ?? ask).trim())!;
  const args = Source.of(rest).inside('(')?.split() ?? [];
  return { name: name.trim(), args: args.map(({ text }) => text), counted: inner !== undefined };
}

/** A question's name as words. Ideals change sides with the convention. */
const wordsOf = (name: string): string =>
  name
    .replace(/(?<!near|sub|zero|\bn0?|\b[rlhd\d])-/g, ' ')
    .replace(/\bn0-/, 'N₀-')
    .replace(/\b[nrlhd]-/, (letter) => letter.toUpperCase())
    .replace(/\b(left|right)(?= (ideal|distributive))/, (side) => `{{${side}|${side === 'left' ? 'right' : 'left'}}}`);

function sentence(name: string, counted: boolean, args: readonly string[], it: string): string {
  const [words, given] = [wordsOf(name.replace(/^(is|has)-/, '')), args.join(' and ')];
  const where = given ? `${given} in ${it}` : it;
  if (counted && /^(radical|.*(centre|part|orbit|closure))$/.test(name))
    return `How many elements has the ${words} ${name === 'radical' ? `of type ${given} of ${it}` : `of ${where}`}?`;
  if (counted) return `How many ${words} has ${where}?`;
  if (name === 'order' || name === 'size') return `How many elements has ${it}?`;
  if (name === 'holds' || name === 'satisfies') return `Does ${given} hold in ${it}?`;
  if (name === 'contains') return `Does ${given} belong to ${it}?`;
  if (name === 'radical') return `Find the radical of type ${given} of ${it}.`;
  if (name === 'element-order') return `Find the order of ${where}.`;
  if (name === 'span') return `Find the subgroup that ${given} generates in ${it}.`;
  if (name.startsWith('has-')) return `Does ${it} have ${words === 'identity' ? 'an identity' : words}?`;
  if (name.includes('-is-')) return `In ${it}, is the ${words.replace(' is ', ' a ')}?`;
  if (name.startsWith('embeds')) return `Does ${it} embed in its translational hull?`;
  if (!name.startsWith('is-')) return `Find the ${words} of ${where}.`;
  const what = NOUN.test(words) ? `${/^([aeiou]|N-)/.test(words) ? 'an' : 'a'} ${words}` : words;
  return given ? `Is ${given} ${what} in ${it}?` : `Is ${it} ${what}?`;
}

const entryFor = (entries: readonly Entry[], of: string, name: string): Entry | undefined =>
  entries.find(
    (entry) => entry.name === name && !entry.question.internal && entry.question.of.kinds.includes(evaluate(of).kind),
  );

const takenBy = (entry: Entry | undefined): string[] =>
  entry?.question.takes?.split(', ').filter((word) => word[0] !== '[') ?? [];

/** What can be asked of a structure and its selection. `shown` has the questions that the view on screen answers. */
export function factsToAsk(
  entries: readonly Entry[],
  of: string,
  selected: number[],
  shown: string[],
  convention: Convention,
): FactChoice[] {
  const names = namesOf(of);
  function waysToAsk(ask: string): string[] {
    const { name, counted } = callIn(ask);
    if (!entryFor(entries, of, name) || NO_SINGLE_VALUE.test(name)) return [];
    if (counted || !/[^s]s$/.test(name) || /^(is|has)-|^(holds|contains|satisfies|interpolates)$/.test(name))
      return [ask];
    return PLURAL_SUBSET.test(name) ? [ask, `count(${ask})`] : [`count(${ask})`];
  }
  function calls(name: string): string[] {
    const [first, ...more] = takenBy(entryFor(entries, of, name));
    if (first === undefined) return [name];
    if (name === 'radical') return ['0', '1/2', '1', '2'].map((type) => `radical(${type})`);
    if (more.length > 0) return [];
    if (TAKES_ELEMENT.test(first)) return [...selected.slice(0, 3), DRAWN].map((x) => `${name}(${x})`);
    return TAKES_SUBSET.test(first) && selected.length > 0 ? [`${name}([${selected}])`] : [];
  }
  function labelOf(ask: string): string {
    const { name, args, counted } = callIn(ask);
    const takes = takenBy(entryFor(entries, of, name));
    const spell = (arg: string, i: number): string | null => {
      if (TAKES_ELEMENT.test(takes[i]))
        return arg === DRAWN ? 'a random element' : names[readElement(Source.of(arg), names)];
      return TAKES_SUBSET.test(takes[i])
        ? `{${readSubset(Source.of(arg), names)
            .map((x) => names[x])
            .join(', ')}}`
        : arg;
    };
    const spelled = args.map((arg, i) => unlessRefused(() => spell(arg, i)) ?? arg);
    return inConvention(sentence(name, counted, spelled, 'it'), convention);
  }
  const onScreen = new Set(shown.flatMap(waysToAsk));
  const others = [...new Set(entries.map(({ name }) => name))].flatMap(calls).flatMap(waysToAsk);
  return [...new Set([...onScreen, ...others])].map((ask) => ({
    ask,
    label: labelOf(ask),
    onScreen: onScreen.has(ask),
  }));
}

/** The exercise that asks a question of `@S`. Its kind follows from the answer for this structure. */
export function factExercise(
  engine: Engine,
  entries: readonly Entry[],
  of: string,
  ask: string,
  convention: Convention,
): FactExercise {
  const { name, args, counted } = callIn(ask);
  const identity = name === 'holds' && args.length === 1 && lawToSet(of, readString(Source.of(args[0])), convention);
  if (identity) args[0] = JSON.stringify(identity.law);
  const entry = entryFor(entries, of, name);
  const takes = takenBy(entry);
  const call = (given: readonly string[]): string => {
    const text = given.length > 0 ? `${name}(${given.join(', ')})` : name;
    return counted ? `count(${text})` : text;
  };
  const tried = call(args.map((arg) => (arg === DRAWN ? '0' : arg)));
  const { value } = find(engine, { of, ask: tried });

  // A near-ring of maps answers some questions about Γ, and some about its own elements.
  const [subject, isMaps] = [entry?.question.of, evaluate(of).kind === 'maps'];
  const isOwn = subject && isMaps && written(subject.names(subject.view(evaluate(of)))) !== written(namesOf(of));
  const lets: Let[] = [];
  const variables = args.map((arg, i) => {
    const as = TAKES_ELEMENT.test(takes[i]) ? 'element' : TAKES_SUBSET.test(takes[i]) ? 'subset' : undefined;
    if (!as) return undefined;
    const variable = (as === 'element' ? 'ghk' : 'HKL')[i % 3];
    lets.push(arg === DRAWN ? { name: variable, random: 'element' } : { name: variable, from: arg, as });
    return `@${variable}`;
  });
  const inWords = args.map((arg, i) =>
    variables[i] ? `$${variables[i]}$` : /^[\d/]+$/.test(arg) ? arg : `\`${arg.replace(/^"|"$/g, '')}\``,
  );
  const common = {
    lets,
    of: isOwn && (lets.length > 0 || Array.isArray(value) || GIVES_ELEMENT.test(name)) ? 'tabulated(@S)' : '@S',
    ask: call(args.map((arg, i) => variables[i] ?? arg)),
    prompt: sentence(name, counted, identity ? [identity.words] : inWords, '$@S$'),
  };
  if (value === null) throw new Refusal('This structure has none, so there is nothing to ask for.');
  if (typeof value === 'boolean') return { ...common, kind: 'value', as: 'yes-no' };
  if (GIVES_ELEMENT.test(name)) return { ...common, kind: 'value', as: 'element' };
  if (Array.isArray(value) && !NO_SINGLE_VALUE.test(name))
    return value.every(Number.isInteger)
      ? { ...common, kind: 'pick' }
      : factExercise(engine, entries, of, `count(${ask})`, convention);
  if (/^\d+$/.test(written(value))) return { ...common, kind: 'value', as: 'number' };
  throw new Refusal('An exercise can ask for a number, yes or no, an element or a subset. This is none of them.');
}
