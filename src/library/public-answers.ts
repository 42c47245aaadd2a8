import type { AnswerTo, PublicName } from '../questions/registry';

/**
 * The answer to each public question. This is the library's only way to the registry, and scripts/declarations.js
 * writes it out name by name, so that the package holds no types of internal questions.
 */
export type PublicAnswers = { [Name in PublicName]: AnswerTo<Name> };
