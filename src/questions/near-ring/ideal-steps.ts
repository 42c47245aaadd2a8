import { saturate, span } from '../../algebra/group/closure';
import { idealRules, type IdealDemand } from '../../algebra/near-ring/ideals';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import type { Pair } from '../../algebra/table/table';
import { readSubset } from '../../language/text/elements';
import { idealDemandProse } from '../../language/expression/forms/derived-near-rings';
import { counted, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { question } from '../question';
import { aNearRing } from '../subjects';
import { record } from '../trace';

const code = (say: Wording): Prose[] => [
  '$I$ ← the span of the selection',
  'for each generator $i$ of $I$, new ones too:',
  `  add $${say.times('i', 'c')}$ for each $c ∈ N$`,
  '  add $−g + i + g$ for additive generators $g$',
  `  add $−${say.times('g', 'b')} + ${say.times('g', '(b + i)')}$ for each $b ∈ N$`,
  'return $I$',
];

const LINES = { product: 2, conjugate: 3, difference: 4 };

/** The cells of the multiplication table that a demand reads. */
function cellsOf({ group }: NearRing, demand: IdealDemand): Pair[] {
  if (demand.kind === 'conjugate') return [];
  if (demand.kind === 'product') return [[demand.eta, demand.factor]];
  return [demand.gamma, group.add(demand.gamma, demand.eta)].map((b) => [group.generators()[demand.map], b]);
}

export const idealStepQuestions = {
  'generated-ideal-steps': question({
    of: aNearRing,
    takes: 'SUBSET',
    internal: true,
    summary: 'The steps by which a subset grows to an ideal',
    answer: (nearRing, { args, say }) => ({
      value: record<Pair[]>(code(say), (step) => {
        const ideal = span(nearRing.group, readSubset(args[0], nearRing.group.names));
        const note = (line: number, says: Prose, cells: Pair[] = []): void =>
          step({ line, says, lit: ideal.sorted(), state: cells });
        note(0, `The selection generates the subgroup $${say.set(ideal.sorted())}$.`);
        const watch = (demand: IdealDemand): void =>
          note(
            LINES[demand.kind],
            `$I$ ${idealDemandProse(nearRing, demand, say)}. With that it has ${counted(ideal.order, 'element')}.`,
            cellsOf(nearRing, demand),
          );
        saturate(ideal, idealRules(nearRing, watch));
        const whole = ideal.order === nearRing.size;
        note(
          5,
          whole ? 'The ideal is all of $N$.' : `No rule adds more, so the ideal is $${say.set(ideal.sorted())}$.`,
        );
      }),
    }),
  }),
};
