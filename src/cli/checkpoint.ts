import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import * as v from 'valibot';
import { Refusal } from '../algebra/refusal';
import type { Share } from '../questions/shares';

const FORMAT = 'nearring-explorer-checkpoint';

/** Branches are numbered by the order of a search. A release that changes any such order raises this. */
const VERSION = 1;

const Saved = v.object({
  format: v.literal(FORMAT),
  version: v.number(),
  counts: v.record(
    v.string(),
    v.pipe(
      v.array(
        v.object({
          tallies: v.record(v.string(), v.pipe(v.string(), v.regex(/^\d+$/))),
          next: v.nullable(v.pipe(v.number(), v.safeInteger(), v.minValue(0))),
        }),
      ),
      v.minLength(1),
    ),
  ),
});

/** How far each count has come: one share for each of its threads, under a key of structure, job and part. */
export type Checkpoint = Map<string, Share[]>;

/** The checkpoint in a file, or an empty one if there is no such file yet. */
export function readCheckpoint(path: string | undefined): Checkpoint {
  if (path === undefined || !existsSync(path)) return new Map();
  let saved: v.InferOutput<typeof Saved>;
  try {
    saved = v.parse(Saved, JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    throw new Refusal(`${path} is not a checkpoint of a count. It is left as it is; name another file.`);
  }
  if (saved.version !== VERSION)
    throw new Refusal(
      `${path} is from a release that searches in another order. Go on with that release, or name another file.`,
    );
  return new Map(Object.entries(saved.counts));
}

/** Replaces the file in one step, so that a run which is killed leaves the last whole checkpoint. */
export function writeCheckpoint(path: string, checkpoint: Checkpoint): void {
  const text = JSON.stringify({ format: FORMAT, version: VERSION, counts: Object.fromEntries(checkpoint) });
  writeFileSync(`${path}.new`, `${text}\n`);
  renameSync(`${path}.new`, path);
}
