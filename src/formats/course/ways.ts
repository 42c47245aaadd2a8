import { ExerciseSchema, validated, type Exercise } from './exercise';
import { groupOf, withMembers } from './members';

/** What a lecturer can have the student do. Each way is a kind of exercise with some settings of its own. */
export const WAYS = {
  fact: { title: 'Find a fact', about: 'A number, yes or no, an element or a subset that the engine knows' },
  subset: { title: 'Give a subgroup', about: 'Or any other subset that meets the conditions you choose' },
  map: { title: 'Give a map', about: 'By arrows or a formula, to meet the conditions you choose' },
  product: { title: 'Invent a multiplication', about: 'A table on the group that meets the conditions you choose' },
  table: { title: 'Complete the table', about: 'Some cells of this structure’s own table are left empty' },
  law: { title: 'Break a law', about: 'Elements at which an identity fails' },
  structure: { title: 'Name an example', about: 'Any group or near-ring that meets the conditions you choose' },
  order: { title: 'Order the steps of a proof', about: 'You write the steps, and they are shuffled' },
  text: { title: 'Write a proof', about: 'Free text, which you mark in the gradebook' },
};

export type Way = keyof typeof WAYS;

/** How an exercise was set. One from a chapter was not set by clicking. */
export function wayOf({ screen, kind, ask, among, as }: Exercise): Way | undefined {
  if (screen === undefined) return undefined;
  if (kind === 'table') return among ? 'product' : 'table';
  if (kind === 'counterexample') return as === 'structure' ? 'structure' : 'law';
  if (kind === 'value' || ask) return 'fact';
  return kind === 'pick' ? 'subset' : kind;
}

export interface Subject {
  expression: string;
  kind: string;
  isGroup: boolean;
  size: number;
}

/** The condition under which another completion of a table than the structure's own is right too. */
export function completionOf({ kind, isGroup }: Pick<Subject, 'kind' | 'isGroup'>): Exercise['checks'][number] {
  if (isGroup) return { of: 'table(@answer)', ask: 'is-group', say: 'It must be the table of a group.' };
  if (kind === 'table') return { of: 'table(@answer)', ask: 'is-associative', say: 'It must be associative.' };
  const of = `gamma(${kind === 'maps' ? 'tabulated(@S)' : '@S'})`;
  return { of, ask: 'is-multiplication(@answer)', say: 'It must make the group a near-ring. @reason' };
}

/** A new exercise, before its fact, law or conditions are chosen. */
export function blankExercise(way: Way, id: string, screen: string, subject: Subject): Exercise {
  const { expression, kind, isGroup, size } = subject;
  const group = groupOf(kind);
  const ofGroup = isGroup ? '$@S$' : kind === 'maps' ? 'the group that $@S$ acts on' : 'the additive group of $@S$';
  const own = kind === 'maps' ? 'tabulated(@S)' : '@S';
  const counts = [
    { name: 'n', of: group, ask: 'order' },
    { name: 'fewer', calc: '@n - 1' },
  ];
  const settings: Record<Way, Partial<Exercise>> = {
    fact: { kind: 'value', of: '@S', prompt: '' },
    subset: { kind: 'pick', of: '@S', lets: counts, prompt: `Give a subset of ${kind === 'maps' ? ofGroup : '$@S$'}.` },
    map: { kind: 'map', of: '@S', lets: counts, prompt: `Give a map on ${ofGroup}.` },
    product: {
      kind: 'table',
      of: group,
      blanks: 'all',
      among: 'near-rings',
      prompt: `Give a multiplication on ${ofGroup}.`,
    },
    table: {
      kind: 'table',
      of: own,
      blanks: String(Math.min(size, 6)),
      prompt: `Complete the ${isGroup || kind === 'table' ? '' : 'multiplication '}table of $@S$.`,
    },
    law: { kind: 'counterexample', of: own, prompt: '' },
    structure: {
      kind: 'counterexample',
      as: 'structure',
      answer: '@S',
      prompt: `Name a ${isGroup ? 'group' : 'near-ring'}, by an expression as you would type it in the box at the top.`,
    },
    order: {
      kind: 'order',
      prompt: 'Put the steps of the proof in order.',
      steps: [
        { text: '', say: '' },
        { text: '', say: '' },
      ],
    },
    text: { kind: 'text', prompt: 'Prove that ' },
  };
  return withMembers(validated(ExerciseSchema, { id, screen, ...settings[way] }), [expression]);
}
