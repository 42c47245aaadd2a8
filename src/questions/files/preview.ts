import { typeName } from '../../algebra/group/recognise';
import { nearRingFailure } from '../../algebra/near-ring/near-ring';
import { Refusal, unlessRefused } from '../../algebra/refusal';
import { subscript } from '../../algebra/sub-and-superscripts';
import { opposite } from '../../algebra/table/table';
import { readFile } from '../../formats/read';
import type { Choices, Setting } from '../../formats/read/decisions';
import { COLLECTIONS } from '../../formats/read/json';
import { expressionOf, sheetOf, spelledRows, tableText, type Sheet } from '../../formats/sheet';
import { evaluate } from '../../language/expression/evaluate';
import { counted, literal, type Prose } from '../../language/prose/prose';
import { asGroup, asNearRing, type Structure } from '../../language/expression/structure';
import type { Convention } from '../../language/prose/wording';

export interface FileRequest {
  input: Uint8Array | string;
  choices: Choices;
  /** The expression of the group on the screen, which maps of its order act on. */
  group?: string;
  convention: Convention;
}

/** The top left corner of a table, or of the maps, as text. The first row and column are the headers. */
export interface Excerpt {
  rows: string[][];
  caption: string;
  /** The cells in it that are no elements. */
  strays: string[];
}

interface Verdict {
  /** What the file turns out to hold. */
  verdict: Prose;
  /** The structure as that kind of thing, where it is one. */
  checked?: { noun: string; expression: string };
}

type Collection = keyof typeof COLLECTIONS;

export type Preview = { settings: Setting[]; notes: string[] } & (
  | { error: string; collection?: Collection | 'chapter' }
  | (Verdict & { excerpts: Excerpt[]; /** The tables as they stand, if the file has no maps. */ unchecked?: string })
);

const SHOWN = 12;

function excerpts({ names, tables, maps }: Sheet): Excerpt[] {
  const elements = new Set(names);
  function excerpt(title: string, corner: string, labels: readonly string[], all: readonly string[][]): Excerpt {
    const rows = all.slice(0, SHOWN).map((row) => row.slice(0, SHOWN));
    const cut = Math.max(names.length, all.length) > SHOWN;
    return {
      rows: [[corner, ...names.slice(0, SHOWN)], ...rows.map((row, a) => [labels[a], ...row])],
      caption: title + (cut ? `: the first ${rows.length} × ${rows[0].length} of ${all.length} × ${names.length}` : ''),
      strays: rows.flat().filter((cell) => !elements.has(cell)),
    };
  }
  const rowsOf = (i: number): string[][] => spelledRows(tables[i], (x) => names[x], String, '');
  if (maps.length > 0) {
    const values = maps.map((map) => Array.from(map, (x) => names[x]));
    return [
      excerpt(
        'The maps',
        'x',
        maps.map((_, i) => `f${subscript(i + 1)}(x)`),
        values,
      ),
    ];
  }
  return tables.length === 1
    ? [excerpt('The table', '·', names, rowsOf(0))]
    : [excerpt('Addition', '+', names, rowsOf(0)), excerpt('Multiplication', '·', names, rowsOf(1))];
}

/** A pair of tables that obeys both distributive laws is read in the reader's convention. */
function nearRingVerdict(structure: Structure & { kind: 'tables' }, convention: Convention): Verdict {
  const { group } = asNearRing(structure);
  const { names, plus, times } = structure;
  const [right, left] = [times, opposite(times)].map((table) => nearRingFailure(group, table) === null);
  const side = right && left ? convention : right ? 'right' : 'left';
  const additive = `group(${expressionOf({ names, tables: [plus], maps: [] })})`;
  const noun = right && left ? (group.isAbelian() ? 'ring' : 'distributive near-ring') : `${side} near-ring`;
  const law = right && left ? '' : side === 'left' ? ': $a(b + c) = ab + ac$' : ': $(a + b)c = ac + bc$';
  const shown = side === convention ? '' : ` In the ${convention} convention it will be shown transposed.`;
  return {
    verdict: `A ${noun} of order ${group.order}${typeName(group) ? ` on $${typeName(group)}$` : ''}${law}.${shown}`,
    checked: { noun, expression: `${side === 'left' ? 'leftnearring' : 'nearring'}(${additive}, ${tableText(times)})` },
  };
}

/** One table that is no group may be a multiplication on the group on the screen. */
function productVerdict({ expression }: Structure, group: string, convention: Convention): Verdict | undefined {
  for (const side of [convention, convention === 'left' ? 'right' : 'left']) {
    const nearRing = `${side === 'left' ? 'leftnearring' : 'nearring'}(${group}, ${expression})`;
    if (unlessRefused(() => evaluate(nearRing)))
      return {
        verdict: `The multiplication of a ${side} near-ring on $${literal(evaluate(group).title)}$, the group on the screen.`,
        checked: { noun: `${side} near-ring`, expression: nearRing },
      };
  }
  return undefined;
}

function verdictOn(structure: Structure, convention: Convention, onScreen?: string): Verdict {
  const { expression } = structure;
  if (structure.kind === 'maps') {
    const verdict = `${counted(structure.nearRing.maps.length, 'map')} on $${literal(structure.groupTitle)}$.`;
    return { verdict, checked: { noun: 'near-ring of maps', expression } };
  }
  try {
    if (structure.kind === 'tables') return nearRingVerdict(structure, convention);
    const group = asGroup(structure);
    const verdict = `A group of order ${group.order}${typeName(group) ? `, isomorphic to $${typeName(group)}$` : ''}.`;
    return { verdict, checked: { noun: 'group', expression: `group(${expression})` } };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const product = structure.kind === 'table' && onScreen && productVerdict(structure, onScreen, convention);
    if (product) return product;
    const what = structure.kind === 'tables' ? 'Two tables' : 'A table';
    return { verdict: `${what} on ${counted(sheetOf(structure).names.length, 'element')}. ${literal(error.message)}` };
  }
}

/** Whether an expression that came with a file builds exactly the tables that came with it. */
const agrees = (claimed: string, sheet: Sheet): boolean =>
  unlessRefused(() => expressionOf(sheetOf(evaluate(claimed))) === expressionOf(sheet)) ?? false;

/** How a file is read and what it holds, for the user to accept or overrule. */
export function previewFile({ input, choices, group, convention }: FileRequest): Preview {
  const reading = readFile(input, choices, group);
  if ('error' in reading)
    return {
      ...reading,
      collection: (Object.keys(COLLECTIONS) as Collection[]).find((name) => COLLECTIONS[name] === reading.error),
    };
  const { settings, notes, expression, claimed } = reading;
  try {
    const structure = evaluate(expression);
    const sheet = sheetOf(structure);
    const own = claimed !== undefined && agrees(claimed, sheet) ? claimed : undefined;
    // A file that says what it is has its tables in the right convention.
    const { verdict, checked } = verdictOn(structure, own ? 'right' : convention, own ? undefined : group);
    return {
      settings,
      notes,
      verdict,
      checked: checked && { ...checked, expression: own ?? checked.expression },
      unchecked: structure.kind === 'maps' ? undefined : checked ? expression : (own ?? expression),
      excerpts: excerpts(sheet),
    };
  } catch (error) {
    if (error instanceof Refusal) return { settings, notes, error: error.message };
    throw error;
  }
}
