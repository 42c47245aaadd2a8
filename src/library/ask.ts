import type { Refused } from '../questions/question';
import type { ProgressReport, Request } from './messages';
import { plain } from './plain';
import { itemsOf, replyTo } from './run';
import type { AnswerOf, Checked, ItemOf, ListText, QuestionText } from './typed-questions';

export interface WalkOptions {
  /** Stops the computation at once. The call then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called a few times a second during long work. */
  onProgress?(progress: ProgressReport): void;
}

export interface AskOptions<Result = unknown> extends WalkOptions {
  /** Called with an answer that is true so far, such as a lower bound, by the questions that have one. */
  onPartial?(answer: Result): void;
}

/** Input that cannot be answered. The message names the cause. */
export class RefusedError extends Error {
  override readonly name = 'RefusedError';
  /** Where the cause lies, as offsets into the text that `in` names. */
  declare readonly spot?: Refused['spot'];
  declare readonly in?: Refused['in'];
  /** Data that shows the cause, such as a triple that is not associative. */
  declare readonly witness?: unknown;
  /** An expression that would work instead. */
  declare readonly offer?: Refused['offer'];

  constructor({ error, ...details }: Refused) {
    super(error);
    Object.assign(this, plain(details));
  }
}

function request(expression: unknown, question: unknown): Request {
  if (typeof expression !== 'string' || typeof question !== 'string')
    throw new TypeError("Expected a structure and a question as two strings, such as 'I(Q8)' and 'is-ring'.");
  return { expression, question, convention: 'right' };
}

/** Answers a question about a structure, in a worker. A refusal is thrown as a `RefusedError`. */
export async function ask<Text extends string>(
  structure: string,
  question: Checked<Text, QuestionText>,
  options: AskOptions<AnswerOf<NoInfer<Text>>> = {},
): Promise<AnswerOf<Text>> {
  const { signal, onProgress, onPartial } = options;
  const reply = await replyTo(request(structure, question), {
    signal,
    onProgress,
    onPartial: onPartial && ((answer) => onPartial(plain(answer) as AnswerOf<Text>)),
  });
  if ('error' in reply) throw new RefusedError(reply);
  return plain(reply) as AnswerOf<Text>;
}

/** The items of a list one by one, found as they are read. Leaving the loop stops the search. */
export async function* walk<Text extends string>(
  structure: string,
  question: Checked<Text, ListText>,
  { signal, onProgress }: WalkOptions = {},
): AsyncGenerator<ItemOf<Text>, void> {
  for await (const next of itemsOf(request(structure, question), { signal, onProgress })) {
    if ('error' in next) throw new RefusedError(next);
    yield plain(next.item) as ItemOf<Text>;
  }
}
