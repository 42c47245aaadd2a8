import { product } from '../../algebra/numbers';
import { translationProblem, type Side, type Unknown } from '../../algebra/semigroup/conditions';
import { countByFactors } from '../../algebra/semigroup/count';
import type { Semigroup } from '../../algebra/semigroup/families';
import { BOTH_SIDES, innerBitranslation, innerClasses, keyOn } from '../../algebra/semigroup/hull';
import { solutions, type Bitranslation } from '../../algebra/semigroup/search';
import type { Table } from '../../algebra/table/table';
import { readChoice, readInteger } from '../../language/text/literals';
import { counted, type Prose } from '../../language/prose/prose';
import type { Source } from '../../language/text/source';
import type { Wording } from '../../language/prose/wording';
import { collect, listQuestion, question, type Answer, type Context } from '../question';
import { aSemigroup } from './subject';

const SIDES = { left: ['left'], right: ['right'], linked: BOTH_SIDES } as const;

export type TranslationKind = keyof typeof SIDES;

export const readSides = (source: Source): readonly Side[] =>
  SIDES[readChoice(source, Object.keys(SIDES) as TranslationKind[])];

/** λ(x) or (x)ρ. */
export const applied = ({ side, at }: Pick<Unknown, 'side' | 'at'>, say: Wording): Prose =>
  side === 'left' ? say.at('λ', at) : `${say.at('', at)}ρ`;

/** 3²·5 for the counts 3, 5 and 3. */
function asPowers(counts: readonly bigint[]): Prose {
  const exponents = new Map<bigint, number>();
  for (const count of counts) exponents.set(count, (exponents.get(count) ?? 0) + 1);
  return [...exponents].map(([count, k]) => (k > 1 ? `${count}^{${k}}` : `${count}`)).join('·');
}

function countTranslations(table: Table, sides: readonly Side[], { progress, say }: Context): Answer<string> {
  const problem = translationProblem(table, sides);
  const counts = countByFactors(problem, progress).map(({ count }) => count);
  const chosen = problem.unknowns.filter(({ representative }) => representative);
  const values = chosen.slice(0, 4).map((unknown) => applied(unknown, say));
  const determined =
    chosen.length > 4
      ? `Each is determined by ${counted(chosen.length, 'value')}`
      : `Each is determined by $${values.join(', ')}$`;
  const free = counts.filter((count) => count > 1n);
  const reason =
    free.length > 1
      ? `${determined}. These fall into ${free.length} independent choices, so the count is $${asPowers(free)}$ and nothing was listed.`
      : `${determined}, and ${counted(product(counts), 'choice meets', 'choices meet')} all the conditions.`;
  return { value: String(product(counts)), reason };
}

const translationQuestion = (side: Side, summary: string) =>
  listQuestion({
    of: aSemigroup,
    summary,
    *items({ table }) {
      for (const maps of solutions(translationProblem(table, [side]))) yield maps[side];
    },
    count: ({ table }, context) => countTranslations(table, [side], context),
  });

const innerPairs = (table: Table, sides?: readonly Side[]): Bitranslation[] =>
  innerClasses(table, sides).map(([a]) => innerBitranslation(table, a));

function pairQuestion(summary: string, pairs: (table: Table) => Iterable<Bitranslation>) {
  function* items({ table }: Semigroup): Generator<number[][]> {
    for (const { left, right } of pairs(table)) yield [Array.from(left), Array.from(right)];
  }
  return question({
    of: aSemigroup,
    summary,
    items,
    answer: (semigroup) => ({ value: collect(items(semigroup), ([left]) => 2 * left.length) }),
  });
}

export interface ListedTranslation {
  left?: number[];
  right?: number[];
  /** The elements whose inner translation this is. */
  inner: number[];
}

export const translationQuestions = {
  'left-translations': translationQuestion('left', 'The maps λ with λ(x·y) = λ(x)·y, as lists of values'),
  'right-translations': translationQuestion('right', 'The maps ρ with (x·y)ρ = x·(y)ρ, as lists of values'),
  bitranslations: question({
    ...pairQuestion('The translational hull: the pairs [λ, ρ] of translations with x·λ(y) = (x)ρ·y', (table) =>
      solutions(translationProblem(table, BOTH_SIDES)),
    ),
    count: ({ table }, context) => countTranslations(table, BOTH_SIDES, context),
  }),
  'inner-bitranslations': pairQuestion('The different pairs [x ↦ a·x, x ↦ x·a]', innerPairs),
  'embeds-in-hull': question({
    of: aSemigroup,
    summary: 'Whether different elements give different inner bitranslations, which is to be weakly reductive',
    answer({ table }, { say }): Answer<boolean> {
      const pair = innerClasses(table)
        .find((members) => members.length > 1)
        ?.slice(0, 2);
      if (!pair)
        return {
          value: true,
          reason: 'No two elements have the same row and the same column, so each has an inner pair of its own.',
        };
      const [a, b] = pair.map(say.operand);
      const reason = `$${a}·x = ${b}·x$ and $x·${a} = x·${b}$ for all $x$, so $${a}$ and $${b}$ give the same inner pair.`;
      return { value: false, witness: pair, lit: pair, reason };
    },
  }),
  'translation-page': question({
    of: aSemigroup,
    takes: 'KIND, WHICH, START, LENGTH',
    internal: true,
    summary: 'Some translations or linked pairs, from all or from the inner ones, with the inner ones marked',
    answer({ table }, { args, progress }) {
      const sides = readSides(args[0]);
      const onlyInner = readChoice(args[1], ['all', 'inner']) === 'inner';
      const [start, length] = [readInteger(args[2]), readInteger(args[3], 1)];
      const inner = new Map(
        innerClasses(table, sides).map((members) => [keyOn(innerBitranslation(table, members[0]), sides), members]),
      );
      const page: ListedTranslation[] = [];
      let passed = 0;
      for (const maps of onlyInner ? innerPairs(table, sides) : solutions(translationProblem(table, sides))) {
        progress('Passing earlier translations', passed, start);
        if (passed++ < start) continue;
        const lists = Object.fromEntries(sides.map((side) => [side, Array.from(maps[side])]));
        if (page.push({ ...lists, inner: inner.get(keyOn(maps, sides)) ?? [] }) === length) break;
      }
      return { value: page, innerCount: inner.size };
    },
  }),
};
