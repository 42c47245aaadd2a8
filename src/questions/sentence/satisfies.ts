import { unlessTooLong } from '../../algebra/identity/term';
import { limitText, ELEMENT_LIMIT } from '../../algebra/limits';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { evaluator } from '../../algebra/sentence/evaluate';
import type { Formula, Sentence } from '../../algebra/sentence/formula';
import { normalForm } from '../../algebra/sentence/normal-form';
import { weakest, wholeOf, type Certainty, type Whole } from '../../algebra/structure/whole';
import { commutativityFailure } from '../../algebra/table/laws';
import type { Pair } from '../../algebra/table/table';
import { isGivenLeft } from '../../language/expression/given-side';
import { asNearRing, type Structure } from '../../language/expression/structure';
import type { Signature } from '../../language/identity/identity';
import type { Prose } from '../../language/prose/prose';
import { readQuoted } from '../identity/quoted';
import type { Answer, Context } from '../question';
import { untabulated } from '../untabulated/any-size';
import { decide } from '../untabulated/properties';
import { Explanation, type Working } from './explanation';
import { isBuiltIn, phraseOf, STEP_LIMIT, tooLong, vocabularyOf, type Vocabulary } from './vocabulary';

export interface SatisfiesAnswer extends Answer<boolean | null> {
  certainty: Certainty | 'undecided';
  /** The values chosen for the variables that settle it: elements, and maps as their lists of values. */
  witness?: Working['assignment'];
  /** The reason, line by line. */
  lines: Prose[];
  /** The cells of the multiplication table that the reason reads. */
  cells?: Pair[];
}

const answered = (value: boolean | null, lines: Prose[], certainty: Certainty = 'proved'): SatisfiesAnswer => ({
  value,
  certainty: value === null ? 'undecided' : certainty,
  reason: lines.join(' '),
  lines,
});

function byTables(nearRing: NearRing, sentence: Sentence, vocabulary: Vocabulary, { say }: Context): SatisfiesAnswer {
  const value = unlessTooLong(() => evaluator(sentence, nearRing.group, vocabulary)(nearRing));
  if (value === null) return answered(null, [tooLong(STEP_LIMIT)]);
  const explanation = new Explanation(sentence, nearRing, vocabulary, say);
  vocabulary.meter.reset();
  const { working } = explanation;
  if (unlessTooLong(() => explanation.follow(sentence.formula, value)) === null)
    working.lines.push('The search for the rest of the reason was too long.');
  const values = Object.values(working.assignment);
  return {
    ...answered(value, working.lines),
    ...(values.length > 0 && {
      witness: working.assignment,
      lit: [...new Set(values.filter((x) => typeof x === 'number'))],
    }),
    cells: [...new Map(working.cells.map((cell) => [String(cell), cell])).values()],
  };
}

const NO_TABLES = `Equations are decided from tables, and this near-ring is past the limit of ${limitText(ELEMENT_LIMIT)} elements for those. A plain identity can still be checked by itself.`;

/** Without tables only properties are decided. The connectives make of them what they can. */
function byProperties(whole: Whole, sentence: Sentence, vocabulary: Vocabulary, context: Context): SatisfiesAnswer {
  const lines = new Set<Prose>();
  const known = new Map<string, boolean | null>();
  let certainty: Certainty = 'proved';
  function property(name: string): boolean | null {
    if (!isBuiltIn(name)) return truth(vocabulary.named.get(name)!.formula);
    const verdict = decide(name, whole, context);
    if (verdict.certainty !== 'undecided') certainty = weakest(certainty, verdict.certainty);
    const claim = verdict.value === null ? 'Whether it is' : verdict.value ? 'It is' : 'It is not';
    lines.add(`${claim} ${phraseOf(name)}${verdict.value === null ? ' is undecided' : ''}.`);
    return verdict.value;
  }
  const denied = (value: boolean | null): boolean | null => (value === null ? null : !value);
  function truth(formula: Formula): boolean | null {
    if (formula.kind === 'property') {
      if (!known.has(formula.name)) known.set(formula.name, property(formula.name));
      return known.get(formula.name)!;
    }
    if (formula.kind === 'not') return denied(truth(formula.of));
    if (!('parts' in formula)) return (lines.add(NO_TABLES), null);
    const values = formula.parts.map(truth);
    if (formula.kind === 'iff') return values.includes(null) ? null : values[0] === values[1];
    if (formula.kind === 'implies') values[0] = denied(values[0]);
    const decisive = formula.kind !== 'and';
    return values.includes(decisive) ? decisive : values.includes(null) ? null : !decisive;
  }
  const value = truth(normalForm(sentence.slots, sentence.formula));
  return answered(
    value,
    [...lines].filter((line) => value === null || line !== NO_TABLES),
    certainty,
  );
}

/** What # may name in a sentence about this structure. */
export const constantsOf = (structure: Structure): Signature['names'] =>
  untabulated(structure) ? { refusal: NO_TABLES } : asNearRing(structure).group.names;

export function satisfies(structure: Structure, context: Context): SatisfiesAnswer {
  const vocabulary = vocabularyOf(context, context.args[1]);
  const sentence = readQuoted(context.args[0], (text) => vocabulary.read(text, constantsOf(structure)));
  const maps = untabulated(structure);
  if (maps) return byProperties(wholeOf(maps, context.progress), sentence, vocabulary, context);
  const nearRing = asNearRing(structure);
  const answer = byTables(nearRing, sentence, vocabulary, context);
  // The products of the sentence may not be those of the table as it was typed.
  const left = isGivenLeft(structure);
  const isTransposed = (left || structure.kind === 'tables') && left !== vocabulary.reversed;
  if (!isTransposed || commutativityFailure(nearRing.times) === null) return answer;
  const note = `Read as a ${context.say.convention} near-ring, the multiplication table is transposed.`;
  return { ...answer, reason: `${note} ${answer.reason}`, lines: [note, ...answer.lines] };
}
