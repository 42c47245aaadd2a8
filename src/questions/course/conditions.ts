import { Refusal } from '../../algebra/refusal';
import type { Condition, Shape } from '../../formats/course/exercise';
import type { Convention } from '../../language/prose/wording';
import { Source } from '../../language/text/source';
import type { Answer, Refused } from '../question';
import { isWritten, shapeLike, written } from './values';

/** Answers any question of the registry. */
export type Engine = (of: string, question: string, convention: Convention) => Answer | Refused;

export type Found = Answer & { as: Shape; cells?: number[][] };

/** The value of a term without variables, which `holds` works out on the way to comparing it with an element. */
function termValue(engine: Engine, of: string, term: string): Found {
  const { value, witness } = find(engine, { of, ask: `holds(${JSON.stringify(`${term} = #0`)})` });
  return { value: value ? 0 : (witness as { left: number }).left, as: 'element' };
}

function answerTo(engine: Engine, of: string, ask: string): Answer & { as?: Shape } {
  const term = /^value\(\s*"?(.*?)"?\s*\)$/s.exec(ask)?.[1];
  if (term) return termValue(engine, of, term);
  const reply = engine(of, ask, 'right');
  if ('error' in reply) throw new Refusal(reply.error, { witness: reply.witness });
  return reply;
}

/** Asks in the right convention, as all expressions of a chapter are written. `field` is a path such as `witness.0`. */
export function find(engine: Engine, { of, ask, field }: Pick<Condition, 'of' | 'ask' | 'field'>): Found {
  if (!of || !ask) throw new Refusal('A question needs both “of” and “ask”.');
  const answer = answerTo(engine, of, ask);
  if (!field) return { ...answer, as: answer.as ?? shapeLike(answer.value) };
  let value: unknown = answer;
  for (const key of field.split('.')) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key))
      throw new Refusal(`The answer to ${ask} has no field “${field}”.`);
    value = (value as Record<string, unknown>)[key];
  }
  return { ...answer, value, as: shapeLike(value) };
}

/** The engine's reason in the reader's convention. An identity would change its meaning there, so it is not asked again. */
export function reasonFor(engine: Engine, { of, ask }: Condition, found: Found, convention: Convention): string {
  if (convention === 'right' || !of || !ask || !found.reason || ask.includes('"')) return found.reason ?? '';
  const reply = engine(of, ask, convention);
  return ('reason' in reply && reply.reason) || '';
}

function atHand(text: string): unknown {
  try {
    return text === 'yes' || text === 'no'
      ? text === 'yes'
      : JSON.parse(text.replaceAll('{', '[').replaceAll('}', ']'));
  } catch {
    return text;
  }
}

/** Tests a condition whose variables have been filled in. */
export function test(engine: Engine, condition: Condition): { holds: boolean; found: Found } {
  const { of, value: given, is, isnt, least, most, has, lacks, within } = condition;
  const found = given === undefined ? find(engine, condition) : { value: atHand(given), as: shapeLike(atHand(given)) };
  const { value } = found;
  const equals = (text: string): boolean => isWritten(value, Source.of(text), of);
  const members = (): unknown[] => {
    if (!Array.isArray(value)) throw new Refusal(`Expected a list but the value is ${written(value).slice(0, 40)}.`);
    return value;
  };
  const includes = (text: string): boolean => members().some((item) => isWritten(item, Source.of(text), of));
  const size = (): number => (Array.isArray(value) ? value.length : value === null ? NaN : Number(value));
  const among = (item: unknown): boolean =>
    (Source.of(within!).inside('[{')?.split() ?? []).some((allowed) => isWritten(item, allowed, of));
  const verdicts = [
    is && equals(is),
    isnt && !equals(isnt),
    least && size() >= Number(least),
    most && size() <= Number(most),
    has && includes(has),
    lacks && !includes(lacks),
    within && (Array.isArray(value) ? value : [value]).every(among),
  ].filter((verdict) => typeof verdict === 'boolean');
  return { holds: verdicts.length > 0 ? verdicts.every(Boolean) : value === true, found };
}
