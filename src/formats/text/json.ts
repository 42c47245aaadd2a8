import { checkTextLimit, ELEMENT_LIMIT, limitText, NESTING_LIMIT } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';

export const NOTEBOOK_FORMAT = 'nearring-explorer/notebook';

/** Room for two tables of 1,024 elements and as many maps. */
const VALUE_LIMIT = 3_200_000;

/** Refuses JSON that is too large or too deep before it is parsed, since parsing cannot be stopped. */
export function checkJsonLimits(text: string): void {
  checkTextLimit(text.length, 'This file');
  let [depth, values, inString] = [0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const c = text[i];
    if (c === '"') inString = !inString;
    else if (inString) i += Number(c === '\\');
    else if (c === ',') values++;
    else if (c === ']' || c === '}') depth--;
    else if (c === '[' || c === '{') {
      values += 10;
      if (++depth > NESTING_LIMIT)
        throw new Refusal(`This JSON is nested deeper than the limit of ${limitText(NESTING_LIMIT)}.`);
    }
  }
  if (values > VALUE_LIMIT)
    throw new Refusal(`This JSON has more values than tables at the limit of ${limitText(ELEMENT_LIMIT)} elements.`);
}
