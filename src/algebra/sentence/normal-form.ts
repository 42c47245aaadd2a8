import { joined, mentions, not, variableIn, type Formula, type Quantified, type Slot } from './formula';

const DUAL = { and: 'or', or: 'and', forall: 'exists', exists: 'forall' } as const;

/** The quantifier moved inwards, past all that does not mention its variable. There may be no derivation at all. */
function narrowed(slots: readonly Slot[], { kind, slot, of }: Quantified): Formula {
  const uses = (part: Formula): boolean => mentions(slots, part, slot);
  const over = (part: Formula): Formula => narrowed(slots, { kind, slot, of: part });
  if (!uses(of)) return variableIn(slots, slot).range === 'derivation' ? { kind, slot, of } : of;
  if (of.kind !== 'and' && of.kind !== 'or') return { kind, slot, of };
  if ((kind === 'forall') === (of.kind === 'and')) return joined(of.kind, of.parts.map(over));
  const outside = of.parts.filter((part) => !uses(part));
  if (outside.length === 0) return { kind, slot, of };
  return joined(of.kind, [...outside, over(joined(of.kind, of.parts.filter(uses)))]);
}

/** An equivalent formula without `implies`, with `not` only before atoms, and with each quantifier as far in as it goes. */
export function normalForm(slots: readonly Slot[], formula: Formula, denied = false): Formula {
  switch (formula.kind) {
    case 'equation':
    case 'element':
    case 'property':
      return denied ? not(formula) : formula;
    case 'not':
      return normalForm(slots, formula.of, !denied);
    case 'implies':
      return normalForm(slots, { kind: 'or', parts: [not(formula.parts[0]), formula.parts[1]] }, denied);
    case 'iff':
      return { kind: 'iff', parts: formula.parts.map((part, i) => normalForm(slots, part, denied && i === 0)) };
    case 'and':
    case 'or':
      return joined(
        denied ? DUAL[formula.kind] : formula.kind,
        formula.parts.map((part) => normalForm(slots, part, denied)),
      );
    default: {
      const kind = denied ? DUAL[formula.kind] : formula.kind;
      return narrowed(slots, { kind, slot: formula.slot, of: normalForm(slots, formula.of, denied) });
    }
  }
}
