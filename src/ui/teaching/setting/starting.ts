import { unlessRefused } from '../../../algebra/refusal';
import { shapeOf, type Exercise } from '../../../formats/course/exercise';
import type { Figure } from '../../../formats/course/figure';
import { amended, membersOf, withMembers } from '../../../formats/course/set-exercise';
import { blankExercise, completionOf, type Way } from '../../../formats/course/ways';
import { readLink, writeLink } from '../../../formats/link/link';
import type { FactChoice, FactExercise } from '../../../questions/setting/facts';
import type { SetLaw } from '../../../questions/setting/law';
import type { Screen } from '../../../state/screen';
import type { Ask } from '../../kit/hooks/answers';
import { readSubset } from '../../kit/hooks/screen';
import { isGroup, isMaps, isNearRing, type Description } from '../../kit/hooks/structure';
import { viewNamed } from '../../kit/manifest';

/** An input has a control for each element or cell, and a table in a prompt has to be legible. */
const MOST_ELEMENTS: Partial<Record<Way, number>> = { subset: 128, map: 64, product: 8, table: 16 };
const LEGIBLE_TABLE = 12;

const OVERVIEW = {
  group: [
    'order',
    'is-abelian',
    'nilpotency-class',
    'centre',
    ...['subgroups', 'normal-subgroups', 'automorphisms', 'endomorphisms'].map((list) => `count(${list})`),
  ],
  nearRing: [
    'size',
    'is-zero-symmetric',
    'has-identity',
    'is-abelian',
    'is-commutative',
    'is-distributive',
    'is-ring',
    'is-near-field',
    'count(ideals)',
    'radical(2)',
  ],
};

/** The main facts of the overview, which names no questions of its own. */
const inOverview = (structure: Description): string[] =>
  isGroup(structure) ? OVERVIEW.group : isNearRing(structure) ? OVERVIEW.nearRing : [];

const quoted = (text: string): string => JSON.stringify(text);

/** Why this way does not suit a structure. */
export function objectionTo(way: Way, { group, names }: Description): string | undefined {
  if (!group && ['subset', 'map', 'product', 'structure'].includes(way)) return 'Needs a group or a near-ring';
  const most = MOST_ELEMENTS[way] ?? Infinity;
  return names.length > most ? `For at most ${most} elements` : undefined;
}

export const screenOf = (exercise: Pick<Exercise, 'screen'>): Screen =>
  unlessRefused(() => readLink(exercise.screen ?? '')) ?? {};

/** The facts that can be asked for, with those of the screen first. */
export async function factsOf(screen: Screen, structure: Description, ask: Ask): Promise<FactChoice[]> {
  const { expression, names } = structure;
  const selected = readSubset(screen.select ?? '', names.length);
  const view = viewNamed(screen.view, structure);
  const about: Ask = (name, args, of = expression) => ask(name, args, of);
  const shown =
    ('exports' in view && (await view.exports?.({ structure, screen, selected, ask: about }))) ||
    (view.name === 'overview' ? inOverview(structure) : []);
  return (await ask('facts-to-ask', [quoted(expression), selected, shown], '')).answer?.value ?? [];
}

export const withFact = (exercise: Exercise, { prompt, ...fact }: FactExercise): Exercise =>
  withMembers(amended(exercise, { as: undefined, ...fact, words: prompt }), membersOf(exercise));

export const withLaw = (exercise: Exercise, { law, words }: SetLaw): Exercise =>
  amended(exercise, { law, words: `Find elements of $@S$ for which ${words} fails.` });

/** The pictures that a prompt can have. */
export function picturesOf(screen: Screen, structure: Description): { label: string; figure?: Figure }[] {
  const params = { ...screen, view: undefined, panel: undefined };
  const view = viewNamed(screen.view, structure).name;
  const asOnScreen = (changes: Screen): Figure => ({
    view,
    of: '@S',
    params: writeLink({ ...params, ...changes }).replace(/^#v=1&?/, '') || undefined,
  });
  const hasTwo = !isMaps(structure) && !isGroup(structure) && structure.kind !== 'table';
  return [
    { label: 'None' },
    {
      label: isMaps(structure) ? 'The table of its group' : hasTwo ? 'Its tables' : 'Its table',
      figure: { show: 'table', of: '@S' },
    },
    ...(hasTwo ? [{ label: 'Its addition', figure: { show: 'table', only: 'plus', of: '@S' } as const }] : []),
    ...(isMaps(structure) ? [{ label: 'Its generators', figure: { show: 'arrows', of: '@S' } as const }] : []),
    {
      label: 'The screen, with its answers covered',
      figure: asOnScreen({
        hide: '1',
        revealed: undefined,
        why: undefined,
        step: undefined,
        select: undefined,
        'select-too': undefined,
      }),
    },
    { label: 'The screen as it was', figure: asOnScreen({}) },
  ];
}

/** What a student needs to work from, which gives nothing away. */
function firstPicture(way: Way, structure: Description): Figure | undefined {
  // Without its table, nobody could know which structure "this near-ring" is.
  const isNameless = /^(A|This|π) /.test(structure.title);
  if (way === 'structure' || (['order', 'text'].includes(way) && !isNameless)) return undefined;
  if (isMaps(structure) && way !== 'product')
    return structure.form === 'generated' ? { show: 'arrows', of: '@S' } : undefined;
  const onlyPlus = way === 'table' || way === 'product';
  if (
    (structure.names.length > LEGIBLE_TABLE && !isNameless) ||
    (way === 'table' && (isGroup(structure) || structure.kind === 'table'))
  )
    return undefined;
  return { show: 'table', ...(onlyPlus && !isGroup(structure) && !isMaps(structure) && { only: 'plus' }), of: '@S' };
}

/** Turns a screen into an exercise that can be set as it stands, where there is one. */
export async function startExercise(way: Way, screen: Screen, structure: Description, ask: Ask): Promise<Exercise> {
  const { expression, kind, names } = structure;
  const subject = { expression, kind, isGroup: isGroup(structure), size: names.length };
  const blank = blankExercise(way, 'new', writeLink({ ...screen, of: undefined }), subject);
  const exercise = amended(blank, { figure: firstPicture(way, structure) });
  if (way === 'fact')
    for (const choice of (await factsOf(screen, structure, ask)).slice(0, 8)) {
      const { answer } = await ask('fact-exercise', [quoted(expression), quoted(choice.ask)], '');
      if (answer) return withFact(exercise, answer.value);
    }
  if (way === 'law') {
    const laws = (await ask('named-laws', [], expression)).answer?.value ?? [];
    const text = screen.law ?? (laws.find(({ holds }) => holds === false) ?? laws[0])?.text ?? '';
    const { answer } = await ask('law-to-set', [quoted(expression), quoted(text)], '');
    if (answer) return withLaw(exercise, answer.value);
  }
  // The name of a group says what its table is. That of another structure need not.
  if (way === 'table' && (kind !== 'group' || structure.form === 'group'))
    return amended(exercise, { checks: [completionOf(subject)] });
  if (!['subset', 'map', 'product', 'structure'].includes(way)) return exercise;
  const { answer } = await ask('conditions-to-set', [quoted(expression), shapeOf(exercise)], '');
  return amended(exercise, { checks: answer?.value.slice(0, 1).map(({ check }) => check) ?? [] });
}
