import { generatorName, labelsOf } from '../../algebra/labels';
import { literal, type Prose } from './prose';

/** Which distributive law the reader's near-rings have. It changes how things are shown, never what is computed. */
export type Convention = 'right' | 'left';

export type Side = 'left' | 'right';

const LONGEST_SET = 12;

function isCompound(name: string): boolean {
  let depth = 0;
  for (const character of name) {
    depth += Number('(['.includes(character)) - Number(')]'.includes(character));
    if (depth === 0 && '+−-∘↦'.includes(character)) return true;
  }
  return /^\d+(id|[fλ][₁-₉]|\()/.test(name);
}

/** Writes elements and products for prose, in the reader's names and convention. Results go between dollar signs. */
export class Wording {
  readonly convention: Convention;
  private readonly given: readonly string[];

  constructor(names: readonly string[], convention: Convention) {
    this.given = names;
    this.convention = convention;
  }

  /** What the reader calls the elements. */
  get names(): readonly string[] {
    return labelsOf(this.given);
  }

  readonly element = (x: number): Prose => literal(this.names[x]);

  /** An element as a summand or factor: in brackets if its name is itself a sum, negative, multiple or composite. */
  readonly operand = (x: number): Prose => (isCompound(this.names[x]) ? `(${this.element(x)})` : this.element(x));

  set(elements: readonly number[]): Prose {
    const shown = elements.slice(0, elements.length > LONGEST_SET ? LONGEST_SET - 2 : undefined).map(this.element);
    return `{${shown.join(', ')}${shown.length < elements.length ? ', …' : ''}}`;
  }

  /** ⟨a, b⟩, or 0 for no generators. */
  span(generators: readonly number[]): Prose {
    return generators.length === 0 ? '0' : `⟨${generators.map(this.element).join(', ')}⟩`;
  }

  /** The name of generator i of a near-ring of maps. */
  map(index: number): Prose {
    return generatorName(index, this.names);
  }

  /** f(x), without doubling brackets that the name has already. */
  at(f: Prose, x: number): Prose {
    return /^\([^()]*,[^()]*\)$/.test(this.names[x]) ? f + this.element(x) : `${f}(${this.element(x)})`;
  }

  /** A product in a near-ring, given its factors as the right convention orders them. */
  times(...factors: Prose[]): Prose {
    return (this.convention === 'right' ? factors : factors.toReversed()).join('·');
  }

  /** Nγ or Lγ, which the left convention writes γN. */
  acting(actor: Prose, on: Prose): Prose {
    return this.convention === 'right' ? actor + on : on + actor;
  }

  /** The reader's word for a side of the right convention, as in "left ideal". Not for cosets. */
  side(side: Side): Side {
    return this.convention === 'right' ? side : side === 'left' ? 'right' : 'left';
  }
}
