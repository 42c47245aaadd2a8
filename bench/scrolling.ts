import type { Page } from '@playwright/test';

const FRAMES = 240;

/** The census table of every near-ring to order 15. */
export const LONG_TABLE = { of: 'D6', view: 'census', show: 'table', groups: '1-15' };

/**
 * Scrolls that table by so many pixels in each frame, and gives the time that 95 in 100 frames keep within, which
 * at 60 frames a second is at best 17 ms. It fails if a frame leaves the middle of the table without a row.
 */
export async function slowFrame(page: Page, link: string, pixels: number): Promise<number> {
  await page.goto(link);
  await page.getByText(/^[\d,]+ classes of near-rings on 28 groups/).waitFor({ timeout: 300_000 });
  const times = await page.getByRole('region', { name: 'Rows of the table' }).evaluate(
    async (box, [frames, step]) => {
      const { left, top, height } = box.getBoundingClientRect();
      const frame = (): Promise<number> => new Promise(requestAnimationFrame);
      const lengths: number[] = [];
      for (let before = await frame(); lengths.length < frames;) {
        if (!document.elementFromPoint(left + 20, top + height / 2)?.closest('[aria-rowindex]'))
          throw new Error(`Frame ${lengths.length} shows no row.`);
        box.scrollTop += step;
        const now = await frame();
        lengths.push(now - before);
        before = now;
      }
      return lengths;
    },
    [FRAMES, pixels],
  );
  return times.sort((a, b) => a - b)[Math.floor(0.95 * FRAMES)];
}
