import { span, type Subgroup } from '../../algebra/group/closure';
import type { Group } from '../../algebra/group/group';
import { mapOf, type Values } from '../../algebra/group/maps';
import { cosets, normalityFailure } from '../../algebra/group/subgroups';
import type { NGroup } from '../../algebra/n-group/n-group';
import { nNormalityFailure } from '../../algebra/n-group/n-normal';
import { counted, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { readSubset } from '../../language/text/elements';
import { question, type Context } from '../question';
import { anNGroup } from '../subjects';
import { legend } from './arguments';

export interface Coset {
  elements: number[];
  name: Prose;
}

/** The cosets γ + H, with H first, and the position of each element's coset. */
export function namedCosets(
  group: Group,
  subgroup: Subgroup,
  letter: string,
  say: Wording,
): { boxes: Coset[]; boxOf: number[] } {
  const boxes = cosets(group, subgroup)
    .sort((a, b) => Number(subgroup.has(b[0])) - Number(subgroup.has(a[0])))
    .map((elements, i) => ({ elements, name: `$${i === 0 ? '' : `${say.operand(elements[0])} + `}${letter}$` }));
  const boxOf: number[] = [];
  boxes.forEach(({ elements }, i) => elements.forEach((x) => (boxOf[x] = i)));
  return { boxes, boxOf };
}

export interface CosetPicture {
  generators: number[];
  boxes: Coset[];
  /** Whether H is N-normal, and whether it is normal in the group. */
  normal: boolean;
  inGroup: boolean;
  /** The generator that is drawn, or null for the shift that shows H not to be normal in the group. */
  map: number | null;
  mapName: Prose;
  values: number[];
  /** Two elements of one box that land in two, or else all of the box that is followed. */
  followed: number[];
  splits: boolean;
  says: Prose;
  /** What the folded picture shows, if H is N-normal. */
  foldedSays: Prose;
}

function cosetPicture(nGroup: NGroup, context: Context): CosetPicture {
  const { group, maps } = nGroup;
  const { args, say } = context;
  const [subset, [chosen], [at]] = [
    readSubset(args[0], group.names),
    readSubset(
      args[1],
      maps.map((_, i) => String(i)),
    ),
    readSubset(args[2], group.names),
  ];
  const subgroup = span(group, subset);
  const { boxes, boxOf } = namedCosets(group, subgroup, 'H', say);
  const failure = nNormalityFailure(nGroup, subgroup);
  // An identity or a constant on the boxes shows nothing, so another map is drawn if there is one.
  const isTelling = (e: Values): boolean =>
    e.some((y, x) => boxOf[y] !== boxOf[x]) && e.some((y) => boxOf[y] !== boxOf[e[0]]);
  const unnormal = normalityFailure(group, subgroup);
  const shift = chosen === undefined && unnormal ? unnormal.g : null;
  const telling = [isTelling, (e: Values) => e.some((y, x) => y !== x)]
    .map((test) => maps.findIndex(test))
    .find((i) => i >= 0);
  const map = chosen ?? (failure?.kind === 'difference' ? failure.map : (telling ?? 0));
  const values = shift === null ? maps[map] : mapOf(group.order, (x) => group.add(x, shift));
  const mapName = shift === null ? `$${say.map(map)}$` : `$+ ${say.operand(shift)}$`;

  const strayOf = (x: number): number | undefined =>
    boxes[boxOf[x]].elements.find((y) => boxOf[values[y]] !== boxOf[values[x]]);
  const start = at ?? group.elements().find((x) => strayOf(x) !== undefined) ?? (boxes[1] ?? boxes[0]).elements[0];
  const stray = strayOf(start);
  const [source, target] = [boxes[boxOf[start]], boxes[boxOf[values[start]]]];
  const image = (x: number): Prose =>
    `$${shift === null ? say.at(say.map(map), x) : `${say.operand(x)} + ${say.operand(shift)}`} = ${say.element(values[x])}$`;
  const actor = shift === null ? mapName : `Adding $${say.element(shift)}$ on the right`;
  const kept = `${actor} sends all of the box ${source.name} into one box, ${target.name}.`;

  function sentence(): Prose {
    if (stray !== undefined) {
      const split = `$${say.element(start)}$ and $${say.element(stray)}$ share the box ${source.name}, but ${image(start)} and ${image(stray)} land in two different boxes.`;
      return shift === null
        ? `${split} So ${mapName} cannot act on whole boxes, and $H$ is not $N$-normal.`
        : `${split} So boxes cannot be added: $H$ is not even normal in $Γ$, and so not $N$-normal.`;
    }
    if (!failure)
      return `${kept} Every generator does so with every box, and $H$ is normal in $Γ$. So $H$ is $N$-normal.`;
    const other = group.elements().find((x) => strayOf(x) !== undefined);
    if (other !== undefined)
      return `${kept} But it splits the box ${boxes[boxOf[other]].name}, so $H$ is not $N$-normal.`;
    const cause = failure.kind === 'conjugate' ? '$H$ is not normal in $Γ$' : `$${say.map(failure.map)}$ splits one`;
    return `${actor} keeps every box together. But ${cause}, so $H$ is not $N$-normal.`;
  }

  const key = shift === null ? legend(map, nGroup, context) : '';
  return {
    generators:
      subset.length < Math.min(4, subgroup.order)
        ? subset.filter((x) => x !== group.zero)
        : group.generatorsOf(subgroup.elements),
    boxes,
    normal: !failure,
    inGroup: unnormal === null,
    map: shift === null ? map : null,
    mapName,
    values: Array.from(values),
    followed: stray === undefined ? source.elements : [start, stray],
    splits: stray !== undefined,
    says: sentence() + key,
    foldedSays: `Each box has become one element of the quotient $Γ/H$, which has ${counted(boxes.length, 'element')}. The arrows from a box have become one arrow: ${mapName} sends ${source.name} to ${target.name}.${key}`,
  };
}

export const cosetPictureQuestions = {
  'telling-subgroup': question({
    of: anNGroup,
    internal: true,
    summary: 'A generator of a small subgroup to look at first: if possible a normal one that is not N-normal',
    answer(nGroup) {
      const { group } = nGroup;
      const merits = group.elements().map((x): number => {
        const subgroup = span(group, [x]);
        if (subgroup.order === 1 || subgroup.isFull()) return x === group.zero ? 0 : 1;
        return normalityFailure(group, subgroup) ? 2 : nNormalityFailure(nGroup, subgroup) ? 4 : 3;
      });
      return { value: merits.indexOf(Math.max(...merits)) };
    },
  }),
  'coset-picture': question({
    of: anNGroup,
    takes: 'SUBSET, GENERATORS, POINTS',
    internal: true,
    summary: 'The cosets of a subgroup under a generator. The lists hold a generator and a point to follow, or nothing',
    answer: (nGroup, context) => ({ value: cosetPicture(nGroup, context) }),
  }),
};
