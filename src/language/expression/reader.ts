import { LRUCache } from 'lru-cache';
import { directProduct } from '../../algebra/group/families';
import { perObject } from '../../algebra/lazy';
import { checkElementLimit, limitText } from '../../algebra/limits';
import { product, range } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import { superscript } from '../../algebra/sub-and-superscripts';
import { elementWithoutInverse, identityOf } from '../../algebra/table/laws';
import type { Table } from '../../algebra/table/table';
import type { Form } from './form';
import { FIRST_FORMS } from './forms/first';
import { plainDigits, readInteger } from '../text/literals';
import { asSemigroup, semigroupProduct } from './semigroup';
import { checkArguments, Source, suggestion } from '../text/source';
import { asGroup, type Content, type Structure } from './structure';
import { nearRingProduct } from './forms/near-ring-product';

const FACTOR_LIMIT = 100;

/** Recent structures by their text, so that editing one map does not build its group again. */
const recent = new LRUCache<string, Structure>({ max: 16 });

/** Makes the next question start from nothing, as a measurement must. */
export const forgetStructures = (): void => recent.clear();

let forms = FIRST_FORMS;
let secondReading: ((text: string, refusal: Refusal) => Structure) | undefined;

/** Takes more forms, and a second reading for the texts that are refused as they stand. */
export function extendLanguage(all: readonly Form[], reading: typeof secondReading): void {
  [forms, secondReading] = [all, reading];
}

/** Reads an expression that is made of forms alone. */
export const readExactly = (expression: string): Structure =>
  recent.get(expression) ?? readStructure(Source.of(expression));

/** Only a text that has no meaning as it stands is read again, so no new spelling can change an old meaning. */
export function evaluate(expression: string): Structure {
  try {
    return readExactly(expression);
  } catch (error) {
    if (!secondReading || !(error instanceof Refusal)) throw error;
    return secondReading(expression, error);
  }
}

function readStructure(source: Source): Structure {
  const known = recent.get(source.text);
  if (known) return known;
  const structure = source.blame(() => readProduct(source));
  recent.set(source.text, structure);
  return structure;
}

const NAME = /^[A-Za-zℤ]+(?:[\s_-]+[A-Za-z]+)*\s*_?\s*(?:\{\d+\}|[\d₀-₉]+)?\s*/;
const EXPONENT = /^\^\s*(?:\{\d+\}|\d+)|^[⁰¹²³⁴-⁹]+/;
const TIMES = /^[x×*⊕]/i;

/** Factors joined by ×, each a form or an expression in brackets, and perhaps raised to a power. */
function readProduct(source: Source): Structure {
  const factors: { structure: Structure; power: number }[] = [];
  for (let rest = source; ; rest = rest.slice(1)) {
    const head = rest.slice(0, Math.min(rest.length, 200)).text;
    const nameLength = NAME.exec(head)?.[0].length ?? 0;
    const length = head[nameLength] === '(' ? rest.pastBracket(nameLength) : nameLength;
    if (length === 0)
      rest.refuse(
        `Expected a group or near-ring, such as S3 or I(A4)${rest.length ? `, but found ${rest.quoted}` : ''}.`,
      );
    const atom = rest.slice(0, length);
    const structure =
      nameLength === 0 ? readStructure(atom.inside('(')!) : atom.blame(() => readForm(atom, nameLength));
    rest = rest.slice(length);
    const exponent = EXPONENT.exec(rest.text)?.[0] ?? '';
    const power = exponent
      ? readInteger(rest.slice(exponent.search(/[^\s^{]/), exponent.replace('}', '').length), 1)
      : 1;
    factors.push({ structure, power });
    if (factors.length + power > FACTOR_LIMIT)
      rest.refuse(`This product has more factors than the limit of ${limitText(FACTOR_LIMIT)}.`);
    rest = rest.slice(exponent.length);
    if (rest.length === 0) break;
    if (!TIMES.test(rest.text)) rest.refuse(`Expected × or the end of the expression but found ${rest.quoted}.`);
  }
  if (factors.length === 1 && factors[0].power === 1) return factors[0].structure;

  const all = factors.flatMap(({ structure, power }) => range(power).map(() => structure));
  const title = factors
    .map(
      ({ structure: { title }, power }) =>
        (title.includes(' ') ? `(${title})` : title) + (power > 1 ? superscript(power) : ''),
    )
    .join(' × ');
  return {
    ...productOf(all, title),
    expression: source.text,
    form: 'product',
    args: all.map((factor) => factor.expression),
  };
}

function isGroupTable(associative: Table): boolean {
  const identity = identityOf(associative);
  return identity !== null && elementWithoutInverse(associative, identity) === null;
}

function productOf(factors: readonly Content[], title: string): Content {
  if (factors.some(({ kind }) => kind !== 'group' && kind !== 'table')) return nearRingProduct(factors, title);
  if (!factors.every((factor) => isGroupTable(asSemigroup(factor).table))) return semigroupProduct(factors, title);
  const groups = factors.map(asGroup);
  checkElementLimit(product(groups.map((group) => group.order)), title);
  return { kind: 'group', title, group: directProduct(groups) };
}

const spellings = (form: Form): readonly string[] => [form.name, ...(form.aliases ?? [])];
const folded = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

const spelt = perObject((known: readonly Form[]) =>
  known.flatMap((form) => spellings(form).map((spelling) => ({ key: folded(spelling), form }))),
);

export function findForm(name: string, indexed: boolean): Form | undefined {
  const wanted = folded(name);
  const named = spelt(forms)
    .filter(({ key }) => key === wanted)
    .map(({ form }) => form);
  // A5 is a group and A(G) a near-ring, but Z(6) can only be Z6.
  return named.find((form) => Boolean(form.indexed) === indexed) ?? (indexed ? undefined : named[0]);
}

function readForm(call: Source, nameLength: number): Structure {
  const written = call.slice(0, Math.min(nameLength, call.length));
  const name = plainDigits(written.text)
    .replaceAll('ℤ', 'Z')
    .replace(/[\s_{}]/g, '');
  const letters = name.replace(/\d+$/, '');
  const inBrackets = nameLength < call.length ? call.slice(nameLength).inside('(')!.split() : undefined;
  let [form, args] = [findForm(name, false), inBrackets ?? []];
  if (!form && !inBrackets && letters !== name) {
    const digits = /[\d₀-₉]+/.exec(written.text)!;
    [form, args] = [findForm(letters, true), [written.slice(digits.index, digits.index + digits[0].length)]];
  }
  if (!form) {
    const names = forms.flatMap((known) =>
      spellings(known).map((s) => (known.indexed ? s + name.slice(letters.length) : s)),
    );
    return written.refuse(`Nothing is called ${written.quoted}.${suggestion(name, names)}`);
  }
  checkArguments(call, form.name, form.takes, args);
  return {
    ...form.build(args, readStructure),
    expression: call.text,
    form: form.name,
    namesGroup: form.namesGroup,
    args: args.map((arg) => arg.text),
  };
}
