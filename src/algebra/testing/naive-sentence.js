// Random sentences, each with its text and with its truth written straight from the definitions.
import { allEndomorphisms, range } from './naive';
import { naive } from './naive-near-ring';

const SPELLINGS = {
  ascii: {
    times: '*',
    differs: '!=',
    not: 'not',
    and: 'and',
    or: 'or',
    if: '->',
    iff: '<->',
    all: 'forall',
    some: 'exists',
    in: 'in',
  },
  unicode: { times: '·', differs: '≠', not: '¬', and: '∧', or: '∨', if: '⇒', iff: '⇔', all: '∀', some: '∃', in: '∈' },
  tex: {
    times: '\\cdot',
    differs: '\\neq',
    not: '\\neg',
    and: '\\land',
    or: '\\lor',
    if: '\\Rightarrow',
    iff: '\\iff',
    all: '\\forall',
    some: '\\exists',
    in: '\\in',
  },
};

const CONNECTIVES = { and: (p, q) => p && q, or: (p, q) => p || q, if: (p, q) => !p || q, iff: (p, q) => p === q };
const FREE = ['x', 'y'];
const KINDS = ['central', 'nilpotent', 'unit', 'regular', 'distributive', 'quasiregular', 'distributor'];
const PROPERTIES = ['zero-symmetric', 'ring', '3-prime', 'regular', 'with-identity', 'local', 'abelian'];

/** A near-ring as a sentence sees it. In the left convention every product is mirrored. */
export function modelOf(nearRing) {
  const { group } = nearRing;
  const known = naive(nearRing);
  const element = range(nearRing.size);
  const one = element.find((e) => element.every((x) => nearRing.multiply(e, x) === x && nearRing.multiply(x, e) === x));
  const ranges = { element, additive: allEndomorphisms(group), derivation: known.derivations() };
  const kinds = { ...known.elements, quasiregular: known.quasiregular, distributor: known.distributors };
  const common = { group, one, ranges, kinds, properties: known.properties() };
  return {
    right: { ...common, times: (a, b) => nearRing.multiply(a, b) },
    left: { ...common, times: (a, b) => nearRing.multiply(b, a) },
  };
}

/** `holds(model)` is its truth. Each part has a `text`, and a value `at` a model and an assignment. */
export function randomSentence(random) {
  const pick = (list) => list[random(list.length)];
  const signs = pick(Object.values(SPELLINGS));

  function term(depth, letters, maps) {
    const part = () => term(depth - 1, letters, maps);
    const kind =
      depth === 0 ? 'leaf' : pick(['leaf', 'times', 'times', 'plus', 'minus', 'square', 'bracket', 'map', 'map']);
    if (kind === 'leaf' || (kind === 'map' && maps.length === 0)) {
      const leaf = random(8) === 0 ? pick(['0', '0', '1']) : pick(letters);
      return { text: leaf, at: (m, v) => (leaf === '0' ? m.group.zero : leaf === '1' ? m.one : v[leaf]) };
    }
    const [a, b, f] = [part(), part(), maps.length > 0 && pick(maps)];
    const [text, value] = {
      times: [`(${a.text} ${signs.times} ${b.text})`, (m, s, t) => m.times(s, t)],
      plus: [`(${a.text} + ${b.text})`, (m, s, t) => m.group.add(s, t)],
      minus: [`(${a.text} - ${b.text})`, (m, s, t) => m.group.add(s, m.group.negate(t))],
      bracket: [`[${a.text}, ${b.text}]`, (m, s, t) => m.group.add(m.times(s, t), m.group.negate(m.times(t, s)))],
      square: [`(${a.text})^2`, (m, s) => m.times(s, s)],
      map: [`${f}(${a.text})`, (m, s, t, v) => v[f][s]],
    }[kind];
    return { text, at: (m, v) => value(m, a.at(m, v), ['square', 'map'].includes(kind) || b.at(m, v), v) };
  }

  function formula(depth, letters, maps) {
    const kind = depth === 0 ? 'atom' : pick(['atom', 'not', 'joined', 'joined', 'element', 'element', 'map']);
    if (kind === 'atom' && random(6) === 0) {
      const name = pick(PROPERTIES);
      return { text: name, at: (m) => m.properties[name] };
    }
    if (kind === 'atom' && random(5) === 0) {
      const [name, a] = [pick(KINDS), term(1, letters, maps)];
      const text = name === 'central' ? `${a.text} ${signs.in} Z(N)` : `${name}(${a.text})`;
      return { text, at: (m, v) => !(text.includes('1') && m.one === undefined) && m.kinds[name].includes(a.at(m, v)) };
    }
    if (kind === 'atom' && random(8) === 0) {
      const [a, b] = [pick(letters), pick(letters)];
      const at = (m, v) => m.ranges.element.every((n) => m.times(m.times(v[a], n), v[b]) === m.group.zero);
      return { text: `${a}N${b} = 0`, at };
    }
    if (kind === 'atom' || (kind === 'map' && maps.length > 0)) {
      const [a, b, equal] = [term(2, letters, maps), term(1, letters, maps), random(3) > 0];
      const text = `${a.text} ${equal ? '=' : signs.differs} ${b.text}`;
      const usesOne = text.includes('1');
      return { text, at: (m, v) => (!(usesOne && m.one === undefined) && a.at(m, v) === b.at(m, v)) === equal };
    }
    if (kind === 'not') {
      const p = formula(depth - 1, letters, maps);
      return { text: `${signs.not} (${p.text})`, at: (m, v) => !p.at(m, v) };
    }
    if (kind === 'joined') {
      const [p, q] = [formula(depth - 1, letters, maps), formula(depth - 1, letters, maps)];
      const name = pick(Object.keys(CONNECTIVES));
      return {
        text: `(${p.text}) ${signs[name]} (${q.text})`,
        at: (m, v) => CONNECTIVES[name](p.at(m, v), q.at(m, v)),
      };
    }
    const [isAll, sort] = [random(2) === 0, kind === 'map' ? pick(['additive', 'derivation']) : 'element'];
    const letter = kind === 'map' ? 'f' : pick(['x', 'z', 'w']);
    const p = kind === 'map' ? formula(depth - 1, letters, [letter]) : formula(depth - 1, [...letters, letter], maps);
    const isNonZero = random(4) === 0;
    const values = (m) =>
      m.ranges[sort].filter(
        (value) => !isNonZero || (kind === 'map' ? [...value] : [value]).some((x) => x !== m.group.zero),
      );
    return {
      text: `${isAll ? signs.all : signs.some} ${kind === 'map' ? sort : ''} ${letter}${isNonZero ? ` ${signs.differs} 0` : ''}: ${p.text}`,
      at: (m, v) => values(m)[isAll ? 'every' : 'some']((value) => p.at(m, { ...v, [letter]: value })),
    };
  }

  const { text, at } = formula(3, FREE, []);
  return { text, holds: (m) => m.ranges.element.every((x) => m.ranges.element.every((y) => at(m, { x, y }))) };
}
