import type { NearRing } from '../../algebra/near-ring/near-ring';
import type { Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import type { YesNoAnswer } from './verdicts';

/** How a question with the answer yes or no is decided, and worded once it is. */
export interface Decision<Witness> {
  /** A witness against it, or null if it holds. A census runs it on every class, so it words nothing. */
  failure(nearRing: NearRing): Witness | null;
  whyNot(nearRing: NearRing, say: Wording, witness: Witness): YesNoAnswer;
  why(nearRing: NearRing, say: Wording): YesNoAnswer;
}

/** The headings under which lists put the properties, in their order. Only the first is always unfolded. */
export const TOPICS = {
  basic: 'Basic',
  addition: 'Sums and products',
  division: 'Regularity, division',
  zero: 'Zero products',
  primeness: 'Primeness',
};

/** All that the app knows of one property of near-rings. Its key in the registry is its name in links. */
export interface Property<Witness = unknown> extends Decision<Witness> {
  topic: keyof typeof TOPICS;
  /** As it stands in a list, if that is not its name. */
  words?: string;
  /** Whether it takes an article: "It is a ring". */
  noun?: boolean;
  /** A clause that follows "Whether". */
  definition(say: Wording): Prose;
  /** GAP code that decides it for the left near-ring N, in the variables of `formats/write/gap/definitions.ts`. */
  gap: string;
  /** Whether it implies an identity, so that a search may keep to the near-rings with one. */
  impliesIdentity?: boolean;
  /** Whether `questions/maps` answers its question for a near-ring of maps, whatever its size. */
  fromGenerators?: boolean;
  /** Its place among the properties in Compare, lower first. Without one it is left out there. */
  compared?: number;
}

/** Ties the wording to the type of the witness. The property's question is `is-NAME`, unless it names another. */
export const property = <Witness, const Question extends string = never>(
  declaration: Property<Witness> & { question?: Question },
): Property<Witness> & { question?: Question } => declaration;

/** Decides, and says why. */
export function explain<Witness>(decision: Decision<Witness>, nearRing: NearRing, say: Wording): YesNoAnswer {
  const witness = decision.failure(nearRing);
  return witness === null ? decision.why(nearRing, say) : decision.whyNot(nearRing, say, witness);
}
