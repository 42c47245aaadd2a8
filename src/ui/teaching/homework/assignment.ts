import { useMemo } from 'react';
import { Refusal } from '../../../algebra/refusal';
import { readAssignment, type Assignment } from '../../../formats/homework/assignment';
import type { Screen } from '../../../state/screen';
import { useScreen } from '../../kit/hooks/screen';

/** The assignment that a parameter of the link holds, or why it cannot be read. */
export function useAssignment(param: 'assignment' | 'draft'): { assignment?: Assignment; problem?: string } {
  const text = useScreen()[param];
  return useMemo(() => {
    try {
      return { assignment: text === undefined ? undefined : readAssignment(text) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { problem: error.message };
    }
  }, [text]);
}

const screenOf =
  (view: string, param: string) =>
  (assignment: Assignment): Screen => ({
    view,
    [param]: JSON.stringify(assignment),
  });

export const studentScreen = screenOf('assignment', 'assignment');
export const gradebookScreen = screenOf('gradebook', 'assignment');
export const editorScreen = screenOf('set', 'draft');

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export function timeOf(iso: string): string {
  const date = new Date(iso);
  return Number.isNaN(+date)
    ? 'an unknown time'
    : date.toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' });
}
