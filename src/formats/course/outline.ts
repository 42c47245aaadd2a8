// What can be told of a chapter without reading its Markdown.

/** `course/03-orbits.md` is chapter 3, and `orbits` in links. */
export function placeOf(path: string): { number: number; name: string } {
  const [, number, name] = /(?:(\d+)-)?([^/\\]*)\.md$/.exec(path)!;
  return { number: Number(number ?? 0), name };
}

export interface Outline {
  title: string;
  summary: string;
  /** The ids of its exercises. */
  exercises: string[];
}

export const outlineOf = (source: string): Outline => ({
  title: /^# +(.*)/m.exec(source)?.[1].trim() ?? '',
  summary: /^::chapter\[(.*)\]/m.exec(source)?.[1] ?? '',
  exercises: [...source.matchAll(/^:{3,}exercise(?:\[.*?\])?\{(?:.*?\s)??#([a-z\d-]+)/gm)].map(([, id]) => id),
});

/** Tells a chapter from a table. Headings alone count only in a Markdown file, since comments start with # too. */
export const isChapter = (text: string, fileName = ''): boolean =>
  /^(::chapter|::figure|:::[a-z]+)[[{\s]/m.test(text) ||
  (/\.(md|markdown)$/i.test(fileName) &&
    /^\ufeff?\s*# \S/.test(text) &&
    /^## \S/m.test(text) &&
    !/^\s*\||gap>/m.test(text));
