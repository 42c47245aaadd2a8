import type { ComponentType } from 'react';
import type { Wording } from '../../language/prose/wording';
import type { LatticeName } from '../../questions/lattice/kinds';
import type { QuestionName } from '../../questions/registry';
import type { Screen } from '../../state/screen';
import type { Ask } from './hooks/answers';
import type { Description } from './hooks/structure';
import type { OnDemand } from './on-demand';
import type { Suggester } from './suggestions/suggestion';

type Part = OnDemand;

interface Entry {
  /** Plain text. */
  title: string;
  /** Lower comes first. */
  order: number;
}

interface ForStructures {
  suits(structure: Description): boolean;
}

/** A question as it is written, with or without arguments. */
export type QuestionText = QuestionName | `${QuestionName}(${string})`;

/** What is on screen, and a way to ask for what only the workers know. */
export interface Shown {
  structure: Description;
  screen: Screen;
  selected: readonly number[];
  ask: Ask;
}

/** The reader's questions, which `frame/topics.ts` words and places. */
export type TopicName = 'structure' | 'action' | 'census' | 'likeness' | 'laws' | 'semigroup' | 'methods';

export type OverviewPart = 'itself' | 'action';

/** The menus of the header. */
export type MenuName = 'File' | 'Teach';

/** A way to look at a structure. Its name is the link's `view`. The first that suits a structure is its default. */
export interface View extends Entry, ForStructures {
  name: string;
  /** The question that it answers. Only a view without one has a tab to itself. */
  topic?: TopicName;
  /** Questions for its picture, which a worker answers while a link to the view is still loading. */
  asksFirst?(structure: Description, screen: Screen): string[];
  /** The public questions that it answers, for GAP to ask again. Without any, the script asks the usual ones. */
  exports?(shown: Shown): QuestionText[] | Promise<QuestionText[]>;
  Component: Part;
}

/** A screen about no structure, listed on the home page. Its name is the link's `view`. */
export interface Page extends Entry {
  name: string;
  summary: string;
  unlisted?: boolean;
  /** A menu of the header that lists it too. */
  menu?: MenuName;
  Component: Part;
}

/** One choice under "Kind" in the left panel, with the controls for structures of that kind. */
export interface Builder extends Entry, ForStructures {
  group: 'Groups' | 'Near-rings of maps' | 'Near-rings by table' | 'Tables and semigroups';
  /** The expression to open when it is chosen, given the expression of the group on screen. */
  start(group: string, structure: Description): string;
  Component?: Part;
}

/** A button in the header, which opens a dialog. */
export interface Tool extends Entry {
  /** The menu that holds it. Without one it takes room in the header itself. */
  menu?: MenuName;
  needsStructure?: boolean;
  Component: OnDemand<{ onClose(): void }>;
}

/** A lattice that the lattices view offers. */
export interface LatticeChoice extends ForStructures {
  kind: LatticeName;
  order: number;
  /** Prose, in the plural. */
  title(say: Wording): string;
}

/** What a folder of `views/`, `tools/` or `teaching/` adds to the app, as the default export of its `manifest.ts`. */
export interface Manifest {
  views?: View[];
  pages?: Page[];
  builders?: Builder[];
  tools?: Tool[];
  /** Facts for the overview. Those of one `part` have to fit one screen together; the default is `itself`. */
  sections?: (Entry & ForStructures & { part?: OverviewPart; Component: Part })[];
  /** The overview's picture of a near-ring of maps that is too large for a table. The first that suits is shown. */
  portraits?: (ForStructures & { order: number; Component: Part })[];
  /** Parts of the inspector for a selected subgroup, which they get from `useSelection`. */
  subgroupSections?: (ForStructures & { order: number; Component: Part })[];
  lattices?: LatticeChoice[];
  /** What the box suggests besides views and pages. It loads when someone first types there. */
  suggestions?: { order: number; load(): Promise<{ default: Suggester }> }[];
  /** Mounted on every screen, such as a listener for dropped files. Keep them tiny. */
  listeners?: { order: number; Component: ComponentType }[];
}

const manifests: Manifest[] = [];

/** The frame finds the manifests and hands them in, so that the kit knows no view. */
export const declare = (found: Manifest[]): void => void manifests.push(...found);

export function declared<Key extends keyof Manifest>(key: Key): NonNullable<Manifest[Key]> {
  return manifests
    .flatMap((manifest): { order: number }[] => manifest[key] ?? [])
    .sort((a, b) => a.order - b.order) as NonNullable<Manifest[Key]>;
}

export const viewsOf = (structure: Description): View[] => declared('views').filter((view) => view.suits(structure));

/** The view with this name, or the structure's default. Without a structure, the page with it, or the home page. */
export function viewNamed(name: string | undefined, structure: Description | null): View | Page {
  const choices = structure ? viewsOf(structure) : declared('pages');
  return choices.find((choice) => choice.name === name) ?? choices[0];
}
