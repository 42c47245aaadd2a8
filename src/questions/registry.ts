import { censusQuestions } from './census';
import { courseQuestions } from './course';
import { describeQuestions } from './describe';
import { entriesOf, type Entry } from './dispatch';
import { fileQuestions } from './files';
import { groupQuestions } from './group';
import { identityQuestions } from './identity';
import { latticeQuestions } from './lattice';
import { mapQuestions } from './maps';
import { nGroupQuestions } from './n-group';
import { nearRingQuestions } from './near-ring';
import type { Answer } from './question';
import { sentenceQuestions } from './sentence';
import { shareQuestions } from './shares';
import { suggestionQuestions } from './suggestions';
import { tableQuestions } from './table';

/** One name may stand in several groups, for different subjects. The first that suits the structure answers. */
const GROUPS = [
  ...describeQuestions,
  ...tableQuestions,
  ...groupQuestions,
  ...latticeQuestions,
  ...mapQuestions,
  ...nGroupQuestions,
  ...nearRingQuestions,
  ...censusQuestions,
  ...identityQuestions,
  sentenceQuestions,
  ...fileQuestions,
  shareQuestions((): readonly Entry[] => QUESTIONS),
  suggestionQuestions((): readonly Entry[] => QUESTIONS),
  courseQuestions((): readonly Entry[] => QUESTIONS),
] as const;

type NamesIn<Group> = Group extends unknown ? keyof Group : never;
type PublicNamesIn<Group> = Group extends unknown
  ? { [Name in keyof Group]: Group[Name] extends { internal: true } ? never : Name }[keyof Group]
  : never;
type AnswerIn<Group, Name> = Group extends unknown
  ? Name extends keyof Group
    ? Group[Name] extends { answer(...asked: never[]): infer Result }
      ? Result
      : never
    : never
  : never;

export type QuestionName = NamesIn<(typeof GROUPS)[number]> | 'count' | 'page';

/** The names that are a promise to programs. */
export type PublicName = Extract<QuestionName, PublicNamesIn<(typeof GROUPS)[number]>>;

export type AnswerTo<Name extends QuestionName> = Name extends 'count'
  ? Answer<number | string>
  : Name extends 'page'
    ? Answer<unknown[]>
    : AnswerIn<(typeof GROUPS)[number], Name>;

export const QUESTIONS: Entry[] = entriesOf(GROUPS);
