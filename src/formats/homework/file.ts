import { strToU8 } from 'fflate';
import type * as v from 'valibot';
import { limitText } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { validated } from '../course/exercise';
import { checksum } from '../link/link';
import { checkJsonLimits } from '../text/json';

/** One of the app's kinds of JSON file. */
export interface FileKind<Schema> {
  format: string;
  version: number;
  /** As in "This hand-in is damaged". */
  noun: string;
  /** In characters. */
  longest: number;
  schema: Schema;
}

/** Reads a file of that kind, or refuses with the cause. */
export function readOwnFile<Schema extends v.GenericSchema>(
  { format, version, noun, longest, schema }: FileKind<Schema>,
  text: string,
): v.InferOutput<Schema> {
  if (text.length > longest)
    throw new Refusal(`This ${noun} is longer than the limit of ${limitText(longest)} characters.`);
  checkJsonLimits(text);
  let data: { format?: unknown; version?: unknown } | null;
  try {
    data = JSON.parse(text.trim()) as typeof data;
  } catch {
    throw new Refusal(text.includes(format) ? `This ${noun} is damaged or cut short.` : `This is no ${noun}.`);
  }
  if (data?.format !== format) throw new Refusal(`This is no ${noun}: its “format” is not “${format}”.`);
  if (typeof data.version === 'number' && data.version > version)
    throw new Refusal(`This ${noun} is from a newer version of Nearring Explorer. Reload the page to update.`);
  try {
    return validated(schema, data);
  } catch (error) {
    throw new Refusal(`This ${noun} cannot be used. ${(error as Error).message}`);
  }
}

/** Eight hexadecimal digits that tell texts apart. They prove nothing about who wrote them. */
export const digest = (text: string): string => checksum(strToU8(text));

/** A title or a person's name as part of a file's name. */
export const fileName = (...words: string[]): string =>
  words
    .join(' ')
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 80) || 'homework';
