import { addMaps, compose, negateMap, type Values } from '../../algebra/group/maps';
import { itemsOf, type Figure } from '../../formats/course/figure';
import { evaluate } from '../../language/expression/evaluate';
import { readMap } from '../../language/formula/map';
import { Source } from '../../language/text/source';
import { anyGroup } from '../subjects';
import { find, type Engine } from './conditions';
import { namesOf, readValue } from './values';

export interface DrawnMap {
  name: string;
  values: number[];
  /** Whether it is built from earlier maps, and so follows them. */
  derived: boolean;
}

export interface FigureData {
  lit?: number[];
  cells?: [number, number][];
  cosets?: number[][];
  maps: DrawnMap[];
}

/** Reads `f = x -> 2x; g = [0,0,1]; f + g; h = f∘g; -h`. With no list, a near-ring's generators are meant. */
function readMaps(text: string, of: string): DrawnMap[] {
  const group = anyGroup.view(evaluate(of));
  const known = new Map<string, Values>();
  return itemsOf(text, ';').map((item, i) => {
    const [, label, body] = /^(?:([^=]*?)\s*=\s*)?(.*)$/s.exec(item)!;
    const [, first, sign, second] = /^(\S*?)\s*([-+∘])\s*(\S+)$/.exec(body) ?? [];
    const [f, g] = [known.get(first), known.get(second)];
    const term = g && sign === '-' ? negateMap(group, g) : g;
    const built =
      f && term ? (sign === '∘' ? compose(f, term) : addMaps(group, f, term)) : first === '' ? term : undefined;
    const values = built ?? readMap(Source.of(body), group);
    const name = label ?? (built ? body.replace('-', '−') : 'fghkpq'[i % 6]);
    known.set(name, values);
    return { name, values: Array.from(values), derived: Boolean(built) };
  });
}

/** The elements and maps that a figure names, as numbers. */
export function figureData(engine: Engine, { of, show, lit, cells, cosets, maps }: Figure): FigureData {
  namesOf(of);
  const generators = (): string =>
    (find(engine, { of, ask: 'describe', field: 'value.maps' }).value as number[][])
      .slice(0, 4)
      .map((values, i) => `f${'₁₂₃₄'[i]} = [${values}]`)
      .join(';');
  const group = of && evaluate(of).kind === 'group' ? of : `gamma(${of})`;
  return {
    lit: lit ? (readValue(/^[[{]/.test(lit) ? lit : `[${lit}]`, 'subset', of) as number[]) : undefined,
    cells: cells ? (readValue(cells, 'table', of) as [number, number][]) : undefined,
    cosets: cosets ? (find(engine, { of: group, ask: `left-cosets(${cosets})` }).value as number[][]) : undefined,
    maps: show === 'arrows' ? readMaps(maps ?? generators(), of!) : [],
  };
}
