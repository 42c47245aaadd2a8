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
import { LISTED, topicOf, wordingOf, type FactTopic } from './wordings';

// Any public question whose answer is a number, yes or no, an element or a subset can be set as an exercise.

export interface FactChoice {
  ask: string;
  label: string;
  topic: FactTopic;
}

export type FactExercise = Pick<Exercise, 'kind' | 'as' | 'of' | 'ask' | 'lets' | 'prompt'>;

/** As an argument, this is an element that is drawn for each student. */
const DRAWN = 'any';

const LONGEST_TITLE = 16;
const ONLY_FOR_TABLES = /^is-(closed|associative|latin-square|semigroup|monoid|group|near-ring)$/;

function callIn(ask: string): { name: string; args: string[]; counted: boolean } {
  const inner = /^count\((.*)\)$/s.exec(ask.trim())?.[1];
  const [, name, rest] = /^([^(]*)(.*)$/s.exec((inner ?? ask).trim())!;
  const args = Source.of(rest).inside('(')?.split() ?? [];
  return { name: name.trim(), args: args.map(({ text }) => text), counted: inner !== undefined };
}

/** Only a near-ring changes sides with the convention. Unchecked tables stay as they were written. */
function sentence(template: string, of: string, it: string, given: string): string {
  const hasSides = ['near-ring', 'maps'].includes(evaluate(of).kind);
  return (hasSides ? template : inConvention(template, 'right')).replace(/\b[SX]\b/g, (letter) =>
    letter === 'S' ? it : given,
  );
}

const entryFor = (entries: readonly Entry[], of: string, name: string): Entry | undefined =>
  entries.find(
    (entry) => entry.name === name && !entry.question.internal && entry.question.of.kinds.includes(evaluate(of).kind),
  );

/** What each argument that a question needs is. */
const takenBy = (entry: Entry | undefined): ('element' | 'subset' | undefined)[] =>
  (entry?.question.takes?.split(', ') ?? [])
    .filter((word) => word[0] !== '[')
    .map((word) => (/^[a-hx]$/.test(word) ? 'element' : /^(SUBSET|[ABHIJXY])$/.test(word) ? 'subset' : undefined));

/** A near-ring of maps answers some questions about Γ, and some about its own elements. */
function isAboutMembers(entry: Entry | undefined, of: string): boolean {
  const [subject, structure] = [entry?.question.of, evaluate(of)];
  if (!subject || structure.kind !== 'maps') return false;
  return unlessRefused(() => written(subject.names(subject.view(structure)))) !== written(namesOf(of));
}

/** What can be asked of a structure and its selection. `shown` has the questions that the view on screen answers. */
export function factsToAsk(
  entries: readonly Entry[],
  of: string,
  selected: number[],
  shown: string[],
  convention: Convention,
): FactChoice[] {
  const [names, structure] = [namesOf(of), evaluate(of)];
  const isUnchecked = structure.kind === 'table' || structure.kind === 'tables';
  function suits(name: string): boolean {
    const subject = entryFor(entries, of, name)?.question.of;
    if (!subject) return false;
    return isUnchecked ? unlessRefused(() => subject.view(structure)) !== null : !ONLY_FOR_TABLES.test(name);
  }
  function calls(name: string): string[] {
    const entry = entryFor(entries, of, name);
    const takes = takenBy(entry);
    if (takes.length === 0) return [name];
    if (name === 'radical') return ['0', '1/2', '1', '2'].map((type) => `radical(${type})`);
    if (!takes[0] || takes.length > 1) return [];
    const chosen = selected.length > 0 && !isAboutMembers(entry, of) ? selected : [];
    if (takes[0] === 'element') return [...chosen.slice(0, 3), DRAWN].map((x) => `${name}(${x})`);
    return chosen.length > 0 ? [`${name}([${chosen}])`] : [];
  }
  function choices(text: string, onScreen: boolean): FactChoice[] {
    const { name, args, counted } = callIn(text);
    if (!suits(name)) return [];
    const [takes] = takenBy(entryFor(entries, of, name));
    const call = args.length > 0 ? `${name}(${args.join(', ')})` : name;
    const spell = ([arg]: string[]): string => {
      if (takes === 'element') return arg === DRAWN ? 'a random element' : names[readElement(Source.of(arg), names)];
      return takes
        ? `{${readSubset(Source.of(arg), names)
            .map((x) => names[x])
            .join(', ')}}`
        : arg;
    };
    const given = args.length > 0 ? unlessRefused(() => spell(args)) : '';
    const it = structure.title.length <= LONGEST_TITLE ? structure.title : 'it';
    return [false, true].flatMap((counts) => {
      const wording = (counts || !counted) && wordingOf(name, counts);
      if (!wording || given === null || (given !== '') !== /\bX\b/.test(wording)) return [];
      const label = inConvention(sentence(wording, of, it, given), convention);
      return {
        ask: counts ? `count(${call})` : call,
        label,
        topic: onScreen ? 'On the screen' : topicOf(name, wording),
      };
    });
  }
  const all = [
    ...shown.flatMap((text) => choices(text, true)),
    ...LISTED.filter(suits)
      .flatMap(calls)
      .flatMap((text) => choices(text, false)),
  ];
  return all.filter(({ label }, i) => all.findIndex((other) => other.label === label) === i);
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
  const { value } = find(engine, { of, ask: call(args.map((arg) => (arg === DRAWN ? '0' : arg))) });
  if (value === null) throw new Refusal('This structure has none, so there is nothing to ask for.');

  const lets: Let[] = [];
  const variables = args.map((arg, i) => {
    const as = takes[i];
    if (!as) return undefined;
    const variable = `${as === 'element' ? 'g' : 'H'}${i || ''}`;
    lets.push(arg === DRAWN ? { name: variable, random: 'element' } : { name: variable, from: arg, as });
    return `@${variable}`;
  });
  const inWords = args.map((arg, i) =>
    variables[i] ? `$${variables[i]}$` : /^[\d/]+$/.test(arg) ? arg : `\`${arg}\``,
  );
  const given = identity ? identity.words : inWords.join(' and ');
  const listed = wordingOf(name, counted);
  const wording =
    listed && (given !== '') === /\bX\b/.test(listed)
      ? listed
      : `${counted ? 'Count' : 'Find'} \`${name}\` of S${given && ', for X'}.`;
  const namesElements = lets.length > 0 || Array.isArray(value) || name === 'identity';
  const common = {
    lets,
    of: namesElements && isAboutMembers(entry, of) ? 'tabulated(@S)' : '@S',
    ask: call(args.map((arg, i) => variables[i] ?? arg)),
    prompt: sentence(wording, of, '$@S$', given),
  };
  if (typeof value === 'boolean') return { ...common, kind: 'value', as: 'yes-no' };
  if (name === 'identity') return { ...common, kind: 'value', as: 'element' };
  if (/^\d+$/.test(written(value))) return { ...common, kind: 'value', as: 'number' };
  if (Array.isArray(value) && value.every((x: number, i) => Number.isInteger(x) && !(x <= value[i - 1])))
    return { ...common, kind: 'pick' };
  throw new Refusal(
    'An exercise can ask for a number, yes or no, an element or a subset. For the length of a list, write count(…).',
  );
}
