import { readRespelled } from '../spelling/read-respelled';
import { FORMS } from './forms';
import { extendLanguage } from './reader';

// The whole language: every form, and the spellings that people use. Only the first page makes do with `reader.ts`.
extendLanguage(FORMS, readRespelled);

export { evaluate, forgetStructures } from './reader';
