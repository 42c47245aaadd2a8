import { abridge, type Abridged } from './abridge';

/** Lengths in ems along a line of boxes. */
const [PADDING, BETWEEN, DOTS] = [0.2, 0.5, 1.1];

export interface PlacedBox extends Abridged {
  middle: number;
  length: number;
}

/** One side of a map: its boxes in a line, which is centred on 0. */
export interface BoxLine {
  boxes: PlacedBox[];
  length: number;
  /** The places of the dots that stand for what is left out. */
  dots: number[];
  /** The place of an element, or of the dots that stand for it. */
  placeOf(x: number): number;
}

export interface Measures {
  /** The length that one element of a box takes. */
  pitch(box: number): number;
  /** The most elements of a box that are worth showing, if not all. */
  most?(box: number): number;
  /** The least length of a box, such as that of its name. */
  least(box: number): number;
}

const lengthOf = ({ box, elements, more }: Abridged, { pitch, least }: Measures): number =>
  Math.max(least(box), elements.length * pitch(box) + (more ? DOTS : 0) + 2 * PADDING);

/** Puts boxes in a line no longer than `room`, leaving out what has to go. */
export function lineOfBoxes(
  boxes: readonly (readonly number[])[],
  rank: (x: number) => number,
  measures: Measures,
  room: number,
): BoxLine {
  const total = (shown: Abridged[]): number =>
    shown.reduce((sum, box) => sum + lengthOf(box, measures) + BETWEEN, shown.length < boxes.length ? DOTS : -BETWEEN);
  const shown = abridge(boxes, rank, (some) => total(some) <= room, measures.most);
  const length = total(shown);
  const places = new Map<number, number>();
  const dots: number[] = [];
  let start = -length / 2;
  const placed = shown.map((box): PlacedBox => {
    const [own, pitch] = [lengthOf(box, measures), measures.pitch(box.box)];
    const middle = start + own / 2;
    const first = middle - (box.elements.length * pitch + (box.more ? DOTS : 0)) / 2;
    if (box.more) dots.push(first + box.elements.length * pitch + DOTS / 2);
    for (const x of boxes[box.box]) places.set(x, dots.at(-1)!);
    box.elements.forEach((x, i) => places.set(x, first + (i + 0.5) * pitch));
    start += own + BETWEEN;
    return { ...box, middle, length: own };
  });
  if (shown.length < boxes.length) dots.push(start + DOTS / 2);
  return { boxes: placed, length, dots, placeOf: (x) => places.get(x) ?? dots.at(-1)! };
}
