/** A word with or without a sign, cycles or a tuple: what a list can hold without quotes. */
const BARE = /^(−?\p{L}[\p{L}\p{N}]*|(\([\p{L}\p{N} ,]*\))+)$/u;

/** A map as a list of its values by name, as an expression reads it. A name such as "3" is quoted unless it is element 3. */
export function writeValues(values: readonly number[], names: readonly string[]): string {
  const written = values.map((x) =>
    names[x] === String(x) || BARE.test(names[x]) ? names[x] : JSON.stringify(names[x]),
  );
  return `[${written.join(written.every((text) => /^\d+$/.test(text)) ? ',' : ', ')}]`;
}
