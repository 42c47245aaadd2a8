import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { expect, expressionBox, fact, inspector, open, reopen, settled, test } from './support/app.js';

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function expectAccessible(page) {
  await settled(page);
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await file.path(), 'utf8');
}

test('a table is told its label, which opens and can be cited', async ({ page }) => {
  await open(page, 'tables([[0,1,2],[1,2,0],[2,0,1]], [[0,1,2],[0,1,2],[0,1,2]])');
  await expect(page.getByRole('status', { name: 'What it is' })).toContainText('Its label is SmallNearRing(3,1,5).');
  await open(page, 'M0(Z3)');
  await fact(page, 'Label').getByRole('link', { name: 'SmallNearRing(9,2,235)' }).click();
  await button(page, 'Next class').click();
  await expect(expressionBox(page)).toHaveValue('SmallNearRing(9,2,236)');
  await button(page, 'cite').click();
  await expect(page.getByRole('textbox', { name: 'BibTeX' })).toHaveValue(/^@misc\{SmallNearRing-9-2-236,/);
  await expectAccessible(page);
  const cited = /http\S+/.exec(await page.getByRole('textbox', { name: 'Citation' }).inputValue())[0];
  await page.goto('about:blank');
  await page.goto(cited);
  await expect(expressionBox(page)).toHaveValue('SmallNearRing(9,2,236)');

  await page.getByRole('radio', { name: 'With identity' }).click();
  await expect(expressionBox(page)).toHaveValue('SmallUnitalNearRing(9,2,1)');
  await page.getByLabel('Additive group').selectOption('8,4');
  await expect(page.getByRole('alert')).toContainText('0 classes of near-rings with identity on Q₈');
});

test('a Ferrero pair lists its classes, and its design says how the blocks meet', async ({ page }) => {
  await open(page, 'planar(Z13, x -> 5x)', { view: 'design' });
  await expect(page.getByText('It gives 11 classes')).toBeVisible();
  await expect(fact(page, 'Circular')).toContainText('yes');
  await page.getByLabel('Number of representatives').selectOption('2');
  const classes = page.getByRole('group', { name: 'One of each class' }).getByRole('button');
  await expect(classes).toHaveCount(4);
  await classes.last().click();
  await page.getByRole('radio', { name: /with 0/ }).check();
  await reopen(page);
  await expect(classes.last()).toHaveAttribute('aria-pressed', 'true');
  await expect(fact(page, 'Circular')).toContainText('no');
  await expect(inspector(page)).toContainText('3 points with 8 blocks');
  expect(await downloaded(page, 'Matrix as CSV')).toMatch(/^([01](,[01]){38}\n){13}$/);
});
