// Writes src/algebra/group/library.json: `gap -q -b facts.g | node write.js`, in this folder.
// Links depend on the recipes, so a test fails if one of them comes out differently.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const place = (name) => fileURLToPath(new URL(`../../src/algebra/group/${name}`, import.meta.url));
const load = async (name) => (await runnerImport(place(name), { configFile: false })).module;
const [{ SMALL_GROUPS }, { numberedGroup }, { fingerprintMark }] = await Promise.all(
  ['small-groups.ts', 'catalogue.ts', 'invariants.ts'].map(load),
);

const KNOWN_AS = {
  '48,29': 'GL(2,3)',
  '60,5': 'A5',
  '64,32': 'Z2 ≀ Z4',
  '64,51': 'M64',
  '64,53': 'SD64',
  '64,54': 'Q64',
  '72,40': 'S3 ≀ Z2',
  '81,7': 'Z3 ≀ Z3',
};

const names = new Map(
  Object.entries(SMALL_GROUPS).flatMap(([order, texts]) =>
    texts.map((text, i) => [`${order},${i + 1}`, text.split(': ')[0]]),
  ),
);
const nameOf = (id) => names.get(String(id));
const bracketed = (name) => (name.includes(' ') ? `(${name})` : name);

const withPowers = (factors) =>
  [...new Set(factors)].map((name) => {
    const count = factors.filter((factor) => factor === name).length;
    return count > 1 ? `${name}^${count}` : name;
  });

/** The cyclic factors, each dividing the one before, of the product of groups of these prime-power orders. */
function cyclicFactors(primePowers) {
  const factors = [];
  for (const power of primePowers.toSorted((a, b) => b - a)) {
    const prime = [...Array(power + 1).keys()].find((p) => p > 1 && power % p === 0);
    const free = factors.findIndex((factor) => factor % prime !== 0);
    if (free < 0) factors.push(power);
    else factors[free] *= power;
  }
  return factors.map((n) => `Z${n}`);
}

function productName(factors) {
  const isCyclic = (id) => /^Z\d+$/.test(nameOf(id));
  const others = factors.filter((id) => !isCyclic(id)).sort((a, b) => b[0] - a[0] || b[1] - a[1]);
  const cyclic = cyclicFactors(factors.filter(isCyclic).map(([order]) => order));
  return withPowers([...others.map((id) => bracketed(nameOf(id))), ...cyclic]).join(' x ');
}

/** N ⋊ H if it splits and N . H otherwise, with the fewest parts, and then with the largest N. */
function extensionName(extensions) {
  const cost = ([normal, top, splits]) =>
    `${nameOf(normal)} ${nameOf(top)}`.split(' ').length + (splits ? 0 : 2.5) - normal[0] / 1000;
  const [[normal, top, splits]] = extensions.toSorted((a, b) => cost(a) - cost(b));
  return [bracketed(nameOf(normal)), splits ? '⋊' : '.', bracketed(nameOf(top))];
}

function nameParts({ id, recipe, factors, extensions, invariants, dihedral, dicyclic }) {
  if (KNOWN_AS[id]) return [KNOWN_AS[id]];
  if (!recipe) return [withPowers(cyclicFactors(invariants)).join(' x ')];
  if (dihedral || dicyclic) return [dihedral ? `D${id[0] / 2}` : `Dic${id[0] / 4}`];
  return factors.length > 1 ? [productName(factors)] : extensionName(extensions);
}

const isFamilyProduct = (name) =>
  name.split(' x ').every((factor) => /^(?:(?:Z|D|Dic|Q|S|A)\d+(?:\^\d+)?|[SG]L\(2,3\))$/.test(factor));
const subscript = (n) => String(n).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[digit]);

const facts = readFileSync(0, 'utf8').trim().split('\n').map(JSON.parse);
const library = {};
for (const order of new Set(facts.map(({ id }) => id[0]))) {
  const groups = facts.filter(({ id }) => id[0] === order).map((group) => ({ ...group, parts: nameParts(group) }));
  const texts = groups.map((group) => {
    // Extensions of one group by another are told apart by a subscript.
    const alike = groups.filter(({ parts }) => String(parts) === String(group.parts));
    const [normal, sign, top] = group.parts;
    const name = sign
      ? `${normal} ${sign}${alike.length > 1 ? subscript(alike.indexOf(group) + 1) : ''} ${top}`
      : normal;
    names.set(String(group.id), name);
    return isFamilyProduct(name) ? name : `${name}: ${group.recipe}`;
  });
  library[order] = texts.map((text, i) => `${fingerprintMark(numberedGroup(order, i + 1, texts))} ${text}`);
}
writeFileSync(place('library.json'), `${JSON.stringify(library, null, 2)}\n`);
