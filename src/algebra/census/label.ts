// How a near-ring's permanent label is written. `numbering.ts` finds it.

/** The classes that a label counts among: all on the group, or those with an identity. */
export type LabelScope = 'all' | 'unital';

/** The largest order with labels. */
export const LAST_LABELLED: Record<LabelScope, number> = { all: 15, unital: 31 };

export const LABEL_FORMS: Record<LabelScope, string> = { all: 'SmallNearRing', unital: 'SmallUnitalNearRing' };

export type NearRingId = [order: number, group: number, place: number];

export interface Label {
  scope: LabelScope;
  id: NearRingId;
}

/** The label as an expression. */
export const labelText = ({ scope, id }: Label): string => `${LABEL_FORMS[scope]}(${id.join()})`;

/** The numbering that gives the labels at this order, if any does. */
export const scopeAt = (order: number): LabelScope | null =>
  order <= LAST_LABELLED.all ? 'all' : order <= LAST_LABELLED.unital ? 'unital' : null;
