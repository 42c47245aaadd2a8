import type { Offer } from '../../algebra/refusal';
import type { Source } from '../text/source';

/** What a name may mean. With more than one meaning it is ambiguous. */
export type Meanings = string | Offer[];

export const CHOICE_LIMIT = 8;

/** The one meaning of a part of an expression, or a refusal that offers the whole expression with each meaning. */
export function settle(source: Source, meanings: Meanings): string {
  if (typeof meanings === 'string') return meanings;
  if (meanings.length === 1) return meanings[0].expression;
  const shown = meanings.slice(0, CHOICE_LIMIT);
  const ways = shown.map(({ label, expression }) => (label === expression ? label : `${expression} for ${label}`));
  const { whole, start, end } = source;
  return source.refuse(
    `${source.quoted} has more than one meaning. Write ${ways.join('; or ')}.${shown.length < meanings.length ? ' There are more.' : ''}`,
    {
      choices: shown.map(({ label, expression }) => ({
        label,
        expression: whole.slice(0, start) + expression + whole.slice(end),
      })),
    },
  );
}
