import { Refusal, unlessRefused } from '../../algebra/refusal';
import { formulaOf } from '../formula/map-writing';
import { listed, literal, plainText, type Prose } from '../prose/prose';
import { Wording, type Convention } from '../prose/wording';
import { asNGroup, type Structure } from './structure';

/** A longer formula than this says less than the first values do. */
const LONGEST_FORMULA = 60;

function meaning(structure: Structure, index: number, say: Wording): Prose {
  const { group, maps } = asNGroup(structure);
  if (structure.kind !== 'maps') return `x ↦ ${say.times(say.operand(group.generators()[index] ?? group.zero), 'x')}`;
  const { form, args } = structure;
  const typed = form === 'generated' && args.length === maps.length + 1 ? args[index + 1] : '';
  const formula = /^\w+\s*(->|↦)/.test(typed) ? typed : formulaOf(group, maps[index]);
  if (!formula || formula.length > LONGEST_FORMULA) return `[${say.set([...maps[index]]).slice(1, -1)}]`;
  return literal(formula.replace(/\s*(->|↦)\s*/, ' ↦ ').replaceAll('-', '−')).replace(/\\\^(\d+)/g, '^{$1}');
}

/** A sentence, with a space before it, that says what the generators named in a text stand for. Empty if it names none. */
export function legendOf(text: string, structure: Structure, convention: Convention): Prose {
  const words = new Set(text.match(/\p{L}[₁-₉][₀-₉]*/gu));
  const nGroup = words.size > 0 && structure.kind !== 'group' && unlessRefused(() => asNGroup(structure));
  if (!nGroup) return '';
  const say = new Wording(nGroup.group.names, convention);
  const named = [...nGroup.maps.keys()].filter((i) => words.has(say.map(i)) && !say.names.includes(say.map(i)));
  const clauses = named.map((i) => `$${say.map(i)}$ is $${meaning(structure, i, say)}$`);
  return named.length > 0 ? ` Here ${listed(clauses)}.` : '';
}

/** Does the work. A refusal that names generators of the structure gets their legend. */
export function withLegend<Result>(structure: Structure, convention: Convention, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) error.message += plainText(legendOf(error.message, structure, convention));
    throw error;
  }
}
