import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import AxeBuilder from '@axe-core/playwright';
import { expect, settled } from './app.js';

const besideBuilder = createRequire(import.meta.resolve('@axe-core/playwright'));
const SOURCE = readFileSync(besideBuilder.resolve('axe-core/axe.min.js'), 'utf8');

/**
 * What axe finds, a line for each rule. `narrow` may choose rules or a part of the page.
 *
 * Sending axe to a page takes longer than running it, and the builder would send it twice for each check and open a
 * second page. So a frame gets it once, and the builder gets an empty script.
 */
export async function violations(page, narrow = (axe) => axe) {
  for (const frame of page.frames()) if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(SOURCE);
  const axe = new AxeBuilder({ page, axeSource: ';' }).setLegacyMode().options({ resultTypes: ['violations'] });
  const found = await narrow(axe).analyze();
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`);
}

/** Checks the whole page, or the part that a selector names. */
export async function expectAccessible(page, part) {
  await settled(page);
  expect(await violations(page, (axe) => (part ? axe.include(part) : axe)), page.url().slice(0, 200)).toEqual([]);
}
