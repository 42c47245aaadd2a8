// The public API of the package. See docs/library.md.
export { ask, RefusedError, walk, type AskOptions, type WalkOptions } from './library/ask';
export type { ProgressReport } from './library/messages';
export type { AnswerOf, ItemOf, ListName, QuestionName, QuestionText } from './library/typed-questions';
