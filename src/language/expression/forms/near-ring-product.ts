import { directProduct } from '../../../algebra/group/families';
import { NearRing } from '../../../algebra/near-ring/near-ring';
import { productTable } from '../../../algebra/table/table';
import { asNearRing, type Content } from '../structure';

export function nearRingProduct(factors: readonly Content[], title: string): Content {
  const nearRings = factors.map(asNearRing);
  const group = directProduct(nearRings.map((factor) => factor.group));
  return {
    kind: 'near-ring',
    title,
    nearRing: new NearRing(group, productTable(nearRings.map((factor) => factor.times))),
  };
}
