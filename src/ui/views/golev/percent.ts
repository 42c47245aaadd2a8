/** A part of a whole in per cent, for numbers given by their digits. */
export const percent = (part: string, whole: string): number =>
  Number((BigInt(part) * 10n ** 8n) / BigInt(whole)) / 1e6;

/** The same in words that never round to nothing or to everything. */
export function percentText(part: string, whole: string): string {
  const share = percent(part, whole);
  return `${share < 0.01 ? '< 0.01' : share > 99.99 && part !== whole ? '> 99.99' : share.toFixed(2)}%`;
}
