import { plainText } from '../language/prose/prose';

export type Plain<Data> = Data extends ArrayBufferView
  ? number[]
  : Data extends object
    ? { -readonly [Key in keyof Data]: Plain<Data[Key]> }
    : Data;

/** An answer as programs get it: reasons are plain text, typed arrays are lists, and no field is undefined. */
export function plain(data: unknown): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(plain);
  if (ArrayBuffer.isView(data)) return Array.from(data as Uint16Array);
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(data))
    if (value !== undefined)
      copy[key] = key === 'reason' && typeof value === 'string' ? plainText(value) : plain(value);
  return copy;
}
