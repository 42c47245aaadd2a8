/** A stretch of an expression or question, as offsets into its text. */
export interface Spot {
  start: number;
  end: number;
}

/** A whole expression, and the words for the button that tries it. */
export interface Offer {
  label: string;
  expression: string;
}

export interface RefusalDetails {
  /** Where in the text the cause lies. */
  spot?: Spot;
  /** Plain data that shows the cause, such as a triple that is not associative. */
  witness?: unknown;
  /** What would work instead. */
  offer?: Offer;
  /** What an ambiguous name may mean. The message lists them too. */
  choices?: Offer[];
}

/** Input that cannot be answered. The message is plain text for the user and names the cause. */
export class Refusal extends Error {
  details: RefusalDetails;

  constructor(message: string, details: RefusalDetails = {}) {
    super(message);
    this.details = details;
  }
}

/** The result of the work, or null if it refuses. */
export function unlessRefused<Value>(work: () => Value): Value | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}
