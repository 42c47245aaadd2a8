import * as v from 'valibot';
import { limitText, TEXT_LIMIT } from '../algebra/limits';
import { Refusal } from '../algebra/refusal';
import type { Choices } from '../formats/read/decisions';
import { plainText } from '../language/prose/prose';
import { plain } from '../library/plain';
import { withFiles } from './files';
import { boundedLines } from './lines';
import { print, write } from './output';
import { progressText } from './progress';
import { answerer, type Reply, type Running } from './work';

export interface Settings extends Running {
  choices: Choices;
}

interface Replies {
  answers: Reply[];
  /** What was assumed or left out in reading a file. */
  notes?: string[];
}

async function replies(structure: string, questions: readonly string[], settings: Settings): Promise<Replies> {
  const answer = answerer(settings);
  try {
    const { expression, notes } = await withFiles(structure, settings.choices);
    // A spot points into the expression, which the user has not seen if it came from a file.
    const shown = (reply: Reply): Reply =>
      'error' in reply && reply.in === 'structure' && expression !== structure
        ? { ...reply, spot: undefined, in: undefined }
        : reply;
    const answers: Reply[] = [];
    for (const question of questions) answers.push(shown(await answer(expression, question)));
    return { answers, ...(notes.length > 0 && { notes }) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { answers: questions.map(() => ({ error: error.message })) };
  }
}

const toJson = (data: unknown): string => JSON.stringify(plain(data));

/** The part of the text around a spot, with a line of carets under the spot. */
function pointAt(text: string, { start, end }: { start: number; end: number }): string {
  const from = Math.max(0, start - 40);
  const shown = text.slice(from, start + 60).replace(/\s/g, ' ');
  return `\n  ${shown}\n  ${' '.repeat(start - from)}${'^'.repeat(Math.max(1, Math.min(end - start, 60)))}`;
}

function printForPerson(structure: string, question: string, reply: Reply): void {
  const reached = reply.progress ? ` ${progressText(reply.progress)}` : '';
  if ('error' in reply) {
    if (reply.partial) return print(`${question}: no answer yet (partial)\n  ${reply.error}${reached}`);
    const pointer = reply.spot ? pointAt(reply.in === 'question' ? question : structure, reply.spot) : '';
    console.error(`${question}: ${reply.error}${pointer}`);
    return;
  }
  if ('warning' in reply) console.error(`Note: ${String(reply.warning)}`);
  if ('file' in reply) return write(String(reply.value));
  const marks = [
    ...(reply.partial ? ['partial'] : []),
    ...('part' in reply ? [`share ${String(reply.part)}`] : []),
    ...('certainty' in reply ? [String(reply.certainty).replace('-', ' ')] : []),
  ];
  const value = typeof reply.value === 'string' ? reply.value : toJson(reply.value);
  print(`${question}: ${value}${marks.length > 0 ? ` (${marks.join(', ')})` : ''}`);
  if (reply.reason) print(`  ${plainText(reply.reason)}`);
}

export async function askOnce(
  structure: string,
  questions: readonly string[],
  json: boolean,
  settings: Settings,
): Promise<void> {
  const { answers, notes } = await replies(structure, questions, settings);
  if (answers.some((reply) => 'error' in reply && !reply.partial)) process.exitCode = 1;
  else if (answers.some((reply) => reply.partial)) process.exitCode = 3;
  if (json) return print(toJson({ answers, notes }));
  notes?.forEach((note) => console.error(`Note: ${note}`));
  answers.forEach((reply, i) => printForPerson(structure, questions[i], reply));
}

const BatchLine = v.object({
  of: v.string(),
  ask: v.array(v.string()),
  read: v.optional(v.record(v.string(), v.string())),
});

async function answerLine(line: string | null, settings: Settings): Promise<Replies> {
  if (line === null)
    return { answers: [{ error: `This line is larger than the limit of ${limitText(TEXT_LIMIT, 'bytes')}.` }] };
  let request: v.InferOutput<typeof BatchLine>;
  try {
    request = v.parse(BatchLine, JSON.parse(line));
  } catch (error) {
    return {
      answers: [{ error: `Expected a line such as {"of": "S3", "ask": ["order"]}. ${(error as Error).message}` }],
    };
  }
  if (/@"?-"?\s*(?:$|[,)])/.test(request.of))
    return { answers: request.ask.map(() => ({ error: 'Standard input holds the batch, so @- cannot read it.' })) };
  return replies(request.of, request.ask, { ...settings, choices: { ...settings.choices, ...request.read } });
}

export async function askBatch(settings: Settings): Promise<void> {
  for await (const line of boundedLines(process.stdin))
    if (line?.trim() !== '') print(toJson(await answerLine(line && line.trim(), settings)));
}
