import type { Group } from '../../algebra/group/group';
import { constantMap, identityMap, type Values } from '../../algebra/group/maps';
import { Refusal, unlessRefused } from '../../algebra/refusal';
import { elementNamed, readElement } from '../text/elements';
import { Source } from '../text/source';
import { fromTex } from '../text/tex';
import { isResidues, readMapFormula } from './map-formula';

const ARROW = /\s*(?:\|?-{1,2}>|[↦→⟼]|=>)/u;
const NAMED = /^\p{L}[\w₀-₉]*\s*(?::?=(?!>)|:)/u;
/** What may stand before a formula. Each gives the variable. */
const HEADS = [
  new RegExp(`^(\\p{L}\\w*)${ARROW.source}`, 'u'),
  /^\p{L}[\w₀-₉]*\s*\(\s*(\p{L}\w*)\s*\)\s*:?=/u,
  /^(?:λ|lambda\s)\s*(\p{L})\s*[.:]/u,
];
const MODULUS = /(?:\(\s*mod\s*(\d+)\s*\)|(?:\bmod(?:ulo)?|%)\s*(\d+))$/;
const LONGEST_LOOSE = 100_000;

function valuesOf(source: Source, items: readonly Source[], group: Group): Values {
  const values = items.map((item) => readElement(item, group.names));
  if (values.length !== group.order)
    source.refuse(
      `A map on this group needs ${group.order} values, one for each element, but this has ${values.length}.`,
    );
  return Uint16Array.from(values);
}

/** `0 -> 1, 1 -> 0`, with each element once. */
function pairsOf(source: Source, items: readonly Source[], group: Group): Values {
  const images = new Map<number, number>();
  for (const item of items) {
    const arrow = ARROW.exec(item.text) ?? item.refuse(`Expected a pair such as 0 -> 1 but found ${item.quoted}.`);
    const x = readElement(item.slice(0, arrow.index), group.names);
    if (images.has(x)) item.refuse(`${group.names[x]} has an image already.`);
    images.set(x, readElement(item.slice(arrow.index + arrow[0].length), group.names));
  }
  return Uint16Array.from(group.names, (name, x) => images.get(x) ?? source.refuse(`${name} has no image.`));
}

function formulaIn(variable: string, source: Source, group: Group): Values {
  const modulus = MODULUS.exec(source.text.slice(-40));
  if (!modulus || !isResidues(group)) return readMapFormula(source, variable, group);
  const end = source.length - modulus[0].length;
  if (Number(modulus[1] ?? modulus[2]) !== group.order)
    source.slice(end).refuse(`This group counts modulo ${group.order}.`);
  return readMapFormula(source.slice(0, end), variable, group);
}

/** The one letter of a formula that is no part of an element's name. Without it, a formula could be an element. */
function variableOf(source: Source, group: Group): string | undefined {
  const letters = new Set(source.text.replace(MODULUS, '').match(/\p{L}/gu));
  const free = [...letters].filter((letter) => !group.names.some((name) => name.includes(letter)));
  if (free.includes('x') && /(?<!\p{L}{2})x(?!\p{L}{2})/u.test(source.text)) return 'x';
  return free.length === 1 && elementNamed(free[0], group.names) === undefined ? free[0] : undefined;
}

function readPlainMap(source: Source, group: Group): Values {
  const { text } = source;
  const listed = source.inside('[')?.split();
  const isPair = ({ text }: Source): boolean =>
    ARROW.test(text.slice(0, 400)) && !text.startsWith('"') && elementNamed(text, group.names) === undefined;
  if (listed && (listed.length > 1 ? !isPair(listed[0]) : group.order === 1)) return valuesOf(source, listed, group);
  const items = (source.inside('[({') ?? source).split();
  if (items.length > 1 && isPair(items[0])) return pairsOf(source, items, group);
  for (const pattern of HEADS) {
    const head = pattern.exec(text);
    if (head) return formulaIn(head[1], source.slice(head[0].length), group);
  }
  const name = NAMED.exec(text);
  if (name && !NAMED.test(text.slice(name[0].length).trimStart()))
    return readPlainMap(source.slice(name[0].length), group);
  if (/^(?:id|identity)$/i.test(text) && !group.names.includes(text)) return identityMap(group.order);
  if (/^zero$/i.test(text) && !group.names.includes(text)) return constantMap(group.order, group.zero);
  if (items.length > 1 && !source.inside('{')) return valuesOf(source, items, group);
  const words = [...(items[0]?.text.matchAll(/[^\s;]+/g) ?? [])].map(({ 0: word, index }) =>
    items[0].slice(index, index + word.length),
  );
  if (
    words.length > 1 &&
    words.every((word) => /^\d+$/.test(word.text) || elementNamed(word.text, group.names) !== undefined)
  ) {
    if (source.inside('(') && new Set(words.map((word) => word.text)).size === words.length)
      source.refuse(`${source.quoted} could be a cycle or a list of values. Write the values in square brackets.`);
    return valuesOf(source, words, group);
  }
  if (listed) return valuesOf(source, listed, group);
  const variable = source.length <= LONGEST_LOOSE && variableOf(source, group);
  if (variable) return formulaIn(variable, source, group);
  return source.refuse(`Expected a map, such as [0,2,1] or x -> 2x, but found ${source.quoted}.`);
}

/**
 * A map on the group, in plain text or TeX. It is a formula, as `x -> 2x + 1`, `f(x) = 2x + 1` or `2x + 1`; or its
 * values, as `[1,2,3,3]`, `(1,2,3,3)` or `1 2 3 3`; or pairs, as `{0 -> 1, 1 -> 0}`.
 */
export function readMap(source: Source, group: Group): Values {
  const plain = source.length <= LONGEST_LOOSE ? fromTex(source.text) : source.text;
  if (plain === source.text) return readPlainMap(source, group);
  try {
    // An element's own name may look like TeX.
    return unlessRefused(() => readPlainMap(source, group)) ?? readPlainMap(Source.of(plain), group);
  } catch (error) {
    if (error instanceof Refusal) source.refuse(error.message);
    throw error;
  }
}
