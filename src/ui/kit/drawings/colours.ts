type Rgb = readonly [number, number, number];

/** Paul Tol's "light" scheme, which people with colour blindness can tell apart and which carries dark text. */
const SCHEME: Rgb[] = [
  [119, 170, 221],
  [238, 136, 102],
  [238, 221, 136],
  [68, 187, 153],
  [255, 170, 187],
  [153, 221, 255],
  [187, 204, 51],
];
/** The same colours from cool to warm. */
const RAMP = [0, 5, 3, 6, 2, 1, 4].map((i) => SCHEME[i]);
const NEUTRAL: Rgb = [232, 230, 224];
const WHITE: Rgb = [255, 255, 255];

/** The colour of text on any element's colour, in both themes. */
export const ELEMENT_INK = '#1d1b18';

/** The ring round a marked cell, with its halo. Elements keep their colours in the dark theme, and so does this. */
export const [ELEMENT_RING, ELEMENT_HALO] = ['#24508f', '#ffffff'];

const mix = (a: Rgb, b: Rgb, share: number): Rgb =>
  a.map((value, i) => Math.round(value + (b[i] - value) * share)) as unknown as Rgb;

/** The colour of element x of a set of this size. It depends on nothing else, so it is the same in every view. */
export function elementRgb(x: number, size: number): Rgb {
  if (x === 0) return NEUTRAL;
  if (size <= SCHEME.length + 1) return mix(SCHEME[x - 1], WHITE, 0.25);
  const place = ((x - 1) / (size - 2)) * (RAMP.length - 1);
  const below = Math.min(Math.floor(place), RAMP.length - 2);
  // Neighbours on the ramp differ in lightness too.
  return mix(mix(RAMP[below], RAMP[below + 1], place - below), WHITE, x % 2 === 1 ? 0.15 : 0.5);
}

export const elementColour = (x: number, size: number): string => `rgb(${elementRgb(x, size).join(' ')})`;
