import { Refusal, unlessRefused } from '../../algebra/refusal';
import type { Exercise } from '../../formats/course/exercise';
import type { Figure } from '../../formats/course/figure';
import { membersOf, withMembers } from '../../formats/course/members';
import { variablesIn } from '../../formats/course/template';
import { readLink } from '../../formats/link/link';
import { evaluate } from '../../language/expression/evaluate';
import { find, type Engine } from '../course/conditions';
import { mark } from '../course/mark';
import { pose, type Posed } from '../course/pose';
import { written } from '../course/values';

export interface Review {
  /** Why the exercise, or some member of its family, has no solution. */
  unsolved: string[];
  /** How its picture gives the answer away. */
  giveaways: string[];
}

/** These draw what defines a structure. Every other view draws what the engine has worked out. */
const ONLY_DATA = ['table', 'generators'];
const WITH_TABLE = ['table', 'overview', 'workbench', 'properties', 'elements'];

function giveaways(engine: Engine, exercise: Exercise, posed: Posed, member: string, figure: Figure): string[] {
  const { show, view, only, params = '' } = figure;
  const { hide, select } = unlessRefused(() => readLink(params)) ?? {};
  const passes = (answer: string): boolean => mark(engine, exercise, posed, answer, 'right').verdict === 'right';
  const drawsTable = show === 'table' || WITH_TABLE.includes(view ?? '');
  const drawnMaps = (): number[][] => find(engine, { of: member, ask: 'describe', field: 'value.maps' }).value as [];
  const ownTable = (): string | null =>
    unlessRefused(() => written(find(engine, { of: posed.of, ask: 'multiplication-table' }).value));
  const selected = (select ?? '').replace(/(\d{1,4})-(\d{1,4})/g, (_, from: string, to: string) =>
    Array.from({ length: Number(to) - Number(from) + 1 }, (_, i) => Number(from) + i).join(),
  );
  const found = {
    'The screen shows what the engine has worked out, and the answer may be read from it. Cover its answers.':
      view !== undefined && !ONLY_DATA.includes(view) && !hide,
    'The elements that are selected on the screen are a right answer.':
      select !== undefined && passes(posed.shape === 'element' ? selected : `[${selected}]`),
    'The picture shows the very table that is asked for.':
      posed.shape === 'table' && drawsTable && !exercise.among && only !== 'plus' && passes(ownTable() ?? ''),
    'The table in the picture is a right answer.':
      Boolean(exercise.among) &&
      drawsTable &&
      only !== 'plus' &&
      passes(unlessRefused(() => written(find(engine, { of: member, ask: 'multiplication-table' }).value)) ?? ''),
    'A map in the picture is a right answer.':
      posed.shape === 'map' &&
      (show === 'arrows' || view === 'generators') &&
      drawnMaps().some((map) => passes(written(map))),
    'The structure in the picture is a right answer.': posed.shape === 'structure' && passes(member),
  };
  return Object.entries(found).flatMap(([words, holds]) => (holds ? words : []));
}

/** Solves each member of the family on its own, since drawing would pass over one that has no solution. */
export function review(engine: Engine, exercise: Exercise, figure: Figure | null): Review {
  const members = membersOf(exercise);
  const [unsolved, shown] = [new Set<string>(), new Set<string>()];
  for (const member of members.length > 0 ? members : [undefined])
    try {
      const one = member === undefined ? exercise : withMembers(exercise, [member]);
      const posed = pose(engine, one, 1);
      if (one.kind === 'text') continue;
      if (mark(engine, one, posed, posed.solution, 'right').verdict !== 'right')
        throw new Refusal('The answer that was given as right does not meet the conditions.');
      if (member && figure && one.kind !== 'order')
        for (const words of giveaways(engine, one, posed, member, figure)) shown.add(words);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const title = members.length > 1 && (unlessRefused(() => evaluate(member!).title) ?? member);
      unsolved.add(title ? `For ${title}: ${error.message}` : error.message);
    }
  if (exercise.steps.some(({ text }) => text.trim() === '')) unsolved.add('Some step has no words yet.');
  if ([exercise.prompt, ...exercise.hints].some((text) => variablesIn(text).includes('solution')))
    shown.add('The question or a hint holds @solution, which is a right answer.');
  return { unsolved: [...unsolved], giveaways: [...shown] };
}
