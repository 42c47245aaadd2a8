import { checkTextLimit } from '../../../algebra/limits';
import { unicodeText } from '../../../formats/text/unicode';

/** A file, or text that was pasted or typed. */
export type Input = File | string;

/** The text, or the bytes of the file. A file past the limit is refused before it is loaded. */
export async function contentOf(input: Input): Promise<Uint8Array | string> {
  if (typeof input === 'string') checkTextLimit(input.length, 'This text');
  else checkTextLimit(input.size, 'This file');
  return typeof input === 'string' ? input : new Uint8Array(await input.arrayBuffer());
}

/** For the app's notebooks and decks. */
export async function textOf(input: Input): Promise<string> {
  const content = await contentOf(input);
  return typeof content === 'string' ? content : unicodeText(content);
}
