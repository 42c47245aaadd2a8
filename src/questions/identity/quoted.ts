import { Refusal, type Spot } from '../../algebra/refusal';
import { readString } from '../../language/text/literals';
import type { Prose } from '../../language/prose/prose';
import type { Source } from '../../language/text/source';

/** Reads the text inside a quoted argument. A refusal's spot is moved from that text into the question. */
export function readQuoted<Value>(argument: Source, read: (text: string) => Value): Value {
  const text = readString(argument);
  const inQuestion = (offset: number): number => {
    const { whole } = argument;
    let at = argument.start + 1;
    for (let i = 0; i < offset; i++) at += whole[at] !== '\\' ? 1 : whole[at + 1] === 'u' ? 6 : 2;
    return at;
  };
  try {
    return read(text);
  } catch (error) {
    if (error instanceof Refusal) {
      const { start, end } = error.details.spot ?? { start: 0, end: text.length };
      error.details.spot = { start: inQuestion(start), end: inQuestion(end) };
    }
    throw error;
  }
}

/** A text box's content as a book would set it, or what is wrong with it and where. */
export type Preview = { typeset: Prose; size: Prose } | { problem: string; spot?: Spot };

export function preview(argument: Source, read: (text: string) => Preview): Preview {
  try {
    return read(readString(argument));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { problem: error.message, spot: error.details.spot };
  }
}
