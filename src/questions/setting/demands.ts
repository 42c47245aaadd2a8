import { range } from '../../algebra/numbers';
import type { Condition, Exercise } from '../../formats/course/exercise';
import { groupOf } from '../../formats/course/members';
import { evaluate } from '../../language/expression/evaluate';
import { namesOf } from '../course/values';
import { PREDICATES } from './wordings';

/** A condition that a lecturer picks from a list. It is about `@answer` and `@S`, whose group has `@n` elements. */
export interface Demand {
  /** The words that follow "It must", in Markdown. */
  words: string;
  group: string;
  check: Exercise['checks'][number];
}

const LARGEST_SIZE = 64;

const demand = (group: string, words: string, condition: Condition): Demand => ({
  words,
  group,
  check: {
    ...condition,
    say: `It must ${words}.${condition.ask && !(condition.least ?? condition.most ?? condition.has ?? condition.lacks) ? ' @reason' : ''}`,
  },
});

const either = (words: string, yes: Condition, no: Condition = { ...yes, is: 'false' }): Demand[] => [
  demand('It must', words, yes),
  demand('It must not', `not ${words}`, no),
];

const sizes = (most: number, words: (k: number) => string, condition: (k: string) => Condition): Demand[] =>
  range(Math.min(most, LARGEST_SIZE)).map((i) => demand('Size', words(i + 1), condition(String(i + 1))));

const elements = (k: number): string => `exactly ${k} element${k === 1 ? '' : 's'}`;

const properties = (of: string): Demand[] =>
  [...PREDICATES].flatMap(([ask, words]) => {
    const [yes, no] = either(words, { of, ask });
    return words.startsWith('have no ')
      ? [yes, demand('It must', words.replace(' no ', ' some '), no.check)]
      : [yes, no];
  });

function ofSubsets(kind: string, group: string, order: number): Demand[] {
  const among = (words: string, ask: string): Demand[] =>
    either(words, { ask, has: '@answer' }, { ask, lacks: '@answer' });
  // Such a test refuses a subset that is no subgroup, which is a right answer to the opposite demand.
  const tested = (words: string, test: string, list: string, of?: string): Demand[] =>
    either(words, { of, ask: `${test}(@answer)` }, { of, ask: list, lacks: '@answer' });
  return [
    ...either('be a subgroup', { of: group, ask: 'is-subgroup(@answer)' }),
    ...tested('be normal', 'is-normal', 'normal-subgroups', group),
    ...either('be abelian', { of: `subgroup(${group}, @answer)`, ask: 'is-abelian' }),
    ...either(
      'be trivial',
      { of: `subgroup(${group}, @answer)`, ask: 'order', most: '1' },
      { of: `subgroup(${group}, @answer)`, ask: 'order', least: '2' },
    ),
    ...either('be the whole group', { value: '@answer', least: '@n' }, { value: '@answer', most: '@fewer' }),
    ...(kind === 'group' || kind === 'table'
      ? []
      : [
          ...tested('be an N-subgroup', 'is-n-subgroup', 'n-subgroups'),
          ...tested('be N-normal', 'is-n-normal', 'n-normal-subgroups'),
        ]),
    ...(kind === 'near-ring' || kind === 'tables'
      ? [
          ...tested('be an ideal', 'is-ideal', 'ideals'),
          ...among('be a {{left|right}} ideal', 'left-ideals'),
          ...among('be a {{right|left}} ideal', 'right-ideals'),
          ...among('be a sub-near-ring', 'sub-near-rings'),
        ]
      : []),
    ...sizes(
      order,
      (k) => `have ${elements(k)}`,
      (k) => ({ value: '@answer', least: k, most: k }),
    ),
  ];
}

function ofMaps(kind: string, group: string, order: number): Demand[] {
  const [generated, image] = [`generated(${group}, @answer)`, 'image(@answer)'];
  const equal = (words: string, ask: string, map: string): Demand[] =>
    either(words, { ask, is: map }, { ask, isnt: map });
  return [
    ...either('fix zero', { of: generated, ask: 'is-zero-symmetric' }),
    ...either('be an endomorphism', { ask: 'respects-sums(@answer)' }),
    ...either('be a bijection', { ask: image, least: '@n' }, { ask: image, most: '@fewer' }),
    ...either('be constant', { ask: image, most: '1' }, { ask: image, least: '2' }),
    ...equal('be the identity', 'map-values(@answer)', 'x -> x'),
    ...equal('be idempotent', 'compose(@answer, @answer)', '@answer'),
    ...equal('be its own inverse', 'compose(@answer, @answer)', 'x -> x'),
    ...(kind === 'maps' ? either('belong to the near-ring', { ask: 'contains(@answer)' }) : []),
    ...either('generate a ring', { of: generated, ask: 'is-ring' }),
    ...either('generate an abelian near-ring', { of: generated, ask: 'is-abelian' }),
    ...sizes(
      order,
      (k) => `have an image of ${elements(k)}`,
      (k) => ({ ask: image, least: k, most: k }),
    ),
  ];
}

function ofStructures(isGroup: boolean): Demand[] {
  const of = '@answer';
  const kinds = isGroup
    ? [
        demand('It must', 'be a group', { of, ask: 'is-group' }),
        ...either('be abelian', { of, ask: 'is-abelian' }),
        ...either(
          'be nilpotent',
          { of, ask: 'nilpotency-class', isnt: 'none' },
          { of, ask: 'nilpotency-class', is: 'none' },
        ),
        ...either('have a trivial centre', { of, ask: 'centre', most: '1' }, { of, ask: 'centre', least: '2' }),
      ]
    : [demand('It must', 'be a near-ring', { of, ask: 'is-near-ring' }), ...properties(of)];
  const size = (is: string): Condition => ({ of, ask: isGroup ? 'order' : 'size', least: is, most: is });
  return [...kinds, ...sizes(LARGEST_SIZE, (k) => `have ${elements(k)}`, size)];
}

/** The conditions on an answer of this shape. The first is the one that a new exercise starts with. */
export function demandsFor(of: string, shape: string): Demand[] {
  const { kind } = evaluate(of);
  const [group, order] = [groupOf(kind), namesOf(of).length];
  if (shape === 'subset') return ofSubsets(kind, group, order);
  if (shape === 'map') return ofMaps(kind, group, order);
  if (shape === 'structure') return ofStructures(kind === 'group' || kind === 'table');
  return [
    demand('It must', 'make the group a near-ring', { ask: 'is-multiplication(@answer)' }),
    ...properties(`nearring(${group}, @answer)`),
  ];
}
