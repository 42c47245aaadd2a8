import { countMembers, countsByFormula, total } from '../../algebra/lattice/count';
import { members, type ClosureSystem } from '../../algebra/lattice/enumerate';
import { sortMembers } from '../../algebra/lattice/lattice';
import type { Prose } from '../../language/prose/prose';
import type { Structure } from '../../language/expression/structure';
import { checkListLimit, collect, question, type Answer, type Question, type Subject } from '../question';

/** One lattice of subgroups that a structure has. It is a question of its own, and can be drawn. */
export interface LatticeKind {
  question: Question<unknown, Answer<number[][]>>;
  reason: Prose;
  system(structure: Structure): ClosureSystem;
}

export function latticeKind<Thing>(definition: {
  of: Subject<Thing>;
  summary: string;
  /** How the members are found. */
  reason: Prose;
  system(thing: Thing): ClosureSystem;
}): LatticeKind {
  const { of, summary, reason, system } = definition;
  return {
    reason,
    system: (structure) => system(of.view(structure)),
    question: question({
      of,
      summary,
      answer(thing) {
        const counts = countsByFormula(system(thing));
        if (counts)
          checkListLimit(
            total(counts),
            [...counts].reduce((sum, [order, count]) => sum + BigInt(order) * count, 0n),
          );
        const found = collect(members(system(thing)), (member) => member.order);
        return { value: sortMembers(found).map((member) => member.sorted()), reason };
      },
      count: (thing, { progress }) => ({
        value: Number(countMembers(system(thing), progress)),
        reason: countsByFormula(system(thing)) ? "By Birkhoff's count of the subgroups of an abelian group." : reason,
      }),
      *items(thing) {
        for (const member of members(system(thing))) yield member.sorted();
      },
    }),
  };
}
