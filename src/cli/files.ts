import { createReadStream } from 'node:fs';
import { checkTextLimit } from '../algebra/limits';
import { Refusal, unlessRefused } from '../algebra/refusal';
import { readFile, type Reading } from '../formats/read';
import type { Choices } from '../formats/read/decisions';
import { evaluate } from '../language/expression/evaluate';
import { isReadAsLeft } from '../language/expression/structure';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Stops at the limit, since a pipe or a device has no size to ask for. `-` is standard input. */
async function bytesOf(path: string): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let length = 0;
  try {
    for await (const piece of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      checkTextLimit((length += (piece as Buffer).length), 'This file');
      pieces.push(piece as Buffer);
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Refusal(`Cannot read “${path}”: ${CAUSES[code] ?? message}.`);
  }
  return Buffer.concat(pieces);
}

/** How to settle on the command line what the file leaves open. */
function hint({ settings }: Reading): string {
  const open = settings.find(({ value }) => value === null);
  if (!open) return '';
  const shown = open.options.slice(0, 8).map(({ value, label }) => `${value} (${label})`);
  return ` Add --read ${open.key}=…, with ${shown.join(', ')}${open.options.length > 8 ? ', …' : ''}.`;
}

const READ_AS_LEFT =
  'This is a left near-ring. Questions about it as a near-ring are answered of the right near-ring with the transposed multiplication, so left and right ideals change places.';

function holdsLeftNearRing(expression: string): boolean {
  if (!/^(?:named\()?tables\(/.test(expression)) return false;
  return unlessRefused(() => isReadAsLeft(evaluate(expression))) ?? false;
}

/** The options `--read KEY=VALUE`. */
export function readChoices(options: readonly string[] = []): Choices {
  return Object.fromEntries(
    options.map((option) => {
      const [, key, value] = /^(\w+)=(.+)$/s.exec(option) ?? [];
      if (!key) throw new Error(`Expected --read KEY=VALUE, such as --read headers=none, but found “${option}”.`);
      return [key, value];
    }),
  );
}

/**
 * The expression with each `@path` replaced by what that file holds, and the notes on how the files were read. A path
 * inside an expression, as in `I(@d4.csv)`, ends at a comma or bracket unless it is in double quotes.
 */
export async function withFiles(structure: string, choices: Choices): Promise<{ expression: string; notes: string[] }> {
  checkTextLimit(structure.length, 'This text');
  const notes: string[] = [];
  const load = async (path: string): Promise<string> => {
    const reading = readFile(await bytesOf(path.replace(/^"(.*)"$/s, '$1')), choices);
    if ('error' in reading) throw new Refusal(reading.error + hint(reading));
    const unused = Object.keys(choices).filter((key) => !reading.settings.some((setting) => setting.key === key));
    notes.push(...reading.notes, ...unused.map((key) => `This file has no setting “${key}”.`));
    if (holdsLeftNearRing(reading.expression)) notes.push(READ_AS_LEFT);
    return reading.expression;
  };
  if (structure.trimStart().startsWith('@')) return { expression: await load(structure.trim().slice(1)), notes };
  if (!structure.includes('@')) return { expression: structure, notes };
  let [expression, from] = ['', 0];
  for (const { 0: text, 1: path, index } of structure.matchAll(
    /\\.|(?<=[(,]\s{0,9})@("[^"]*"|[^,()]+)|"(?:[^"\\]|\\.){0,9999}"/g,
  )) {
    if (path === undefined) continue;
    expression += structure.slice(from, index) + (await load(path.trim()));
    checkTextLimit(expression.length, 'With its files, this expression');
    from = index + text.length;
  }
  return { expression: expression + structure.slice(from), notes };
}
