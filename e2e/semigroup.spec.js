import { expectAccessible } from './support/axe.js';
import { expect, expressionBox, fact, open, reopen, test } from './support/app.js';
import { more } from './support/tour.js';

const value = (page, label) => fact(page, label).locator('.fact-value');
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
const tiles = (page) => page.getByRole('group', { name: 'Translations on this page' }).getByRole('button');

test('a family is picked, and an element of its egg-box gives its index and period', async ({ page }) => {
  await open(page, 'S3');
  await page.getByLabel('Kind').selectOption('A family of semigroups');
  await expect(value(page, 'H-classes')).toHaveText('6');
  await page.getByLabel('Family', { exact: true }).selectOption('Monogenic');
  await page.getByRole('textbox', { name: 'Index' }).fill('4');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-d-class]')).toHaveCount(4);
  await page.getByRole('group', { name: 'Egg-box diagram' }).getByRole('button', { name: 'a²', exact: true }).click();
  await reopen(page);
  await expect(value(page, 'Index')).toHaveText('2');
  await expect(value(page, 'Period')).toHaveText('2');
  await expectAccessible(page);
});

test('transformations are edited by their values', async ({ page }) => {
  await open(page, 'S3');
  await page.getByLabel('Kind').selectOption('Transformations');
  await expect(value(page, 'Elements')).toHaveText('24');
  await page.getByRole('button', { name: 'f₂ at 0: 0' }).click();
  await page.getByRole('dialog').getByRole('button', { name: '1' }).click();
  await expect(expressionBox(page)).toHaveValue('transformations([1,2,0], [1,0,2])');
  await expect(value(page, 'Elements')).toHaveText('6');
});

test('the multiplication of a near-ring has egg-boxes, transposed in the left convention', async ({ page }) => {
  await open(page, 'M0(Z3)');
  await more(page, 'Green’s relations');
  await expect(value(page, 'R-classes')).toHaveText('4');
  await expect(value(page, 'L-classes')).toHaveText('5');
  await open(page, 'M0(Z3)', { view: 'egg-box', convention: 'left' });
  await expect(value(page, 'R-classes')).toHaveText('5');
});

test('the hull of a Brandt semigroup marks its inner pairs and opens as a semigroup', async ({ page }) => {
  await open(page, 'brandt(2)');
  await follow(page, 'Translational hull');
  await expect(tiles(page)).toHaveCount(7);
  await expect(tiles(page).filter({ hasText: 'inner' })).toHaveCount(5);
  await tiles(page).nth(4).click();
  const desk = page.viewportSize();
  await page.setViewportSize({ width: 390, height: 844 });
  await reopen(page);
  await expect(tiles(page).nth(4)).toBeInViewport();
  await page.setViewportSize(desk);
  await expect(
    page.getByRole('img', { name: /^Left translation: 0 ↦ 0, \(1,1\) ↦ \(1,1\), \(1,2\) ↦ \(1,2\)/ }),
  ).toBeVisible();
  await expect(page.getByText('This one is outer')).toBeVisible();
  await expect(value(page, 'S embeds in it')).toHaveText('yes');
  await expectAccessible(page);
  await page.getByRole('radio', { name: 'Right', exact: true }).check();
  await expect(tiles(page)).toHaveCount(9);
  await follow(page, 'Open the hull as a semigroup');
  await expect(page.getByRole('heading', { name: 'An inverse monoid' })).toBeVisible();
  await expect(value(page, 'Elements')).toHaveText('7');
});

test('the hull of a null semigroup is counted by factors, and paged', async ({ page }) => {
  await open(page, 'nullsemigroup(12)', { view: 'hull' });
  await expect(fact(page, 'Linked pairs')).toContainText('22 independent choices');
  await page.getByRole('button', { name: '24 digits' }).click();
  await expect(value(page, 'Linked pairs')).toContainText(String(12n ** 22n));
  await expect(fact(page, 'S embeds in it')).toContainText('0 and 1 give the same inner pair');
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(tiles(page).first()).toHaveText('11');
});

test('Smith’s search strikes out candidates and stores every pair', async ({ page }) => {
  await open(page, 'brandt(2)');
  await follow(page, 'Smith’s search');
  await page.getByRole('slider', { name: 'Step' }).fill('5');
  await reopen(page);
  await expect(page.locator('.player-says')).toContainText('cannot be');
  await expect(page.getByRole('region', { name: 'Candidates' }).locator('del')).toHaveCount(1);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Last step' }).click();
  await expect(page.getByText('7 pairs stored')).toBeVisible();
});

test('a table that is not associative is refused with the triple', async ({ page }) => {
  await open(page, 'operation({0..2}, a-b mod 3)', { view: 'hull' });
  await expect(page.getByRole('status')).toContainText('not associative, since (0·0)·1 = 2 but 0·(0·1) = 1');
  await follow(page, 'Show it in the workbench');
  await expect(page.getByRole('region', { name: 'Explanation' })).toContainText('(0·0)·1 = 0·1 = 2');
});
