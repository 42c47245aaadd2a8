import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { checkTextLimit } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';

/** Everything on screen: `of`, `view`, `convention` and whatever else the view needs. Defaults are left out. */
export type Screen = Readonly<Record<string, string | undefined>>;

export const LINK_VERSION = 1;

/** A value longer than this is written as `name.z=`: a checksum and its deflated UTF-8, in base64url. */
const LONGEST_READABLE = 800;
const PACKED = '.z';
/** Deflate expands at most about 1,000 times, so a slice this long cannot overshoot the limit by much. */
const SLICE = 2048;

const damaged = (cause: string): Refusal => new Refusal(`This link is damaged: ${cause}.`);

/** FNV-1a, as eight hexadecimal digits. */
export function checksum(bytes: Uint8Array): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/** The same long expression is written again at every click, so the last few stay packed. */
const packed = new Map<string, string>();

export function pack(text: string): string {
  if (!packed.has(text)) {
    const bytes = strToU8(text);
    const base64 = btoa(strFromU8(deflateSync(bytes, { level: bytes.length > 1e6 ? 1 : 6 }), true));
    if (packed.size >= 4) packed.delete(packed.keys().next().value!);
    packed.set(text, checksum(bytes) + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', ''));
  }
  return packed.get(text)!;
}

export function unpack(text: string, used = 0): string {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const inflate = new Inflate((chunk) => {
    checkTextLimit(used + (length += chunk.length), 'This link, once decompressed,');
    chunks.push(chunk);
  });
  try {
    const deflated = strToU8(atob(text.slice(8).replaceAll('-', '+').replaceAll('_', '/')), true);
    for (let at = 0; at < deflated.length; at += SLICE)
      inflate.push(deflated.subarray(at, at + SLICE), at + SLICE >= deflated.length);
  } catch (error) {
    throw error instanceof Refusal ? error : damaged('its compressed part is cut short or changed');
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  if (checksum(bytes) !== text.slice(0, 8)) throw damaged('its compressed part is cut short or changed');
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

/** Brackets are escaped because Moodle's link finder stops at them, and `*_~'` because chats and Markdown act on them. */
const escape = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'))
    .replace(/%(2C|3A|3B|2F)/g, decodeURIComponent)
    .replace(/[*_~']/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

/** Link finders take a last `)`, `.` or the like for punctuation of the sentence around the link. */
const endsSafely = (fragment: string): boolean => /[a-z\d]/i.test(fragment.slice(-1));

/** Whether a link finder would take this fragment whole. That holds for all that `writeLink` writes. */
export const survivesSending = (fragment: string): boolean =>
  endsSafely(fragment) && !/[^\w#&=%(),.:;/!+-]/.test(fragment);

/** The fragment of a link, with its `#`. */
export function writeLink(screen: Screen): string {
  const keys = new Set(['of', 'view', ...Object.keys(screen)]);
  const pairs = [...keys].flatMap((key) => {
    const value = screen[key];
    if (value === undefined) return [];
    return value.length > LONGEST_READABLE
      ? `${escape(key)}${PACKED}=${pack(value)}`
      : `${escape(key)}=${escape(value)}`;
  });
  const version = `v=${LINK_VERSION}`;
  const fragment = `#${[version, ...pairs].join('&')}`;
  // Every version of the app reads a second `v` as nothing, and the brackets stay readable and in pairs.
  return endsSafely(fragment) ? fragment : `${fragment}&${version}`;
}

function unescape(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw damaged('it has a % that starts no character');
  }
}

/** Reads a link or its fragment. It refuses one that is damaged, too large, or from a newer version. */
export function readLink(link: string): Screen {
  checkTextLimit(link.length, 'This link');
  const fragment = link.slice(link.indexOf('#') + 1);
  const parts = fragment.split('&').filter((part) => part !== '');
  const version = parts.find((part) => part.startsWith('v='))?.slice(2) ?? String(LINK_VERSION);
  if (!/^[1-9]\d*$/.test(version)) throw damaged('its version is not a number from 1 up');
  if (Number(version) > LINK_VERSION)
    throw new Refusal(
      `This link is from a newer version of Nearring Explorer (link format ${version.slice(0, 9)}). Reload the page to update, or open it where it was made.`,
    );
  const screen = new Map<string, string>();
  let used = 0;
  for (const part of parts) {
    const equals = part.indexOf('=');
    if (equals < 1) throw damaged(`“${part.slice(0, 40)}” is not of the form name=value`);
    const [key, written] = [unescape(part.slice(0, equals)), part.slice(equals + 1)];
    // Form encoding writes a space as + and ( as %28. Outside brackets an expression has no plus sign either.
    const spaced = fragment.includes('%28') || (key === 'of' && !written.includes('('));
    const value = key.endsWith(PACKED)
      ? unpack(written, used)
      : unescape(spaced ? written.replaceAll('+', ' ') : written);
    used += value.length;
    if (key !== 'v') screen.set(key.endsWith(PACKED) ? key.slice(0, -PACKED.length) : key, value);
  }
  return Object.fromEntries(screen);
}
