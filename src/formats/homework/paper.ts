import { counted, literal, type Prose } from '../../language/prose/prose';
import type { Convention } from '../../language/prose/wording';
import type { Chapter } from '../course/chapter';
import type { AnswerShape, Exercise } from '../course/exercise';
import { promptOf } from '../course/set-exercise';
import type { Values } from '../course/template';
import { emptyAssignment, type Assignment } from './assignment';

// An assignment on paper. The page for printing and the LaTeX are both set from this.

/** What is needed of a posed exercise. */
interface Member {
  shape: AnswerShape;
  of?: string;
  names: readonly string[];
  values: Values;
  solution: string;
  fields: string[];
  table?: { given: (number | null)[][]; symbol: string; mirrored: boolean };
  dealt?: number[];
  /** Whether `of` is a group. It matters only for a lattice. */
  isGroup?: boolean;
}

/** Its first row and column are heads. An empty cell is to be filled in. */
export type Grid = Prose[][];

/** One exercise. `title`, `text`, `steps`, `answer` and `solution` are Markdown with `values`. */
export interface Item {
  label: string;
  title: string;
  points: string;
  values: Values;
  text: string;
  /** Lettered from A. */
  steps: string[];
  answer: string;
  grids: Grid[];
  /** How many lines are left for writing. */
  room: number;
  solution: string;
}

/** One student's sheet, or its key. */
export interface Paper {
  title: string;
  /** Empty where students write it themselves. */
  name: string;
  isKey: boolean;
  note: string;
  items: Item[];
}

export const stepLetter = (i: number): string => String.fromCharCode(65 + (i % 26)).repeat(1 + Math.floor(i / 26));

const MOST_COLUMNS = 12;
const GAP = '…………';
const formula = (text: string): Prose => `$${literal(text)}$`;

function mapGrids(names: readonly string[], values: readonly number[] | undefined): Grid[] {
  return Array.from({ length: Math.ceil(names.length / MOST_COLUMNS) }, (_, part) => {
    const points = [...names.keys()].slice(part * MOST_COLUMNS, (part + 1) * MOST_COLUMNS);
    return [
      ['$x$', ...points.map((x) => formula(names[x]))],
      ['$↦$', ...points.map((x) => (values ? formula(names[values[x]]) : ''))],
    ];
  });
}

export function tableGrid(
  symbol: string,
  names: readonly string[],
  entry: (row: number, column: number) => number | null,
): Grid {
  const cell = (x: number | null): Prose => (x !== null && x in names ? formula(names[x]) : '');
  return [
    [symbol && formula(symbol), ...names.map(formula)],
    ...names.map((name, row) => [formula(name), ...names.map((_, column) => cell(entry(row, column)))]),
  ];
}

/** The place for the answer, or in a key the answer. */
function answerOf(exercise: Exercise, member: Member, convention: Convention, isKey: boolean): Partial<Item> {
  const { shape, names, fields, table, dealt = [] } = member;
  const solved = <Data>(): Data => JSON.parse(member.solution) as Data;
  const isOneOfMany = shape === 'order' || (!exercise.ask && (exercise.checks.length > 0 || Boolean(exercise.law)));
  const head = isKey ? (isOneOfMany ? '**One answer:**' : '**Answer:**') : '';
  switch (shape) {
    case 'text':
      return { room: isKey ? 0 : 9 };
    case 'map':
      return { answer: head, grids: mapGrids(names, isKey ? solved<number[]>() : undefined) };
    case 'table': {
      const rows = isKey ? solved<number[][]>() : table!.given;
      const turned = convention === 'left' && table!.mirrored;
      return { answer: head, grids: [tableGrid(table!.symbol, names, (a, b) => (turned ? rows[b][a] : rows[a][b]))] };
    }
    case 'order':
      return {
        steps: dealt.map((step) => exercise.steps[step - 1].text),
        answer: isKey
          ? `${head} ${solved<number[]>()
              .map((step) => stepLetter(dealt.indexOf(step)))
              .join(', ')}`
          : `The letters in order: ${GAP}${GAP}`,
      };
    case 'elements':
      return {
        answer: isKey
          ? `${head} (@{paperFields}) = @{solution}`
          : fields.map((_, i) => `@{paperField${i}} = ${GAP}`).join(' '),
      };
  }
  const blank = { subset: 'Ring your choice among @{paperElements}.', 'yes-no': 'Ring your answer: yes / no' }[
    shape as string
  ];
  return { answer: isKey ? `${head} @{solution}` : (blank ?? `Answer: ${GAP}${GAP}`), room: isKey ? 0 : 1 };
}

export function itemOf(
  exercise: Exercise,
  number: number,
  member: Member,
  convention: Convention,
  isKey: boolean,
): Item {
  const { of, names, fields } = member;
  const { lattice, maps } = exercise;
  const list = (texts: readonly string[]) => ({ text: texts.join(', '), prose: texts.map(formula).join(', ') });
  const pictured = promptOf(exercise.prompt, maps ? { show: 'arrows', of, maps } : undefined);
  const ofGroup = !member.isGroup && /^(normal-)?subgroups$/.test(lattice ?? '');
  return {
    label: `Exercise ${number}`,
    title: exercise.title ?? '',
    points: counted(exercise.points, 'point'),
    values: {
      ...member.values,
      paperElements: list(names),
      paperFields: list(fields),
      ...Object.fromEntries(fields.map((field, i) => [`paperField${i}`, list([field])])),
    },
    text: promptOf(pictured, lattice ? { show: 'lattice', of: ofGroup ? `gamma(${of})` : of, lattice } : undefined),
    steps: [],
    answer: '',
    grids: [],
    room: 0,
    solution: isKey ? exercise.solution : '',
    ...answerOf(exercise, member, convention, isKey),
  };
}

/** A chapter's exercises, in which a reference becomes the words that the chapter has for it. */
export function exercisesOf({ title, blocks }: Chapter): Assignment {
  const resolved = (text: string): string =>
    text.replace(
      /:ref\[([^\]]*)\]/g,
      (_, id: string) => `${blocks.find((block) => block.id === id)?.label ?? id} of the chapter`,
    );
  const exercises = blocks.flatMap((block) => (block.type === 'exercise' ? block.exercise : []));
  return {
    ...emptyAssignment('chapter', title),
    exercises: exercises.map((one) => ({
      ...one,
      prompt: resolved(one.prompt),
      solution: resolved(one.solution),
      steps: one.steps.map((step) => ({ ...step, text: resolved(step.text) })),
    })),
  };
}
