import { hasFewSymmetries } from '../../algebra/census/by-base/unital-search';
import { nearRingClasses } from '../../algebra/census/census';
import { dealer, type Part } from '../../algebra/census/dealing';
import { endomorphismMonoid, hasFewEndomorphisms } from '../../algebra/census/endomorphism-monoid';
import { classesOfKind } from '../../algebra/census/kinds';
import { placing } from '../../algebra/census/numbering';
import { triangularClasses, triangularMonoid } from '../../algebra/census/triangular';
import type { Group } from '../../algebra/group/group';
import { lazy, perObject } from '../../algebra/lazy';
import { NearRing } from '../../algebra/near-ring/near-ring';
import { identityOf } from '../../algebra/table/laws';
import type { Table } from '../../algebra/table/table';
import { readChoice, readInteger } from '../../language/text/literals';
import { HOLDS, PROPERTY_NAMES } from '../near-ring/property-registry';
import { question, type Answer, type Context } from '../question';
import { aGroup } from '../subjects';
import { seriesOn, type Series } from './columns';
import { readFilters } from './filters';
import { KeptColumns } from './kept-columns';

export type CensusScope = 'all' | 'unital' | 'local';

/** What one part of a census has found. In a mask, bit i says whether a class has `properties[i]`. */
export interface CensusPart {
  /** The names of the properties, then `law` for the typed sentence, and then the named sentences asked about. */
  properties: readonly string[];
  /** For each mask, how many classes have it, whether they are kept below or not. */
  tallies: Map<number, number>;
  /** False if the group is too large for a whole search. This one then misses classes, and counts no automorphisms. */
  exhaustive: boolean;
  /** A rough share of the search that is done. It is 1 only at the end. */
  share: number;
  /** Null if no class on the group has a label. */
  series: Series | null;
  order: number;
  /** The classes that are kept. Class i has a·b = `columns[pis[i * order + b] * order + a]`. */
  masks: Int32Array;
  automorphisms: Int32Array;
  /** The last number of each label, or 0. A class that has one is given by its labelled table. */
  places: Int32Array;
  /** The sizes of the images of the columns, added up. The gallery shows the largest first. */
  weights: Int32Array;
  pis: Int32Array;
  columns: Uint16Array;
}

/** All parts together keep this many values of π. After that a class is kept only if it has a label, or few like it are. */
const KEPT_VALUES = 1_000_000;
const KEPT_ALIKE = 30;
const REMEMBERED_MASKS = 200_000;
/** Reports grow with the search and each redraws the gallery, so they thin out to one in this time. */
const LONGEST_SILENCE_MS = 2000;

const propertyMask = (nearRing: NearRing): number =>
  PROPERTY_NAMES.reduce((mask, name, bit) => mask | (Number(HOLDS[name](nearRing)) << bit), 0);

/** The masks of each part in search order, so that trying another sentence does not test every property again. */
const rememberedMasks = perObject<Group, Record<string, number[]>>(() => ({}));

/** With a table of End(Γ) where that can be held, or else by images of a base, or else among triangular maps alone. */
function searchOn(group: Group, scope: CensusScope, part: Part, pulse: (share: number) => void) {
  const hasTable = hasFewEndomorphisms(group);
  const isByBase = scope === 'local' || (scope === 'unital' && !hasTable && hasFewSymmetries(group));
  function* classes(): Generator<{ times(): Table; automorphisms: number }> {
    if (isByBase) return yield* classesOfKind(group, scope, { takes: dealer(part), pulse: () => pulse(0) });
    const monoid = hasTable ? endomorphismMonoid(group) : triangularMonoid(group);
    for (const { pi, automorphisms } of (hasTable ? nearRingClasses : triangularClasses)(group, { scope, part, pulse }))
      yield { times: () => monoid.tableOf(pi), automorphisms };
  }
  return { exhaustive: hasTable || isByBase, classes: classes() };
}

function censusPart(group: Group, context: Context): Answer<CensusPart> {
  const { args, interim } = context;
  const scope = readChoice(args[0], ['all', 'unital', 'local']);
  const part = { index: readInteger(args[1]), of: readInteger(args[2], 1) };
  const most = args[3] ? readInteger(args[3], 1) : Infinity;
  const filters = readFilters(context, args.slice(4));
  const tests = [...filters.values()];
  const search = searchOn(group, scope, part, pulse);
  const remembered = (rememberedMasks(group)[`${scope} ${part.index}/${part.of}`] ??= []);
  const [masks, automorphisms, places, weights, pis]: number[][] = [[], [], [], [], []];
  const series = seriesOn(group);
  const placer = lazy(() => placing(group, series!.scope));
  const tallies = new Map<number, number>();
  const columns = new KeptColumns();
  const started = performance.now();
  let [classes, share, shown] = [0, 0, started];

  const soFar = (): Answer<CensusPart> => ({
    value: {
      properties: [...PROPERTY_NAMES, ...filters.keys()],
      tallies: new Map(tallies),
      exhaustive: search.exhaustive,
      share,
      series,
      order: group.order,
      masks: Int32Array.from(masks),
      automorphisms: Int32Array.from(automorphisms),
      places: Int32Array.from(places),
      weights: Int32Array.from(weights),
      pis: Int32Array.from(pis),
      columns: columns.flat(),
    },
  });
  function pulse(done: number): void {
    share = Math.min(done, 0.999);
    const now = performance.now();
    if (now - shown < Math.min((now - started) / 3, LONGEST_SILENCE_MS)) return;
    interim(() => ((shown = now), soFar()));
  }

  for (const found of search.classes) {
    if (classes === most) return soFar();
    const nearRing = new NearRing(group, found.times());
    let mask = remembered[classes] ?? propertyMask(nearRing);
    if (classes < REMEMBERED_MASKS) remembered[classes] = mask;
    for (let i = 0; i < tests.length; i++) if (tests[i](nearRing)) mask |= 1 << (PROPERTY_NAMES.length + i);
    const alike = tallies.get(mask) ?? 0;
    tallies.set(mask, alike + 1);
    const hasLabel = series !== null && (series.scope === 'all' || identityOf(nearRing.times) !== null);
    if (hasLabel || pis.length * part.of < KEPT_VALUES || alike < KEPT_ALIKE) {
      const labelled = hasLabel ? placer()(nearRing.times) : null;
      places.push(labelled?.place ?? 0);
      masks.push(mask);
      automorphisms.push(found.automorphisms);
      let weight = 0;
      for (let b = 0; b < group.order; b++) {
        const place = columns.place((labelled ?? nearRing).times, b);
        pis.push(place);
        weight += columns.ranks[place];
      }
      weights.push(weight);
    }
    if (++classes % 16 === 1 || group.order > 16) pulse(share);
  }
  share = 1;
  return soFar();
}

export const galleryQuestions = {
  'census-part': question({
    of: aGroup,
    takes: 'SCOPE, INDEX, PARTS, [MOST], [SENTENCE], [DEFINITIONS], [NAMES]',
    internal: true,
    summary: 'One share of the classes on a group, or the first of them, with their properties',
    answer: censusPart,
  }),
};
