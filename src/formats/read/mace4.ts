import { limitText, LIST_LIMIT } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { GENERATORS_MARK, NAMES_COMMENT } from '../marks';
import { algebraContents, type AlgebraOperation } from './algebra';
import type { Decisions } from './decisions';
import { STYLES } from './mace4-styles';
import type { Contents } from './operation';
import { LineCounter } from './rows';

const NO_MODEL = /^=+ Mace4 =+$/m;

export const isMace4 = (text: string): boolean =>
  STYLES.some(({ start }) => text.search(start) >= 0) || NO_MODEL.test(text.slice(0, 1000));

function namesIn(text: string): string[] | undefined {
  const list = new RegExp(`^${NAMES_COMMENT}(\\[.*)`, 'm').exec(text)?.[1];
  try {
    return list === undefined ? undefined : (JSON.parse(list) as unknown[]).map(String);
  } catch {
    throw new Refusal('The comment that names the elements is damaged. Mend it or remove it.');
  }
}

/** One model in any of Mace4's formats, out of as many as its output holds. */
export function mace4Contents(source: string, decisions: Decisions): Contents {
  const text = source.replaceAll('\u00a0', ' ');
  const style = STYLES.find(({ start }) => text.search(start) >= 0);
  if (!style)
    throw new Refusal(
      NO_MODEL.test(text)
        ? 'This output of Mace4 holds no model.'
        : 'A Mace4 model starts with “interpretation(” or “% Interpretation of size”, and this text has none.',
    );
  const models: RegExpExecArray[] = [];
  for (const model of text.matchAll(style.start))
    if (models.push(model) > LIST_LIMIT)
      throw new Refusal(`This file has more models than the limit of ${limitText(LIST_LIMIT)}.`);
  const chosen = decisions.pick(
    'model',
    models.map(([, size], i) => `Model ${i + 1}, of order ${size}`),
  );
  const [size, start] = [Number(models[chosen][1]), models[chosen].index];
  const model = text.slice(start, models[chosen + 1]?.index);
  const lines = new LineCounter(text);
  const operations: AlgebraOperation[] = [];
  for (const { at, ...operation } of style.operations(model, size, lines.at(start)))
    if (operations.push({ ...operation, place: lines.at(start + at) }) > LIST_LIMIT)
      throw new Refusal(`This model has more operations than the limit of ${limitText(LIST_LIMIT)}.`);
  return {
    ...algebraContents(size, operations, text.includes(`% ${GENERATORS_MARK}`), decisions),
    names: namesIn(source),
  };
}
