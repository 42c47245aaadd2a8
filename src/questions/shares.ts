// Long counts in shares. The command line's threads and the app's workers each ask for one, and add them up.
import type { FoundClass, Run } from '../algebra/census/by-base/sifting-search';
import { dealer, WHOLE, type Dealer, type Part } from '../algebra/census/dealing';
import { perObject } from '../algebra/lazy';
import type { Structure } from '../language/expression/structure';
import type { Prose } from '../language/prose/prose';
import { readInteger } from '../language/text/literals';
import { bind, type Entry } from './dispatch';
import { question, type Answer, type Context, type Division } from './question';
import { anything } from './subjects';

/** The tallies of the branches that one run of a part has finished, as decimal strings. */
export interface Share {
  tallies: Record<string, string>;
  /** The branch from which to go on, or null at the end. */
  next: number | null;
}

function runShare(
  division: Division,
  part: Part,
  from: number,
  context: Context,
  shown: (share: Share) => Answer,
): Share {
  const { tallies, run } = division.start();
  let finished = { tallies: { ...tallies }, next: from as number | null };
  const share = (): Share => ({
    tallies: Object.fromEntries(Object.entries(finished.tallies).map(([name, count]) => [name, String(count)])),
    next: finished.next,
  });
  function pulse(): void {
    context.progress('Branches counted', Math.floor(finished.next! / part.of));
    context.interim(() => shown(share()));
  }
  run(
    dealer(part, from, (next) => {
      finished = { tallies: { ...tallies }, next };
      pulse();
    }),
    pulse,
  );
  finished = { tallies, next: null };
  return share();
}

/** The count of the classes that a search lists, and of their multiplications. */
export const byListing = (job: string, classes: (run: Run) => Iterable<FoundClass>, reason: Prose): Division => ({
  job,
  tally: 'classes',
  start() {
    const tallies = { classes: 0n, multiplications: 0n };
    function run(takes: Dealer, pulse: () => void): void {
      for (const { members } of classes({ takes, pulse })) {
        tallies.classes++;
        tallies.multiplications += BigInt(members);
      }
    }
    return { tallies, run };
  },
  answer: (count) => ({ value: Number(count), reason }),
});

/** Finished jobs, since their several tallies are asked for in turn. */
const wholes = perObject<Structure, Map<string, Share>>(() => new Map());

/** The count on one thread. Until it ends, what it has reached is a lower bound. */
export function countWhole(division: Division, context: Context): Answer<number | string> {
  const known = wholes(context.structure);
  const answer = ({ tallies }: Share): Answer<number | string> => division.answer(BigInt(tallies[division.tally]));
  if (!known.has(division.job)) known.set(division.job, runShare(division, WHOLE, 0, context, answer));
  return answer(known.get(division.job)!);
}

function divisionOf(entries: readonly Entry[], context: Context): Division | null {
  const bound = bind(entries, context.args[0], context.structure, { ...context, asGiven: false });
  return bound.question.division?.(bound.thing, bound.context) ?? null;
}

export const shareQuestions = (entries: () => readonly Entry[]) => ({
  division: question({
    of: anything,
    takes: 'QUESTION',
    internal: true,
    summary: 'The job and tally that count a list in shares, with the answer for a count of 0, or null if it has none',
    answer(_, context) {
      const division = divisionOf(entries(), context);
      return { value: division && { job: division.job, tally: division.tally, ofNone: division.answer(0n) } };
    },
  }),
  share: question({
    of: anything,
    takes: 'QUESTION, INDEX, PARTS, FROM',
    internal: true,
    summary: 'One share of the count of a list, from a branch on',
    answer(_, context): Answer<Share> {
      const [list, index, of, from] = context.args;
      const division =
        divisionOf(entries(), context) ?? list.refuse(`The count of ${list.quoted} is not divided into parts.`);
      const part = { index: readInteger(index), of: readInteger(of, 1) };
      return { value: runShare(division, part, readInteger(from), context, (value) => ({ value })) };
    },
  }),
});
