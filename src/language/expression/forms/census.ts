import { canonicalForm } from '../../../algebra/census/canonical-form';
import { clayNearRing, firstBrokenPair } from '../../../algebra/census/clay';
import { Group } from '../../../algebra/group/group';
import { checkElementLimit } from '../../../algebra/limits';
import { NearRing } from '../../../algebra/near-ring/near-ring';
import { Refusal } from '../../../algebra/refusal';
import { subscript } from '../../../algebra/sub-and-superscripts';
import { readAs, type Form } from '../form';
import { readInteger } from '../../text/literals';
import type { Source } from '../../text/source';
import { asNearRing } from '../structure';

/** The values of π, separated by commas or, as Golev prints them, by spaces. */
export function readPi(args: readonly Source[]): number[] {
  const items = args.length === 1 ? (args[0].inside('[(')?.split() ?? args) : args;
  if (items.length === 0) args[0].refuse('Expected the values of π.');
  const values =
    items.length === 1
      ? [...items[0].text.matchAll(/\S+/g)].map(({ 0: word, index }) => items[0].slice(index, index + word.length))
      : items;
  const n = values.length;
  checkElementLimit(n, `Z${subscript(n)}`);
  return values.map((source) => {
    const value = readInteger(source);
    if (value >= n) source.refuse(`With ${n} values π is a map on Z${subscript(n)}, so each must be below ${n}.`);
    return value;
  });
}

/** The same, refused if it breaks Golev's equation (1). */
export function readValidPi(args: readonly Source[]): number[] {
  const pi = readPi(args);
  const pair = firstBrokenPair(pi);
  if (!pair) return pi;
  const [x, y] = pair;
  const point = (x * pi[y]) % pi.length;
  throw new Refusal(
    `This π gives no associative multiplication: π(${x})·π(${y}) = ${(pi[x] * pi[y]) % pi.length} but ` +
      `π(${x}·π(${y})) = π(${point}) = ${pi[point]}.`,
    { witness: pair },
  );
}

export const censusForms: Form[] = [
  {
    name: 'cyclic',
    takes: 'VALUE, …',
    summary: 'The near-ring on Zn with a·b = a·π(b), given the n values π(0), π(1), … as in Golev’s lists',
    example: 'cyclic(0,0,0,1)',
    build(args) {
      const pi = readValidPi(args);
      const title = pi.length <= 12 ? `π = (${pi.join(' ')})` : `A near-ring on Z${subscript(pi.length)}`;
      return { kind: 'near-ring', nearRing: clayNearRing(pi), title };
    },
  },
  {
    name: 'canonical',
    takes: 'N',
    summary: 'The near-ring N with its elements numbered as in its canonical form',
    example: 'canonical(Zmod(6))',
    build([source], read) {
      const [nearRing, title] = readAs(asNearRing, source, read);
      const { plus, times } = canonicalForm(nearRing);
      return { kind: 'near-ring', nearRing: new NearRing(new Group(plus), times), title: `${title}, renumbered` };
    },
  },
];
