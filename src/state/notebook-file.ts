import * as v from 'valibot';
import { limitText } from '../algebra/limits';
import { Refusal } from '../algebra/refusal';
import { checkJsonLimits, NOTEBOOK_FORMAT } from '../formats/text/json';

const NOTEBOOK_VERSION = 1;
const ENTRY_LIMIT = 10_000;

const EntrySchema = v.object({
  id: v.pipe(v.string(), v.nonEmpty(), v.maxLength(100)),
  name: v.string(),
  note: v.optional(v.string(), ''),
  /** The fragment of a link, which carries its own version. */
  link: v.string(),
  /** When it was first saved, or with a `kind` last changed, in ISO 8601. */
  saved: v.optional(v.string(), ''),
  /** Set for what saves itself as it is edited; see `shelf.ts`. An unknown kind leaves an ordinary entry. */
  kind: v.fallback(v.optional(v.picklist(['slides', 'assignment'])), undefined),
});

export type Entry = v.InferOutput<typeof EntrySchema>;

export interface Notebook {
  entries: Entry[];
  /** The text of entries that cannot be read. It travels with the file, so that it can be mended. */
  damaged: string[];
  /** The reader's progress in the course; see `progress.ts`. */
  course?: unknown;
}

export function asEntry(data: unknown): Entry | null {
  const result = v.safeParse(EntrySchema, data);
  return result.success ? result.output : null;
}

export function writeNotebook({ entries, damaged, course }: Notebook): string {
  const file = {
    format: NOTEBOOK_FORMAT,
    version: NOTEBOOK_VERSION,
    entries,
    ...(damaged.length > 0 && { damaged }),
    course,
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

const FileSchema = v.object({
  format: v.literal(NOTEBOOK_FORMAT),
  version: v.number(),
  entries: v.optional(v.unknown()),
  course: v.optional(v.unknown()),
  damaged: v.fallback(v.array(v.string()), []),
});

/** One bad entry does not spoil the others. */
export function readNotebook(text: string): Notebook {
  checkJsonLimits(text);
  let data: unknown;
  try {
    data = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    throw new Refusal(`This file is not JSON, or is cut short: ${(error as Error).message}`);
  }
  const file = v.safeParse(FileSchema, data);
  if (!file.success) throw new Refusal('This file is not a notebook of Nearring Explorer.');
  const { version, entries, damaged, course } = file.output;
  if (version > NOTEBOOK_VERSION)
    throw new Refusal(
      `This notebook is from a newer version of Nearring Explorer (format ${version}). Reload the page to update.`,
    );
  if (!Array.isArray(entries)) throw new Refusal('This notebook has no list of entries.');
  if (entries.length + damaged.length > ENTRY_LIMIT)
    throw new Refusal(`This notebook has more entries than the limit of ${limitText(ENTRY_LIMIT)}.`);
  const read = entries.map(asEntry);
  return {
    ...(course !== undefined && { course }),
    entries: read.filter((entry) => entry !== null),
    damaged: [...damaged, ...entries.filter((_, i) => !read[i]).map((entry) => JSON.stringify(entry))],
  };
}
