import type { Values } from '../../algebra/group/maps';
import type { Identity, Term } from '../../algebra/identity/term';
import { typeset, variableProse, writeIdentity, writeTerm, type Spelling } from '../../language/identity/writing';
import { literal, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';

/** A comma that leaves the formula and comes back, so that a line breaks there and not inside a name. */
const LIST_COMMA = '$, $';

/** The first items, and "…" if there are more. */
export const abridged = (items: readonly Prose[], most: number): Prose[] =>
  items.length <= most ? [...items] : [...items.slice(0, most - 1), '…'];

/** A count that may be huge, for use between dollar signs. */
export function figure(count: number | bigint): Prose {
  if (count < 1e12) return count.toLocaleString('en');
  const digits = BigInt(count).toString();
  return `${digits[0]}.${digits[1]}·10^{${digits.length - 1}}`;
}

/** A map with more values than this is not listed whole. */
export const LONGEST_MAP = 8;

/** A map's values in order or, if they are many, those at the points that matter. */
export function mapProse(values: Values, { element }: Wording, points: readonly number[] = []): Prose {
  if (values.length <= LONGEST_MAP || points.length === 0)
    return `[${abridged(Array.from(values, element), LONGEST_MAP).join(LIST_COMMA)}]`;
  return `{${[...new Set(points)].map((x) => `${element(x)} ↦ ${element(values[x])}`).join(LIST_COMMA)}, …}`;
}

/** Writes the parts of one identity for prose. Results go between dollar signs. */
export class Writer {
  readonly identity: Identity;
  readonly say: Wording;
  private readonly spelling: Spelling;

  constructor(identity: Identity, say: Wording) {
    const { members } = identity;
    this.identity = identity;
    this.say = say;
    this.spelling = typeset(members ? (k) => literal(members[k].name) : say.element);
  }

  get neutral(): Prose {
    return this.identity.multiplicative ? '1' : '0';
  }

  variable(index: number): Prose {
    return variableProse(this.identity.variables[index]);
  }

  term(term: Term, limit: number, rename?: (term: Term) => Prose | undefined): Prose {
    return writeTerm(term, this.identity, this.spelling, limit, rename);
  }

  equation(limit: number): Prose {
    return writeIdentity(this.identity, this.spelling, limit);
  }

  /** "x = 1, y = 2", for pairs of a variable and its element. */
  values(pairs: Iterable<readonly [number, number]>): Prose {
    const equations = [...pairs].map(([variable, x]) => `${this.variable(variable)} = ${this.say.element(x)}`);
    return abridged(equations, 9).join(LIST_COMMA);
  }

  /** An assignment with its dollar signs. A long one names only the variables that do not have the plain value. */
  assignment(assignment: readonly number[], plain: number | null): Prose {
    const others = [...assignment.entries()].filter(([, x]) => x !== plain);
    if (assignment.length <= 8 || others.length === assignment.length) return `$${this.values(assignment.entries())}$`;
    const rest = `variable $${this.say.element(plain!)}$`;
    return others.length === 0 ? `every ${rest}` : `$${this.values(others)}$ and every other ${rest}`;
  }
}
