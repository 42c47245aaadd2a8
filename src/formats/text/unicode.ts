import { Refusal } from '../../algebra/refusal';

/** The text of one of the app's own files: UTF-16 if it has that byte-order mark, else UTF-8. No code page is guessed. */
export function unicodeText(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal(
      `This file is not valid ${encoding.toUpperCase()}. It may be cut short, or saved in another encoding; save it as UTF-8.`,
    );
  }
}
