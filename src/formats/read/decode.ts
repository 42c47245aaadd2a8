import { Refusal } from '../../algebra/refusal';
import type { Decisions } from './decisions';

const ENCODINGS = [
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16'],
  ['utf-16be', 'UTF-16, big-endian'],
  ['windows-1252', 'Windows-1252 (Western)'],
  ['windows-1250', 'Windows-1250 (Central European)'],
  ['windows-1251', 'Windows-1251 (Cyrillic)'],
  ['windows-1253', 'Windows-1253 (Greek)'],
  ['macintosh', 'Mac Roman'],
] as const;

type Encoding = (typeof ENCODINGS)[number][0];

const PICTURE = 'This is a picture, not a text file. Copy the table as text, or type it.';

/** Files that people try, by their first bytes. */
const UNREADABLE: [signature: number[], message: string][] = [
  [[0xd0, 0xcf, 0x11, 0xe0], 'This is an old or password-protected Office file. Save it as .xlsx or CSV.'],
  [[0x25, 0x50, 0x44, 0x46], 'This is a PDF. Copy the table out of it and paste it.'],
  [[0x89, 0x50, 0x4e, 0x47], PICTURE],
  [[0xff, 0xd8, 0xff], PICTURE],
  [[0x1f, 0x8b], 'This file is compressed with gzip. Unpack it first.'],
  [[0xff, 0xfe, 0, 0], 'This text is in UTF-32. Save it as UTF-8.'],
];

export const startsWith = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, i) => bytes[i] === byte);

function decoded(bytes: Uint8Array, encoding: Encoding): string | null {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Unless it is streaming, Node 20 reads Windows-1252 as Latin-1, which loses € and š.
    return decoder.decode(bytes, { stream: encoding === 'windows-1252' }) + decoder.decode();
  } catch {
    return null;
  }
}

/** UTF-16 by its byte-order mark or, without one, by the zero halves of its separators and digits. */
function wideEncoding(bytes: Uint8Array): Encoding | null {
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  const start = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map((half) => start.filter((byte, i) => byte === 0 && i % 2 === half).length);
  return Math.abs(even - odd) <= start.length / 6 ? null : odd > even ? 'utf-16le' : 'utf-16be';
}

function declaredEncoding(bytes: Uint8Array): Encoding | undefined {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[1];
  const name = declared?.toLowerCase().replace('iso-8859-1', 'windows-1252');
  return ENCODINGS.find(([encoding]) => encoding === name && encoding.startsWith('windows'))?.[0];
}

export function decode(bytes: Uint8Array, decisions: Decisions): string {
  for (const [signature, message] of UNREADABLE) if (startsWith(bytes, signature)) throw new Refusal(message);
  const marked = wideEncoding(bytes) ?? declaredEncoding(bytes);
  const utf8 = marked ? null : decoded(bytes, 'utf-8');
  const guess = marked ?? (utf8 === null ? 'windows-1252' : 'utf-8');
  const encoding = decisions.decide('encoding', 'Encoding', ENCODINGS, guess);
  const text = encoding === 'utf-8' && !marked ? utf8 : decoded(bytes, encoding);
  if (text === null) throw new Refusal(`This file is not valid ${encoding.toUpperCase()}. It may be cut short.`);
  if (text.includes('\0')) throw new Refusal('This is not a text file or a workbook.');
  if (!marked && !decisions.choices.encoding && utf8 === null)
    decisions.note('The file is not UTF-8, so it was read as Windows-1252. Check the letters in its labels.');
  return text;
}

/** The text with one kind of line end, and without what a copy from a chat, a web page or a terminal adds. */
export const tidy = (text: string): string =>
  text
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    // eslint-disable-next-line no-control-regex -- colour codes of a terminal, and the end mark of DOS
    .replace(/[\ufeff\u200b\x1a]|\x1b\[[\d;]{0,12}m/g, '')
    .replace(/^(?:```|~~~)[\w+-]*[ \t]*$/gm, '');
