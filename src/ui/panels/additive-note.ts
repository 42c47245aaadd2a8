import type { Prose } from '../../language/prose/prose';
import { Wording } from '../../language/prose/wording';
import type { Description } from '../kit/hooks/structure';

/** Such as "r + s means the product r·s", for a group that is added here and multiplied in books. Otherwise null. */
export function additiveNote({ group, names }: Description): Prose | null {
  if (!group?.usuallyMultiplied || group.sign !== '+' || names.length === 1) return null;
  const [a, b = a] = group.generators.map(new Wording(names, 'right').operand);
  const isShort = a.length + b.length < 16;
  return isShort ? `$${a} + ${b}$ means the product $${a}·${b}$` : '$a + b$ means the product $a·b$';
}
