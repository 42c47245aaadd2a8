import { addMaps, compose } from '../../algebra/group/maps';
import { readMap } from '../../language/formula/map';
import type { Prose } from '../../language/prose/prose';
import { readElements } from '../../language/text/elements';
import { readChoice } from '../../language/text/literals';
import { question } from '../question';
import { anyGroup } from '../subjects';
import { record } from '../trace';

export const pointwiseQuestions = {
  'pointwise-run': question({
    of: anyGroup,
    takes: 'OPERATION, F, G, POINTS',
    internal: true,
    summary: 'The sum or composite of two maps, with a step for each point. The given points come first',
    answer(group, { args, say }) {
      const isSum = readChoice(args[0], ['sum', 'composite']) === 'sum';
      const [f, g] = [readMap(args[1], group), readMap(args[2], group)];
      const order = [...new Set([...readElements(args[3], group.names), ...group.elements()])];
      const result = isSum ? addMaps(group, f, g) : compose(f, g);
      const [o, at] = [say.operand, say.at.bind(say)];
      const worked = (x: number): Prose =>
        isSum
          ? `Follow both arrows from $${say.element(x)}$, and add where they end: $${at('(f + g)', x)} = ${at('f', x)} + ${at('g', x)} = ${o(f[x])} + ${o(g[x])} = ${say.element(result[x])}$.`
          : `Follow $g$ from $${say.element(x)}$, and then $f$: $${at('(f ∘ g)', x)} = f(${at('g', x)}) = ${at('f', g[x])} = ${say.element(result[x])}$.`;
      const other = isSum ? addMaps(group, g, f) : compose(g, f);
      const differs = order.find((x) => other[x] !== result[x]);
      const swapped = isSum ? 'g + f' : 'g ∘ f';
      const comparison =
        differs === undefined
          ? `Here $${swapped}$ is the same map.`
          : `The order matters: $${at(`(${swapped})`, differs)} = ${say.element(other[differs])}$, not $${say.element(result[differs])}$.`;
      const whole = isSum ? '$f + g$' : `$f ∘ g$, the product $${say.times('f', 'g')}$ of the near-ring`;
      const trace = record([], (step) => {
        for (const x of order) step({ line: 0, says: worked(x), lit: [x], state: undefined });
        step({ line: 0, says: `That is all of ${whole}. ${comparison}`, state: undefined });
      });
      return { value: { trace, order, f: Array.from(f), g: Array.from(g), result: Array.from(result) } };
    },
  }),
};
