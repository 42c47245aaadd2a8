import { identify, subgroupTypeName, typeName } from '../../algebra/group/recognise';
import type { Subgroup } from '../../algebra/group/closure';
import type { Group } from '../../algebra/group/group';
import { ELEMENT_LIMIT } from '../../algebra/limits';
import { zeroMover } from '../../algebra/n-group/left-ideal';
import { orbit } from '../../algebra/n-group/n-group';
import { RADICALS, type RadicalName } from '../../algebra/near-ring/radicals';
import { inducedSize, primitiveKind, semisimpleParts, seriesOf, zeroPartAction } from '../../algebra/structure/anatomy';
import { primitivesOf, radicalOf, type Factor, type Primitive } from '../../algebra/structure/primitive';
import { wholeOf, type Certainty, type Whole } from '../../algebra/structure/whole';
import { lazy } from '../../algebra/lazy';
import { asNearRing } from '../../language/expression/structure';
import { counted, literal, type Prose } from '../../language/prose/prose';
import { question, type Context } from '../question';
import { anNGroup } from '../subjects';
import { sizeOf, type Size } from './any-size';
import { radicalReason } from './radicals';

/** A section X/Y of Γ on which N acts. */
export interface SectionData {
  /** The isomorphism type of the group. */
  name: Prose;
  order: number;
  top: number[];
  bottom: number[];
  /** The near-ring that N induces on it. */
  expression: string;
}

export interface PrimitiveData extends SectionData {
  type: 0 | 1 | 2;
  /** Where it lies in Γ. */
  place: Prose;
  reason: Prose;
  /** The size of the near-ring that N induces on it. */
  induced: Size;
  /** For type 2, the name of that near-ring and what it is. */
  actsAs?: Prose;
}

/** One factor of N/J₂. */
export interface PartData extends Size {
  name: Prose;
  expression: string;
}

/** What the picture of the structure of N shows. */
export interface Anatomy {
  whole: Size;
  certainty: Certainty;
  isZeroSymmetric: boolean;
  /** From the top. Each factor comes with the name of the term above it. */
  series: (SectionData & { term: Prose; type: 0 | 1 | 2 | null; ofZeroPart: boolean })[];
  /** From J₂ down to J₀, each with its index in the one before. */
  radicals: (Size & { name: RadicalName; reason: Prose; index: Size })[];
  groups: PrimitiveData[];
  parts: PartData[];
  /** Whether N/J₂ is the whole product of its parts. */
  isDirect: boolean;
}

const groupName = (name: string | null, order: number): Prose => (name ? literal(name) : `G_{${order}}`);

function sectionData({ top, bottom, byDifferences, nGroup }: Factor, { structure }: Context): SectionData {
  const { group } = nGroup;
  const generators = ({ generators: some }: Subgroup): string => `[${some}]`;
  const form = byDifferences ? 'zero-part-on-factor' : 'on-factor';
  return {
    name: groupName(typeName(group), group.order),
    order: group.order,
    top: top.sorted(),
    bottom: bottom.sorted(),
    expression: `${form}(${structure.expression}, ${generators(top)}, ${generators(bottom)})`,
  };
}

function placeOf({ top, bottom }: Factor, group: Group, { say }: Context): Prose {
  const [upper, lower] = [top, bottom].map(({ order, elements }) =>
    order === group.order ? 'Γ' : say.span(group.generatorsOf(elements)),
  );
  return bottom.order === 1 ? `$${upper}$` : `$${upper}$ modulo $${lower}$`;
}

function typeReason({ type, nGroup, section, generators, byDifferences }: Primitive, { say }: Context): Prose {
  const acting = byDifferences ? 'A member $f$ acts on it as $x ↦ −f(0) + f(x)$. ' : '';
  if (type === 2) return `${acting}It is monogenic, and its only $N_0$-subgroups are $0$ and itself.`;
  if (type === 1) return `${acting}It is simple and strongly monogenic, but it has a proper $N_0$-subgroup.`;
  const weak = nGroup.group.elements().find((x) => !generators.includes(x) && orbit(nGroup, x).order > 1)!;
  return `${acting}It is simple and monogenic, but the orbit of $${say.element(section.lift[weak])}$ is only ${orbit(nGroup, weak).order} of its ${nGroup.group.order} elements.`;
}

/** The name of a 2-primitive near-ring, and an expression for it where it has a familiar one. */
function named({ nGroup }: Primitive, size: bigint, on: Prose): { name: Prose; description: Prose; as?: string } {
  const kind = primitiveKind(nGroup, size);
  const id = nGroup.group.order <= 32 && identify(nGroup.group)?.id;
  const over = (form: string): string | undefined => (id ? `${form}(SmallGroup(${id}))` : undefined);
  switch (kind.kind) {
    case 'matrices': {
      const { q, n } = kind;
      if (n === 1) return { name: `GF(${q})`, description: `the field of ${q} elements`, as: `GF(${q})` };
      const as = size <= ELEMENT_LIMIT ? `matrices(${n}, GF(${q}))` : undefined;
      return { name: `GF(${q})^{${n}×${n}}`, description: `the ring of ${n} × ${n} matrices over $GF(${q})$`, as };
    }
    case 'affine': {
      const space = `GF(${kind.q})${kind.n > 1 ? `^{${kind.n}}` : ''}`;
      return { name: `M_{aff}(${space})`, description: `the affine maps $x ↦ ax + b$ of $${space}$` };
    }
    case 'constants':
      return { name: `M_c(${on})`, description: `the constant maps on $${on}$` };
    case 'all-maps':
      if (kind.classes === nGroup.group.order)
        return { name: `M(${on})`, description: `all maps on $${on}$`, as: over('M') };
      return {
        name: `M(${on}/∼)`,
        description: `all maps on $${on}$ that are constant on each of ${kind.classes} classes of points`,
      };
    case 'centralizer': {
      const { automorphisms, idle, classes } = kind;
      const hasTwins = classes + idle + 1 < nGroup.group.order;
      const vanishing =
        (idle > 0 ? `, and vanish at ${counted(idle, 'further point')}` : '') +
        (hasTwins ? `, and tell apart only ${counted(classes, 'class', 'classes')} of the other points` : '');
      const prime = vanishing ? '′' : '';
      if (automorphisms === 1)
        return {
          name: `M_0(${on})${prime}`,
          description: `all maps on $${on}$ that fix zero${vanishing}`,
          as: vanishing ? undefined : over('M0'),
        };
      return {
        name: `M_D(${on})${prime}`,
        description: `the maps on $${on}$ that commute with a fixed-point-free group $D$ of ${automorphisms} automorphisms${vanishing}`,
      };
    }
    case 'other':
      return { name: `N|${on}`, description: `a 2-primitive near-ring of maps on $${on}$` };
  }
}

/** A near-ring given by tables acts on itself, and the members that act as zero lie in every radical. */
function anatomy(whole: Whole, context: Context): Anatomy {
  const { structure, progress } = context;
  const { nearRing, group } = whole;
  const unseen = structure.kind === 'maps' ? 1n : BigInt(asNearRing(structure).size) / whole.order;
  const primitives = primitivesOf(nearRing).toSorted((a, b) => b.type - a.type);
  const groups = primitives.map((primitive): PrimitiveData => {
    const [section, size] = [sectionData(primitive, context), inducedSize(whole, primitive)];
    const naming = primitive.type === 2 ? named(primitive, size, section.name) : undefined;
    return {
      ...section,
      type: primitive.type,
      place: placeOf(primitive, group, context),
      reason: typeReason(primitive, context),
      induced: sizeOf(size),
      actsAs: naming && `$${naming.name}$, ${naming.description}`,
    };
  });
  const names = RADICALS.toReversed();
  const orders = [whole.order, ...names.map((name) => radicalOf(whole, name, progress).chain.order())];
  const { parts, isDirect } = semisimpleParts(whole);
  return {
    whole: sizeOf(whole.order * unseen),
    certainty: whole.certainty,
    isZeroSymmetric: zeroMover(nearRing) < 0,
    series: seriesOf(
      nearRing,
      lazy(() => zeroPartAction(whole)),
    ).map((factor) => ({
      ...sectionData({ ...factor, byDifferences: factor.ofZeroPart }, context),
      term: groupName(subgroupTypeName(group, factor.top), factor.top.order),
      type: factor.type,
      ofZeroPart: factor.ofZeroPart,
    })),
    radicals: names.map((name, i) => ({
      name,
      ...sizeOf(orders[i + 1] * unseen),
      index: sizeOf(orders[i] / orders[i + 1]),
      reason: radicalReason(nearRing, name),
    })),
    groups,
    parts: parts.map((primitive) => {
      const { induced, name: on, expression } = groups[primitives.indexOf(primitive)];
      const { name, as } = named(primitive, BigInt(induced.size), on);
      return { name, ...induced, expression: as ?? expression };
    }),
    isDirect,
  };
}

export const anatomyQuestions = {
  structure: question({
    of: anNGroup,
    internal: true,
    summary: 'A series of Γ with the type of each factor, the radicals, the N-groups of type 0, and the parts of N/J₂',
    answer: (nGroup, context) => ({ value: anatomy(wholeOf(nGroup, context.progress), context) }),
  }),
  'primitive-n-groups': question({
    of: anNGroup,
    summary: 'The N-groups of type 0 up to isomorphism, each with its highest `type`, as a factor `top`/`bottom` of Γ',
    answer: (nGroup, context) => ({
      value: primitivesOf(nGroup).map((primitive) => {
        const { order, top, bottom, expression } = sectionData(primitive, context);
        return { type: primitive.type, order, top, bottom, byDifferences: primitive.byDifferences, expression };
      }),
      certainty: 'proved' as const,
      reason: 'Each is a simple quotient of an orbit, or a central chief factor of one.',
    }),
  }),
};
