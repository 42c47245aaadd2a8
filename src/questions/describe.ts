import { labelsOf } from '../algebra/labels';
import { unlessRefused } from '../algebra/refusal';
import type { Table } from '../algebra/table/table';
import { formulaOf } from '../language/formula/map-writing';
import { asNGroup, type Structure, type UncheckedTable } from '../language/expression/structure';
import { groupSign, isUsuallyMultiplied } from './group/notation';
import { question } from './question';
import { anyGroup, anything, elementNames, namedGenerators } from './subjects';
import type { Sign } from './table/operation';

export interface GroupDescription {
  expression: string;
  title: string;
  zero: number;
  generators: readonly number[];
  /** The sign that it is written with, and whether books would write a product. */
  sign: Sign;
  usuallyMultiplied: boolean;
}

/** What the frame of the app needs to know of a structure before any view asks more. */
export interface Description {
  expression: string;
  kind: Structure['kind'];
  title: string;
  form: string;
  args: readonly string[];
  /** Whether the first argument is its group. */
  namesGroup: boolean;
  /** What readers call the elements that pictures show: those of Γ for a near-ring of maps. */
  names: readonly string[];
  /** Whether terms such as f₁ + id stand for maps here, which `named-maps` gives. */
  namesMaps: boolean;
  /** The group itself, Γ or (N, +). Null for tables that do not turn out to be a group or a near-ring. */
  group: GroupDescription | null;
  /** The maps by which generators of the near-ring act on that group. */
  maps: number[][];
  /** For a near-ring of maps, a formula for each of those that has a simple one. */
  formulas: (string | null)[];
  /** For a near-ring that acts on itself, the element that each of those maps multiplies by. */
  multipliers: readonly number[] | null;
}

function describe(structure: Structure, sign: Sign): Description {
  const { expression, kind, title, form, args, namesGroup = false } = structure;
  const group = unlessRefused(() => anyGroup.view(structure));
  const acts = group !== null && kind !== 'group' && kind !== 'table';
  const groupTitle = kind === 'maps' ? structure.groupTitle : acts ? '(N, +)' : title;
  return {
    expression,
    kind,
    title,
    form,
    args,
    namesGroup,
    names: labelsOf(elementNames(structure)),
    namesMaps: namedGenerators(structure) !== undefined,
    group: group && {
      expression: acts ? `gamma(${expression})` : expression,
      title: groupTitle,
      zero: group.zero,
      generators: group.generators(),
      sign,
      usuallyMultiplied: isUsuallyMultiplied(group),
    },
    maps: acts ? asNGroup(structure).maps.map((map) => Array.from(map)) : [],
    formulas: kind === 'maps' ? structure.nearRing.maps.map((map) => formulaOf(structure.nearRing.group, map)) : [],
    multipliers: acts && kind !== 'maps' ? (group.order > 1 ? group.generators() : [group.zero]) : null,
  };
}

/** The operations of a structure as written: that of Γ for a near-ring of maps. */
function operations(structure: Structure): { plus: Table | UncheckedTable; times?: Table | UncheckedTable } {
  switch (structure.kind) {
    case 'group':
      return { plus: structure.group.table };
    case 'maps':
      return { plus: structure.nearRing.group.table };
    case 'near-ring':
      return { plus: structure.nearRing.group.table, times: structure.nearRing.times };
    case 'table':
      return { plus: structure.table };
    case 'tables':
      return { plus: structure.plus, times: structure.times };
  }
}

export const describeQuestions = [
  {
    describe: question({
      of: anything,
      internal: true,
      summary: 'Its kind, title, element names and generators',
      answer: (structure, context) => ({ value: describe(structure, groupSign(context)) }),
    }),
    operations: question({
      of: anything,
      internal: true,
      summary: 'Its tables as typed arrays',
      answer: (structure) => ({ value: operations(structure) }),
    }),
    'element-names': question({
      of: anything,
      summary: 'The names of the elements, in order; for a near-ring of maps, those of Γ',
      answer: (structure) => ({ value: elementNames(structure) }),
    }),
    'element-labels': question({
      of: anything,
      summary: 'The same as the app shows them: a member of a tabulated near-ring of maps is a term or a formula',
      answer: (structure) => ({ value: labelsOf(elementNames(structure)) }),
    }),
  },
] as const;
