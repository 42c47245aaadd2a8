import type { FoundClass } from '../../algebra/census/by-base/sifting-search';
import type { Group } from '../../algebra/group/group';
import { NearRing } from '../../algebra/near-ring/near-ring';
import { rows } from '../../algebra/table/table';
import { readQuoted } from '../identity/quoted';
import { readString } from '../../language/text/literals';
import { collect, type Answer, type Context, type Division, type Question } from '../question';
import { byListing, countWhole } from '../shares';
import { candidateClasses, searchFor, type SearchOptions } from './search';
import { vocabularyOf } from './vocabulary';

type TableRows = number[][];

function readSearch(group: Group, context: Context) {
  const vocabulary = vocabularyOf(context, context.args[1]);
  const sentence = readQuoted(context.args[0], (text) => vocabulary.read(text));
  const [test, required] = [vocabulary.test(sentence), vocabulary.required(sentence)];
  const { has, method } = searchFor(required);
  const { formula } = sentence;
  /** Then no table is built. */
  const needsNoTest = formula.kind === 'property' && has.length === 1 && has[0] === formula.name;
  function* satisfying(options: SearchOptions): Generator<FoundClass> {
    for (const found of candidateClasses(group, required, options))
      if (needsNoTest || test(new NearRing(group, found.times()))) yield found;
  }
  const tested = needsNoTest ? '' : 'The sentence was tested on one near-ring from each class.';
  return { satisfying, reason: `${tested} ${method}`.trim() };
}

function division(group: Group, context: Context): Division {
  const { satisfying, reason } = readSearch(group, context);
  const texts = context.args.map((arg) => JSON.stringify(readString(arg))).join(' where ');
  const job = `near-rings with ${texts}${context.convention === 'left' ? ' in the left convention' : ''}`;
  return byListing(job, satisfying, reason);
}

function* items(group: Group, context: Context): Generator<TableRows> {
  let found = 0;
  for (const { times } of readSearch(group, context).satisfying({
    pulse: () => context.progress('Tables found', found),
  })) {
    found++;
    yield rows(times());
  }
}

/** The question for all classes, which may then be given a sentence for them to satisfy. */
export function withSentence(all: Question<Group, Answer<TableRows[]>>): Question<Group, Answer<TableRows[]>> {
  const isPlain = ({ args }: Context): boolean => args.length === 0;
  return {
    ...all,
    takes: '[SENTENCE], [DEFINITIONS]',
    summary: `${all.summary}. With a sentence in quotes, only those that satisfy it`,
    items: (group, context) => (isPlain(context) ? all.items! : items)(group, context),
    division: (group, context) => (isPlain(context) ? all.division! : division)(group, context),
    count: (group, context) =>
      isPlain(context) ? all.count!(group, context) : countWhole(division(group, context), context),
    answer: (group, context) =>
      isPlain(context) ? all.answer(group, context) : { value: collect(items(group, context), () => group.order ** 2) },
  };
}
