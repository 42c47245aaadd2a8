import * as v from 'valibot';
import { limitText, TEXT_LIMIT } from '../algebra/limits';
import { Refusal } from '../algebra/refusal';
import type { Choices } from '../formats/read/decisions';
import { plainText } from '../language/prose/prose';
import { ask } from '../questions/ask';
import type { Answer, Refused } from '../questions/question';
import { withFiles } from './files';
import { boundedLines } from './lines';

type Reply = Answer | Refused;

interface Replies {
  answers: Reply[];
  /** What was assumed or left out in reading a file. */
  notes?: string[];
}

async function replies(structure: string, questions: readonly string[], choices: Choices): Promise<Replies> {
  try {
    const { expression, notes } = await withFiles(structure, choices);
    // A spot points into the expression, which the user has not seen if it came from a file.
    const shown = (reply: Reply): Reply =>
      'error' in reply && reply.in === 'structure' && expression !== structure
        ? { ...reply, spot: undefined, in: undefined }
        : reply;
    return {
      answers: questions.map((question) => shown(ask(expression, question))),
      ...(notes.length > 0 && { notes }),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { answers: questions.map(() => ({ error: error.message })) };
  }
}

/** JSON with reasons as plain text, and typed arrays as lists. */
const toJson = (data: unknown): string =>
  JSON.stringify(data, (key, value: unknown) => {
    if (key === 'reason' && typeof value === 'string') return plainText(value);
    return ArrayBuffer.isView(value) ? Array.from(value as Uint16Array) : value;
  });

/** The part of the text around a spot, with a line of carets under the spot. */
function pointAt(text: string, { start, end }: { start: number; end: number }): string {
  const from = Math.max(0, start - 40);
  const shown = text.slice(from, start + 60).replace(/\s/g, ' ');
  return `\n  ${shown}\n  ${' '.repeat(start - from)}${'^'.repeat(Math.max(1, Math.min(end - start, 60)))}`;
}

function printForPerson(structure: string, question: string, reply: Reply): void {
  if ('error' in reply) {
    const pointer = reply.spot ? pointAt(reply.in === 'question' ? question : structure, reply.spot) : '';
    console.error(`${question}: ${reply.error}${pointer}`);
    return;
  }
  if ('file' in reply) return void process.stdout.write(String(reply.value));
  const certainty = 'certainty' in reply ? ` (${String(reply.certainty).replace('-', ' ')})` : '';
  console.log(`${question}: ${typeof reply.value === 'string' ? reply.value : toJson(reply.value)}${certainty}`);
  if (reply.reason) console.log(`  ${plainText(reply.reason)}`);
}

export async function askOnce(
  structure: string,
  questions: readonly string[],
  json: boolean,
  choices: Choices,
): Promise<void> {
  const { answers, notes } = await replies(structure, questions, choices);
  if (json) console.log(toJson({ answers, notes }));
  else {
    notes?.forEach((note) => console.error(`Note: ${note}`));
    answers.forEach((reply, i) => printForPerson(structure, questions[i], reply));
  }
  if (answers.some((reply) => 'error' in reply)) process.exitCode = 1;
}

const BatchLine = v.object({
  of: v.string(),
  ask: v.array(v.string()),
  read: v.optional(v.record(v.string(), v.string())),
});

async function answerLine(line: string | null, choices: Choices): Promise<Replies> {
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
  return replies(request.of, request.ask, { ...choices, ...request.read });
}

export async function askBatch(choices: Choices): Promise<void> {
  for await (const line of boundedLines(process.stdin))
    if (line?.trim() !== '') console.log(toJson(await answerLine(line && line.trim(), choices)));
}
