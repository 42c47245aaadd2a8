import { perObject } from '../../algebra/lazy';
import { unlessRefused } from '../../algebra/refusal';
import { commutativityFailure } from '../../algebra/table/laws';
import { evaluate } from './reader';
import { asNearRing, isReadAsLeft, type Structure } from './structure';

/** The forms whose multiplication is that of their first argument. */
const INHERITING = ['named', 'tabulated', 'quotient', 'subnearring'];

const commutes = (structure: Structure): boolean => commutativityFailure(asNearRing(structure).times) === null;

/** Whether the user gave a left near-ring, so that the table which the core holds is the transpose of theirs. */
export const isGivenLeft: (structure: Structure) => boolean = perObject((structure: Structure): boolean => {
  const { kind, form, args } = structure;
  if (kind === 'tables') return unlessRefused(() => isReadAsLeft(structure)) ?? false;
  if (kind !== 'near-ring') return false;
  if (form === 'leftnearring') return !commutes(structure);
  const parts = (form === 'product' ? args : INHERITING.includes(form) ? [args[0]] : []).map(evaluate);
  return parts.some(isGivenLeft) && parts.every((part) => isGivenLeft(part) || commutes(part)) && !commutes(structure);
});

/** Whether this is (N, ·) for a left near-ring that the user gave, and so has the transpose of their table. */
export function isTransposedSemigroup({ form, args }: Structure): boolean {
  if (form !== 'multiplicative') return false;
  const nearRing = evaluate(args[0]);
  // Of two tables it takes the second as it stands.
  return nearRing.kind !== 'tables' && isGivenLeft(nearRing);
}
