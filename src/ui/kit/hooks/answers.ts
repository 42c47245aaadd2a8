import { useCallback, useContext, useMemo, useState, useSyncExternalStore } from 'react';
import type { AnswerTo, QuestionName } from '../../../questions/registry';
import { inquire, Inquiry, type Reply } from '../../../worker/inquiry';
import { useScreen } from './screen';
import { sameElements } from './selection';
import { StructureContext, useConvention } from './structure';

export type { Reply };

/** A string is written as it stands, so pass a user's text through `JSON.stringify`. A list is written as JSON. */
export type Argument = string | number | readonly unknown[];

export interface Asking {
  /** Another structure than the one on screen, or '' for a question about none. */
  of?: string;
  /** For long work that should give way to what the user is waiting for. */
  background?: boolean;
  /** By default as the screen has it. */
  usualNotation?: boolean;
}

export const questionText = (name: string, args: readonly Argument[] = []): string =>
  args.length === 0
    ? name
    : `${name}(${args.map((arg) => (typeof arg === 'object' ? JSON.stringify(arg) : arg)).join(', ')})`;

const NOT_ASKED: Reply<never> = { busy: false, stop: () => {}, retry: () => {} };

/** The same array for as long as its items are the same. */
export function useSteady<Item>(items: readonly Item[]): readonly Item[] {
  const [steady, setSteady] = useState(items);
  if (sameElements(steady, items)) return steady;
  setSteady(items);
  return items;
}

/** Asks several questions at once, spread over the workers. Leaving the screen stops the work. */
export function useReplies(askings: readonly (Asking & { question: string })[]): readonly Reply[] {
  const [shown, convention] = [useContext(StructureContext)?.expression ?? '', useConvention()];
  const usual = useScreen().written === 'usual';
  const inquiries = useSteady(
    askings.map(({ of = shown, question, background, usualNotation = usual }) =>
      Inquiry.of({ expression: of, question, convention, usualNotation }, background),
    ),
  );
  const { subscribe, snapshot } = useMemo(() => {
    let known: Reply[] = [];
    return {
      subscribe(changed: () => void) {
        const ends = inquiries.map((inquiry) => inquiry.watch(changed));
        return () => ends.forEach((end) => end());
      },
      snapshot() {
        const replies = inquiries.map((inquiry) => inquiry.reply);
        return sameElements(known, replies) ? known : (known = replies);
      },
    };
  }, [inquiries]);
  return useSyncExternalStore(subscribe, snapshot);
}

/** Asks one question with several arguments, or of several structures. */
export function useAnswers<Name extends QuestionName>(
  name: Name,
  askings: readonly (Asking & { args?: readonly Argument[] })[],
): readonly Reply<AnswerTo<Name>>[] {
  return useReplies(askings.map(({ args, ...asking }) => ({ ...asking, question: questionText(name, args) }))) as Reply<
    AnswerTo<Name>
  >[];
}

/** Asks a question of the structure on screen. With `null` for the arguments it asks nothing. */
export function useAnswer<Name extends QuestionName>(
  name: Name,
  args: readonly Argument[] | null = [],
  asking: Asking = {},
): Reply<AnswerTo<Name>> {
  return useAnswers(name, args ? [{ ...asking, args }] : [])[0] ?? NOT_ASKED;
}

/**
 * While the next answer is on its way, keeps the last one, so that a picture changes instead of blinking. It lets go
 * when the elements are no longer the same.
 */
export function useKept<Result>(reply: Reply<Result>): Reply<Result> {
  const names = useContext(StructureContext)?.names ?? [];
  const [kept, setKept] = useState({ answer: reply.answer, names });
  if (!reply.busy && kept.answer !== reply.answer) setKept({ answer: reply.answer, names });
  const slow = reply.progress || reply.interim;
  return reply.busy && !slow && sameElements(kept.names, names) ? { ...reply, answer: kept.answer } : reply;
}

export type Ask = <Name extends QuestionName>(
  name: Name,
  args?: readonly Argument[],
  of?: string,
) => Promise<Reply<AnswerTo<Name>>>;

/** For asking from an event handler. */
export function useAsk(): Ask {
  const [shown, convention] = [useContext(StructureContext)?.expression ?? '', useConvention()];
  return useCallback<Ask>(
    (name, args, of = shown) =>
      inquire({ expression: of, question: questionText(name, args), convention }) as Promise<Reply<never>>,
    [shown, convention],
  );
}
