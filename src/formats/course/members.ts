import type { Exercise } from './exercise';
import { itemsOf } from './figure';

// Workers import this, so it must not lead to the Markdown reader, which needs a document in the browser.

export const membersOf = ({ lets, screen }: Exercise): string[] =>
  screen === undefined ? [] : itemsOf(lets.find(({ name }) => name === 'S')?.from, '|');

export const withMembers = (exercise: Exercise, members: readonly string[]): Exercise => ({
  ...exercise,
  lets: [
    { name: 'S', from: members.join(' | '), as: 'structure' },
    ...exercise.lets.filter(({ name }) => name !== 'S'),
  ],
});

/** The group of `@S`, for a structure of this kind. */
export const groupOf = (kind: string): string =>
  kind === 'group' ? '@S' : kind === 'table' ? 'group(@S)' : 'gamma(@S)';
