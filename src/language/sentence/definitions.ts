import { Refusal } from '../../algebra/refusal';

/** A sentence that a reader has named. */
export interface Definition {
  name: string;
  text: string;
}

export const MOST_DEFINITIONS = 30;

const NAME = /^(?=.*\p{L}{2})(?=.{3,40}$)[\p{L}\d]+(?:-[\p{L}\d]+){0,5}$/u;
const RESERVED = /^(?:not|and|or|iff|then|non-?zero|implies|forall|exists|additive|derivation|law)$/i;

/** Why a sentence cannot have this name, or null if it can. */
export function nameFault(name: string): string | null {
  if (!NAME.test(name)) return 'A name has 3 to 40 letters, digits and hyphens, as in left-duo.';
  return RESERVED.test(name) ? `“${name}” is a word of the language, so it cannot be a name.` : null;
}

/** The parts of `name := sentence; name := sentence`, unchecked. TeX's \; separates nothing. */
export const splitDefinitions = (text: string): Definition[] =>
  text
    .split(/(?<!\\);/)
    .filter((part) => part.trim() !== '')
    .map((part) => {
      const [name, ...rest] = part.split(':=');
      return { name: name.trim(), text: rest.join(':=').trim() };
    });

export function readDefinitions(text: string): Definition[] {
  const definitions = splitDefinitions(text);
  if (definitions.length > MOST_DEFINITIONS)
    throw new Refusal(`These are more named sentences than the limit of ${MOST_DEFINITIONS}.`);
  for (const { name, text } of definitions) {
    const fault = text === '' ? 'Expected NAME := SENTENCE, with semicolons between several.' : nameFault(name);
    if (fault) throw new Refusal(fault);
  }
  return definitions;
}

export const writeDefinitions = (definitions: readonly Definition[]): string =>
  definitions.map(({ name, text }) => `${name}:=${text}`).join(';');
