import type { Pi } from '../../algebra/census/clay';
import { golevSearch, type GolevAlgorithm, type Happening } from '../../algebra/census/golev';
import type { Pair } from '../../algebra/table/table';
import { listed, type Prose } from '../../language/prose/prose';
import { record, type Trace } from '../trace';

export interface GolevState {
  kind: Happening['kind'];
  /** The values chosen so far. */
  pi: number[];
  forced: (number | null)[];
  /** For Algorithm 2, the subsemigroup that the values come from. */
  image: readonly number[] | null;
  /** The pair that breaks equation (1), and the point x·π(y) at which it does. */
  broken: { pair: Pair; point: number } | null;
  found: number;
}

type Line = [text: Prose, ...kinds: Happening['kind'][]];

const CHECK: Line = ['  test (1) on the pairs $(p, q)$ and $(q, p)$ with $p ≤ q$; if one fails, go back', 'breaks'];
const WAIT: Line = ['  let pass a pair whose $x·π(y)$ is past $q$, and go on to $q + 1$', 'fits'];
const RECHECK: Line = ['when $π$ is complete, test every pair again', 'fails-recheck'];

const CODE: Record<GolevAlgorithm, Line[]> = {
  1: [['for each value of $π(q)$, from $q = 0$:'], CHECK, WAIT, RECHECK, ['list $π$', 'found']],
  2: [
    ['choose a subsemigroup $S$ of $(Z_n, ·)$', 'image'],
    ['for each value of $π(q)$ in $S$, from $q = 0$:'],
    CHECK,
    WAIT,
    RECHECK,
    ['drop $π$ if its image is not all of $S$', 'not-onto'],
    ['list $π$', 'found'],
  ],
  3: [
    ['for each value of $π(q)$, or only the forced one, from $q = 0$:'],
    CHECK,
    ['  where $x·π(y)$ is past $q$, force $π(x)·π(y)$ there, and go on to $q + 1$', 'fits'],
    ['when $π$ is complete, list it', 'found'],
  ],
};

export const golevLine = (number: number, pi: Pi | Int32Array): string => `${number}) (${pi.join(' ')})`;

/** Both sides of equation (1) for a pair that breaks it. */
export function brokenEquation(n: number, pi: Pi, [x, y]: Pair, forced: GolevState['forced'] = []): Prose {
  const point = (x * pi[y]) % n;
  const right = point < pi.length ? `= ${pi[point]}$` : `$ is already forced to be $${forced[point]}$`;
  return `$π(${x})·π(${y}) = ${pi[x]}·${pi[y]} = ${(pi[x] * pi[y]) % n}$, but $π(${x}·π(${y})) = π(${point}) ${right}`;
}

function sentence(n: number, happening: Happening, pi: Pi, forced: GolevState['forced']): Prose {
  const q = pi.length - 1;
  const choice = `$π(${q}) = ${pi[q]}$`;
  switch (happening.kind) {
    case 'image':
      return `Look for the maps with image $S = {${happening.image.join(', ')}}$.`;
    case 'fits': {
      const forces = happening.forces.map(
        ({ point, pair: [x, y] }) => `$π(${point}) = π(${x})·π(${y}) = ${forced[point]}$`,
      );
      const how = forced[q] === null ? `${choice} fits` : `${choice} was forced, and fits`;
      return forces.length > 0 ? `${how}. It forces ${listed(forces)}.` : `${how} so far.`;
    }
    case 'breaks':
      return `${choice} fails: ${brokenEquation(n, pi, happening.pair, forced)}.`;
    case 'fails-recheck':
      return `A pair that was let pass now fails: ${brokenEquation(n, pi, happening.pair)}.`;
    case 'not-onto':
      return `This is a near-ring, but $π$ misses $${happening.missing}$, so it is listed under a smaller $S$.`;
    case 'found':
      return `Every pair holds, so $π$ is a near-ring. The list gains the line $${golevLine(happening.number, pi)}$.`;
  }
}

export function golevSteps(n: number, algorithm: GolevAlgorithm): Trace<GolevState> {
  const lines = CODE[algorithm];
  let image: GolevState['image'] = null;
  let found = 0;
  return record<GolevState>(
    lines.map(([text]) => text),
    (step) =>
      golevSearch(n, algorithm, undefined, (happening, pi, forced) => {
        const { kind } = happening;
        if (kind === 'image') image = happening.image;
        if (kind === 'found') found = happening.number;
        const pair = 'pair' in happening ? happening.pair : null;
        const broken = pair && { pair, point: (pair[0] * pi[pair[1]]) % n };
        step({
          line: lines.findIndex((line) => line.includes(kind)),
          says: sentence(n, happening, pi, forced),
          state: { kind, pi, forced, image, broken, found },
        });
      }),
  );
}
