import { Unzip, UnzipInflate } from 'fflate';
import { checkTextLimit } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';

/** Deflate expands at most about 1,000 times, so a piece of this size overshoots the limit by little. */
const PIECE = 4096;
const DAMAGED = 'This workbook is damaged or cut short.';

/**
 * The text of the wanted files of an archive, by their paths in small letters. What they unpack to is counted as it
 * comes, since the sizes in an archive may lie.
 */
export function unpack(bytes: Uint8Array, isWanted: (path: string) => boolean): Map<string, string> {
  const parts = new Map<string, Uint8Array[]>();
  let [total, unfinished] = [0, 0];
  const archive = new Unzip((file) => {
    const path = file.name.replaceAll('\\', '/').replace(/^\//, '').replaceAll('%20', ' ').toLowerCase();
    if (!isWanted(path)) return;
    checkTextLimit(total + (file.originalSize ?? 0), 'Unpacked, this workbook');
    const pieces: Uint8Array[] = [];
    unfinished++;
    file.ondata = (error, data, last) => {
      if (error) throw error;
      checkTextLimit((total += data.length), 'Unpacked, this workbook');
      pieces.push(data);
      if (!last) return;
      parts.set(path, pieces);
      unfinished--;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += PIECE)
      archive.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(DAMAGED);
  }
  if (unfinished > 0) throw new Refusal(DAMAGED);
  const decoder = new TextDecoder();
  const textOf = (pieces: Uint8Array[]): string =>
    pieces.map((piece, i) => decoder.decode(piece, { stream: i < pieces.length - 1 })).join('');
  return new Map([...parts].map(([name, pieces]) => [name, textOf(pieces)]));
}
