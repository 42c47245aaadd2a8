// What an answer has to say beyond its own reason, whatever the question.
import { inheritedDoubt } from '../algebra/maps/size';
import { isGivenLeft, isTransposedSemigroup } from '../language/expression/given-side';
import { legendOf } from '../language/expression/legend';
import type { Structure } from '../language/expression/structure';
import type { Convention } from '../language/prose/wording';
import type { Answer, Context, Question } from './question';

export const BUILT_ON_SAMPLING =
  'This was built from a near-ring whose members were found by sampling. The chance that any were missed is below $2^{−64}$.';

export const SAMPLED = 'The members of $N$ were found by sampling, with a chance below $2^{−64}$ that any were missed.';

const SIDES_EXCHANGED =
  'This is answered of the right near-ring with the transposed table, so left and right are exchanged against the table as given.';

const SEMIGROUP_TRANSPOSED =
  'This semigroup has the transposed table of the left near-ring that was given. For the table as given, put dual(…) around it.';

/** A question with the name that it was asked by. */
export interface Asked {
  name: string;
  /** Whether the reader has chosen no convention, as on the command line. */
  asGiven: boolean;
  question: Question<unknown, Answer>;
}

const transposes = ({ question: { of } }: Asked, structure: Structure): boolean =>
  of.transposesLeft === true && isGivenLeft(structure);

/** Such a question keeps the meaning that it has for right near-rings, so its reason has to as well. */
const namesASide = ({ name }: Asked): boolean => /left|right/.test(name);

/** The convention for a reader who has chosen none: that of the table which they gave. */
export const conventionAsGiven = (asked: Asked, structure: Structure): Convention =>
  !namesASide(asked) && transposes(asked, structure) ? 'left' : 'right';

/** The answer, no more certain than its structure, and with the words that it needs in order not to mislead. */
export function withCaveats(answer: Answer, asked: Asked, { structure, say }: Context): Answer {
  if (asked.question.internal) return answer;
  const { reason = '', certainty = 'proved' } = answer as Answer & { certainty?: string };
  const doubt =
    certainty === 'proved' &&
    structure.kind === 'maps' &&
    // What is also asked of a group is about Γ alone, unless it states a certainty.
    ('certainty' in answer || !asked.question.of.kinds.includes('group')) &&
    inheritedDoubt(structure.nearRing);
  const words = [
    asked.asGiven && namesASide(asked) && transposes(asked, structure) && SIDES_EXCHANGED,
    asked.asGiven && isTransposedSemigroup(structure) && SEMIGROUP_TRANSPOSED,
    reason + legendOf(reason, structure, say.convention),
    doubt && BUILT_ON_SAMPLING,
  ].filter(Boolean);
  return {
    ...answer,
    ...(words.length > 0 && { reason: words.join(' ') }),
    ...(doubt && { certainty: doubt.certainty }),
  };
}
