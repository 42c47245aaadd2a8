import { dicksonVariants, EXCEPTIONAL, properDicksonPairs } from '../../algebra/construction/near-fields';
import { library, libraryGroup, libraryOfOrder } from '../../algebra/group/library';
import { lazy } from '../../algebra/lazy';
import { primeFactors, range } from '../../algebra/numbers';
import { Refusal, type Offer } from '../../algebra/refusal';
import { subscript } from '../../algebra/sub-and-superscripts';
import { plainDigits } from '../text/literals';
import type { Meanings } from './choices';

/** What the place of a name calls for. It settles whether ℤ/6ℤ is the group or the ring. */
export type Wanted = 'group' | 'ring' | 'any';

const NUMBER_WORDS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
const POLYGONS = ['triangle', 'square', 'pentagon', 'hexagon', 'heptagon', 'octagon'];

/** Lower case without spaces, articles or subscript marks, and with numbers in digits. */
export const squeezed = (text: string): string =>
  plainDigits(text.replace(/[⁰¹²³⁴-⁹]+/g, '^$&'))
    .toLowerCase()
    .replace(/^(?:the|an?) (?=\p{L})/u, '')
    .replace(/[a-z]+/g, (word) => String(NUMBER_WORDS.indexOf(word) + 1 || word))
    .replace(/(?<=\d)[\s_]+(?=\d)/g, ',')
    .replace(/[\s_'’-]/g, '')
    .replaceAll('×', 'x');

/** `#` is a number. A power is one only in brackets or after a word, since F₂³ is not F₈. `@` is one called the order. */
const NUMBER = String.raw`(?:\((\d+(?:\^\d+)?)\)|(?<=order|size|with|of)(\d+\^\d+)|(\d+))`;
const ORDER = String.raw`(?:(?:of|with)?(?:order|size)|(?:with|of|on)(?=[\d^]+elements))${NUMBER}(?:elements)?`;

type Rule = [pattern: RegExp, meanings: (numbers: number[], wanted: Wanted) => Meanings | undefined];

const rule = (pattern: string, meanings: Rule[1]): Rule => [
  new RegExp(`^(?:${pattern.replaceAll('#', () => NUMBER).replaceAll('@', () => ORDER)})$`),
  meanings,
];

const isPrimePower = (n: number): boolean => n < 1e9 && new Set(primeFactors(n)).size === 1;

function fail(message: string): never {
  throw new Refusal(message);
}

/** Books differ on whether the number in such a name is the order. */
function byIndexOrOrder(family: string, n: number, k: number): Meanings {
  return [n, n / k].filter(Number.isInteger).map((index) => ({
    label: `${family}${subscript(index)} of order ${index * k}`,
    expression: family + index,
  }));
}

function byOrder(family: 'S' | 'A', order: number): string {
  let [n, size] = family === 'S' ? [1, 1] : [2, 1];
  while (size < order) size *= ++n;
  return size === order
    ? family + n
    : fail(`No ${family === 'S' ? 'symmetric' : 'alternating'} group has order ${order}.`);
}

function groupsOfOrder(order: number, abelian?: boolean): Meanings {
  const fits = libraryOfOrder(order).filter(
    ({ id }) => abelian === undefined || libraryGroup(...id).isAbelian() === abelian,
  );
  if (fits.length === 0) fail(`There is no such group of order ${order}.`);
  return fits.map(({ name, expression }) => ({ label: name, expression }));
}

/** The near-fields of an order that are not fields. */
export function properNearFields(order: number): Offer[] {
  const dickson = properDicksonPairs()
    .filter(([q, n]) => q ** n === order)
    .flatMap(([q, n]) =>
      dicksonVariants(q, n).map((_, i, all) => ({
        label: `the Dickson near-field (${q}, ${n})${all.length > 1 ? `, variant ${i + 1}` : ''}`,
        expression: `dickson(${q}, ${n}${all.length > 1 ? `, ${i + 1}` : ''})`,
      })),
    );
  const exceptional = EXCEPTIONAL.filter(({ p }) => p * p === order).map(({ numeral }) => ({
    label: `the exceptional near-field ${numeral}`,
    expression: `exceptional(${numeral})`,
  }));
  return [...dickson, ...exceptional];
}

function nearField(order: number, proper: boolean): Meanings {
  if (!isPrimePower(order)) fail(`The order of a near-field is a power of a prime, and ${order} is not.`);
  const found = properNearFields(order);
  if (found.length > 0) return found;
  return proper ? fail(`There is no proper near-field of order ${order} within the limit.`) : `GF(${order})`;
}

/** Zp ⋊ Zk, acting faithfully, for the largest prime p that divides the order. */
function frobenius(order: number): string | undefined {
  const p = (order < 1e6 && primeFactors(order).at(-1)) || 1;
  const k = order / p;
  if (k < 2 || (p - 1) % k !== 0) return undefined;
  const period = (a: number): number => {
    let steps = 1;
    for (let power = a; power !== 1; power = (power * a) % p) steps++;
    return steps;
  };
  return `semidirect(Z${p}, Z${k}, x -> ${range(p).find((a) => a > 1 && period(a) === k)}x)`;
}

const RESIDUES = String.raw`(?:z/#z?|z/[<⟨]#[>⟩]|(?:integers|residues|z)mod(?:ulo)?#|zmodnz#|integers#)`;
const CYCLIC = String.raw`(?:[zc]#|${RESIDUES})`;
const POINTS = '(?:ofdegree#|(?:on|of)#(?:letters|points|symbols|elements|objects)|#)';

const RULES: Rule[] = [
  rule(RESIDUES, ([n], wanted) => (wanted === 'group' ? `Z${n}` : `Zmod(${n})`)),
  rule('z#', ([n], wanted) => (wanted === 'ring' ? `Zmod(${n})` : undefined)),
  rule(String.raw`ring(?:of)?${CYCLIC}|${CYCLIC}asa?ring|\(${CYCLIC},\+,[*·⋅.x]\)`, ([n]) => `Zmod(${n})`),
  rule(
    String.raw`(?:additive)?group(?:of)?${RESIDUES}|${CYCLIC}(?:asa?group|underaddition)|\(${CYCLIC},\+\)`,
    ([n]) => `Z${n}`,
  ),
  rule(String.raw`\(${CYCLIC},[*·⋅.x]\)`, ([n]) => `multiplicative(Zmod(${n}))`),
  rule(
    String.raw`(?:${CYCLIC}|\(${CYCLIC}\))(?:\^?\*|\^x)|z(?:\^?\*|\^x)#|(?:groupof)?units(?:mod|modulo|ofz)#|multiplicativegroup(?:ofintegers)?mod(?:ulo)?#`,
    ([n]) => `U(${n})`,
  ),
  rule('(?:cyclic|cyc)(?:group)?(?:@|#)', ([n]) => (n > 0 ? `Z${n}` : undefined)),
  rule(String.raw`trivial(?:group)?(?:\(\))?`, () => 'Z1'),
  rule(String.raw`kleins?(?:4|four)?(?:group)?(?:v4?|\(\))?|(?:klein(?:sche)?)?vierergruppe|4group|k4|v`, () => 'V4'),
  rule(String.raw`quaternions?(?:group)?(?:\(\))?`, () => 'Q8'),
  rule('(?:generali[sz]ed)?quaternions?(?:group)?(?:@|#)', ([n]) => `Q${n}`),
  rule(String.raw`(?:dihedral(?:group)?(?:d\d+)?|d\d+),?@`, ([n]) => `DihedralGroup(${n})`),
  rule('dihedral(?:group)?(?:ofdegree#|on#(?:points|vertices))', ([n]) => `D${n}`),
  rule('(?:dihedral|dih)#|dihedralgroup(\\d+)', ([n]) => byIndexOrOrder('D', n, 2)),
  rule('(?:symmetries|symmetrygroup|dihedralgroup)of(?:an?|the)?(?:regular|equilateral)?#gon', ([n]) => `D${n}`),
  rule('dicyclic(?:group)?@', ([n]) => `DicyclicGroup(${n})`),
  rule('dicyclic#|dicyclicgroup(\\d+)', ([n]) => byIndexOrOrder('Dic', n, 4)),
  rule('(?:semi|quasi)dihedral(?:group)?(?:@|#)', ([n]) => `SD${n}`),
  rule(`(?:sym|symmetric(?:group)?|permutations|σ)${POINTS}`, ([n]) => `S${n}`),
  rule(`(?:alt|alternating(?:group)?)${POINTS}`, ([n]) => `A${n}`),
  rule('symmetric(?:group)?@', ([n]) => byOrder('S', n)),
  rule('alternating(?:group)?@', ([n]) => byOrder('A', n)),
  rule('elementaryabelian(?:group)?(?:@|#)', ([n]) =>
    isPrimePower(n)
      ? `Z${primeFactors(n)[0]}^${primeFactors(n).length}`
      : fail(`The order of an elementary abelian group is a power of a prime, and ${n} is not.`),
  ),
  rule('(?:heis|heisenberg(?:group)?)(?:mod(?:ulo)?#|#|overz#|\\(z#\\))', ([n]) => `Heisenberg(${n})`),
  rule('(?:heis|heisenberg(?:group)?)(?:overg?f#|\\(g?f#\\))', ([p]) =>
    p < 1e9 && primeFactors(p).length === 1 ? `Heisenberg(${p})` : undefined,
  ),
  rule('heisenberg(?:group)?@', ([n]) => (Number.isInteger(Math.cbrt(n)) ? `Heisenberg(${Math.cbrt(n)})` : undefined)),
  rule('(?:frob|frobenius(?:group)?)(?:@|#)', ([n]) => frobenius(n)),
  rule('f#', ([n]) => (!isPrimePower(n) && frobenius(n)) || `GF(${n})`),
  rule('(?:finite|galois)?field(?:@|#)|gf#', ([q]) => `GF(${q})`),
  rule('(?:finite)?nearfield(?:@|#)', ([q]) => nearField(q, false)),
  rule('propernearfield(?:@|#)', ([q]) => nearField(q, true)),
  rule('dickson(?:nearfield)?@|dicksonnearfield#', ([q]) => {
    const found = properNearFields(q).filter(({ expression }) => expression.startsWith('dickson'));
    return found.length > 0 ? found : nearField(q, false);
  }),
  rule('groups?@', ([n]) => groupsOfOrder(n)),
  rule('(?:abelian|commutative)groups?@', ([n]) => groupsOfOrder(n, true)),
  rule('non(?:abelian|commutative)groups?@', ([n]) => groupsOfOrder(n, false)),
  rule('l#,?#(?<=\\))', ([n, q]) => `PSL(${n},${q})`),
  rule(String.raw`gtw#[,/]#|(?:gtw|twgroup)\(#[,/]#\)`, ([order, number]) => `TWGroup(${order},${number})`),
  rule(
    String.raw`(?:smallgroup|idgroup|gap)?\(?\[#,#\]\)?|smallgroup#,#|smallgroup\(#,#\)`,
    ([order, number]) => `SmallGroup(${order},${number})`,
  ),
];

/** The names that the app prints for groups which no product sign describes, such as M₁₆ and Z₄ ∘ D₄. */
const printedNames = lazy(
  () =>
    new Map(
      library()
        .filter(({ name }) => /[∘≀.M]|⋊[₀-₉]/.test(name))
        .map(({ name, expression }) => [squeezed(name), expression]),
    ),
);

/** The meanings of a name or phrase that holds no other expression, or undefined if it is not one. */
export function meaningsOfName(text: string, wanted: Wanted): Meanings | undefined {
  const name = POLYGONS.reduce((phrase, polygon, i) => phrase.replace(polygon, `${i + 3}gon`), squeezed(text));
  for (const [pattern, meanings] of RULES) {
    const written = pattern.exec(name)?.slice(1).filter(Boolean);
    const numbers = written?.map((number) =>
      number
        .split('^')
        .map(Number)
        .reduce((base, power) => base ** power),
    );
    const found = numbers && meanings(numbers, wanted);
    if (found) return found;
  }
  return printedNames().get(name.replace('wr', '≀'));
}
