import { Refusal } from '../../algebra/refusal';
import { blankCell } from '../../algebra/table/unchecked';
import { listed, plainText, type Prose } from '../../language/prose/prose';
import type { Answer } from '../question';
import type { Operation, WitnessCell } from './operation';

/** What a check finds. It is `open` when nothing fails so far, but cells are empty or lie outside the set. */
export interface Finding {
  verdict: 'holds' | 'fails' | 'open';
  reason: Prose;
  witness?: number[];
  cells: WitnessCell[];
}

export const holds = (reason: Prose, cells: WitnessCell[] = []): Finding => ({ verdict: 'holds', reason, cells });

export const open = (reason: Prose): Finding => ({ verdict: 'open', reason, cells: [] });

export function fails(reason: Prose, witness?: number[], cells: WitnessCell[] = []): Finding {
  return { verdict: 'fails', reason, witness, cells };
}

/** For a law that no filled cell breaks, on tables that are not both operations. */
export const untested = (...operations: Operation[]): Finding =>
  open(
    operations.some(({ table }) => blankCell(table))
      ? 'Nothing in the filled cells breaks it so far.'
      : 'The table is not closed, so this law cannot be tested on all elements.',
  );

/** One axiom of a kind of structure, with words for its failure where its own reason needs them. */
export type Axiom = [finding: Finding, failure?: Prose];

/** Fails with the first axiom that does, and holds if all do. */
export function allOf(axioms: readonly Axiom[], reason: Prose): Finding {
  const broken = axioms.find(([{ verdict }]) => verdict === 'fails');
  if (broken) return { ...broken[0], reason: (broken[1] ? `${broken[1]}. ` : '') + broken[0].reason };
  return axioms.some(([{ verdict }]) => verdict === 'open')
    ? open('No axiom fails so far, but empty cells remain.')
    : holds(reason);
}

/** The first few of many things, as a list in prose. */
export const firstFew = (items: readonly Prose[], total = items.length, most = 4): Prose =>
  total <= most ? listed(items) : `${items.slice(0, most - 1).join(', ')}, and so on`;

/** The answer to a yes-or-no question, or a refusal where the table does not decide it. */
export function decided({ verdict, reason, witness }: Finding): Answer<boolean> {
  if (verdict === 'open') throw new Refusal(plainText(reason));
  return { value: verdict === 'holds', reason, witness, lit: witness };
}
