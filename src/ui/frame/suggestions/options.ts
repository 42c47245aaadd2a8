import { literal, type Prose } from '../../../language/prose/prose';
import type { AnswerTo } from '../../../questions/registry';
import type { QuickFact } from '../../../questions/suggestions';
import type { WellKnown } from '../../../questions/suggestions/well-known';
import type { Screen } from '../../../state/screen';
import { findable, ranked } from '../../kit/suggestions/ranking';
import type { Findable } from '../../kit/suggestions/suggestion';

export type FormSummary = AnswerTo<'expression-forms'>['value'][number];

/** A line of the list. It opens a structure, leads to a screen, shows a fact, or puts a text in the box to go on with. */
export interface Option extends Findable {
  heading: string;
  hint?: Prose;
  expression?: string;
  to?: Screen;
  fact?: string;
  draft?: string;
}

export const structureOption = (entry: WellKnown): Option => ({
  ...findable(entry),
  heading: entry.kind === 'group' ? 'Groups' : 'Rings and near-fields',
  title: `$${literal(entry.title)}$`,
  hint: `${entry.kind} of order ${entry.order.toLocaleString('en')}`,
});

export const formOption = ({ name, takes, summary, example }: FormSummary): Option => ({
  heading: 'Ways to build',
  title: literal(takes ? `${name}(${takes})` : name),
  names: [name],
  words: summary,
  hint: literal(summary.replaceAll('`', '').replace(/\. .*/, '')),
  draft: example,
});

export const factOption = ({ label, question, summary }: QuickFact): Option => ({
  heading: 'Facts',
  title: label,
  hint: literal(summary.replace(/\. .*/, '')),
  fact: question,
});

/** The call that the text ends in: its form, the parameter being written, and where that argument starts. */
export function openCall(
  text: string,
  forms: readonly FormSummary[],
): { form: FormSummary; parameter: string; start: number; isLast: boolean; depth: number } | undefined {
  const open: { at: number; commas: number; start: number }[] = [];
  for (const { 0: sign, index } of text.matchAll(/[()[\]{},]/g))
    if ('([{'.includes(sign)) open.push({ at: index, commas: 0, start: index + 1 });
    else if (sign !== ',') open.pop();
    else if (open.length > 0) Object.assign(open.at(-1)!, { commas: open.at(-1)!.commas + 1, start: index + 1 });
  const call = open.at(-1);
  const name = call && /([\w-]+)\s*$/.exec(text.slice(0, call.at))?.[1].replaceAll('_', '').toLowerCase();
  // A5 is a group and A(G) a near-ring.
  const form = forms.findLast((known) => known.name.toLowerCase() === name);
  if (!call || !form) return undefined;
  const parameters = form.takes.split(', ').filter((parameter) => parameter !== '…');
  const parameter = parameters[Math.min(call.commas, parameters.length - 1)];
  return { form, parameter, start: call.start, isLast: call.commas >= parameters.length - 1, depth: open.length };
}

const MOST = 9;
const MOST_UNDER_HEADING = 4;

/** "Not normal" finds what explains "normal", but no structure, which would be the opposite of what was asked for. */
export function fitting(options: readonly Option[], text: string): { item: Option; fit: number }[] {
  const found = ranked(options, text);
  const affirmed = text.replace(/\b(not\s+|non[\s-]+)(?=\S)/i, '');
  if (found.length > 0 || affirmed === text) return found;
  return ranked(options, affirmed).filter(({ item }) => !item.expression && !item.draft);
}

/** The options that fit best, gathered under their headings. No heading crowds out the others. */
export function best(options: readonly Option[], text: string): Option[] {
  const headings = new Map<string, Option[]>();
  const found = fitting(options, text).map(({ item }) => item);
  for (const option of found) if (!headings.get(option.heading)?.push(option)) headings.set(option.heading, [option]);
  const share = Math.max(2, Math.min(headings.size > 1 ? MOST_UNDER_HEADING : MOST, Math.ceil(MOST / headings.size)));
  return [...headings.values()].flatMap((list) => list.slice(0, share)).slice(0, MOST + 1);
}

/** Structures for the argument being written, each as the text that it would make. */
export function completions(
  text: string,
  call: NonNullable<ReturnType<typeof openCall>>,
  structures: readonly Option[],
): Option[] {
  const isGroup = call.parameter === 'G' || (call.parameter === 'H' && !call.isLast);
  if (!isGroup && !/^[NR]$/.test(call.parameter)) return [];
  const before = text.slice(0, call.start) + (text[call.start - 1] === ',' ? ' ' : '');
  const suited = structures.filter(({ heading }) => (heading === 'Groups') === isGroup);
  return best(suited, text.slice(call.start)).map(({ expression, ...option }) => {
    const made = before + expression + (call.isLast ? ')' : ', ');
    return call.isLast && call.depth === 1 ? { ...option, expression: made } : { ...option, draft: made };
  });
}
