import { span } from '../../algebra/group/closure';
import type { Group } from '../../algebra/group/group';
import type { Values } from '../../algebra/group/maps';
import { ascending } from '../../algebra/numbers';
import { readMap } from '../../language/formula/map';
import { counted, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { readElements } from '../../language/text/elements';
import { readChoice } from '../../language/text/literals';
import { question } from '../question';
import { anyGroup } from '../subjects';
import { namedCosets, type Coset } from './coset-picture';
import { additiveRoutes, multiplicativeRoutes, tellingPair, type Routes } from './routes';

export interface KernelPicture {
  /** The cosets of the kernel, which comes first. */
  fibres: Coset[];
  /** The value on each of those. */
  image: number[];
  missed: number[];
  /** The position of the coset that the sentence follows. */
  followed: number;
  says: Prose;
}

function kernelPicture(group: Group, f: Values, at: number | undefined, say: Wording): KernelPicture {
  const kernel = group.elements().filter((x) => f[x] === group.zero);
  const { boxes, boxOf } = namedCosets(group, span(group, kernel), 'K', say);
  const image = boxes.map(({ elements }) => f[elements[0]]);
  const followed = at === undefined ? 0 : boxOf[at];
  const example = followed === 0 ? '' : `: ${boxes[followed].name} goes to $${say.element(image[followed])}$`;
  const size = `$${group.order}/${kernel.length} = ${image.length}$ ${image.length === 1 ? 'element' : 'elements'}`;
  const says =
    kernel.length === 1
      ? `Only $${say.element(group.zero)}$ goes to zero, so the kernel $K$ has one element. No two arrows meet, and the image is all ${counted(group.order, 'element')}.`
      : `The kernel $K = ${say.set(kernel)}$ is all that goes to zero. Each coset of $K$ goes to one element of its own${example}. So the image $${say.set(image.toSorted(ascending))}$ has ${size}, and is a copy of the quotient by $K$.`;
  return { fibres: boxes, image, missed: group.elements().filter((x) => !image.includes(x)), followed, says };
}

export const kernelPictureQuestions = {
  'kernel-picture': question({
    of: anyGroup,
    takes: 'MAP, POINTS, RESPECTING',
    internal: true,
    summary:
      'The kernel and image of a map that respects `sums`, or `products` too, or else the routes that show it does not',
    answer(group, { args, say, structure }): { value: { values: number[] } & (KernelPicture | { routes: Routes }) } {
      const f = readMap(args[0], group);
      const values = Array.from(f);
      const sum = tellingPair(group, f);
      if (sum) return { value: { values, routes: additiveRoutes(group, f, sum, say) } };
      if (readChoice(args[2], ['sums', 'products']) === 'products' && structure.kind === 'near-ring') {
        const { nearRing } = structure;
        const product = tellingPair(group, f, (a, b) => nearRing.multiply(a, b));
        if (product) return { value: { values, routes: multiplicativeRoutes(nearRing, f, product, say) } };
      }
      return { value: { values, ...kernelPicture(group, f, readElements(args[1], group.names)[0], say) } };
    },
  }),
};
