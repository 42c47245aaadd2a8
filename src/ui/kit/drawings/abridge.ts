/** What is drawn of one box: some of its elements, and whether there are more. */
export interface Abridged {
  box: number;
  elements: number[];
  more: boolean;
}

/** The least `count` items by rank, and all of rank 0, in their old order. */
function best<Item>(items: readonly Item[], count: number, rank: (item: Item) => number): Item[] {
  const ranked = items.map((item) => ({ item, rank: rank(item) })).sort((a, b) => a.rank - b.rank);
  const kept = new Set(ranked.filter(({ rank }, i) => i < count || rank === 0).map(({ item }) => item));
  return items.filter((item) => kept.has(item));
}

/**
 * Leaves out elements, and then whole boxes, until the rest `fits`, as a book does with dots. Elements of rank 0 always
 * stay, and the others go in the order of their ranks, highest first.
 */
export function abridge(
  boxes: readonly (readonly number[])[],
  rank: (x: number) => number,
  fits: (shown: Abridged[]) => boolean,
  mostOf: (box: number) => number = () => Infinity,
): Abridged[] {
  const boxRanks = boxes.map((box) => Math.min(...box.map(rank)));
  const cut = (boxCount: number, each: number): Abridged[] =>
    best([...boxes.keys()], boxCount, (box) => boxRanks[box]).map((box) => {
      const elements = best(boxes[box], Math.min(each, mostOf(box)), rank);
      return { box, elements, more: elements.length < boxes[box].length };
    });
  // No room holds more than this many, which keeps the search short.
  const most = 64;
  let [boxCount, each] = [boxes.length, Math.max(...boxes.map(({ length }) => length))].map((n) => Math.min(n, most));
  for (;;) {
    const shown = cut(boxCount, each);
    if (fits(shown) || boxCount + each <= 2) return shown;
    if (each > 2 && (each > 4 || boxCount <= 6)) each--;
    else if (boxCount > 1) boxCount--;
    else each--;
  }
}
