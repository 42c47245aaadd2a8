import { expect, expressionBox, open, reopen, test } from './support/app.js';
import { expectAccessible } from './support/axe.js';

const option = (page, name) => page.getByRole('listbox', { name: 'Suggestions' }).getByRole('option', { name }).first();

test('the box reads what people write, and asks where a name is ambiguous', async ({ page }) => {
  await open(page, 'SmallGroup(64,177)');
  await expect(page.locator('main')).toContainText('SmallGroup(64, 177)');
  const box = expressionBox(page);
  await box.fill('x^2 on \\mathbb{Z}_5');
  await box.press('Enter');
  await expect(box).toHaveValue('generated(Z_5, x^2)');
  await box.fill('Z8:Z2');
  await box.press('Enter');
  await page.getByRole('alert').getByRole('button', { name: 'SD₁₆' }).click();
  await expect(box).toHaveValue('semidirect(Z8, Z2, x -> 3x)');
});

test('a key leads to the box, which suggests structures, views, facts and terms', async ({ page }) => {
  await open(page, 'S3');
  const box = expressionBox(page);
  await page.keyboard.press('/');
  await expect(box).toBeFocused();
  await page.keyboard.type('nearfield 9');
  await expect(option(page, /Dickson.*near-field of order 9/)).toBeVisible();
  await box.press('ArrowDown');
  await expectAccessible(page, '.expression');
  await box.press('Enter');
  await expect(box).toHaveValue('dickson(3, 2)');

  await box.fill('radical');
  await expect(page.getByRole('group', { name: 'Glossary' })).toBeVisible();
  await box.press('Enter');
  await expect(page).toHaveURL(/view=radicals/);
  await expect(box).toHaveValue('dickson(3, 2)');

  await box.fill('is it commutative');
  await page.getByRole('group', { name: 'Facts' }).getByRole('option').first().click();
  await reopen(page);
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText(/Commutative\s*no/);

  await box.fill('I(quat');
  await expect(page.locator('.signature')).toContainText('inner automorphisms');
  await option(page, /order 8/).click();
  await expect(box).toHaveValue('I(Q8)');
});

test('the picker leads to the larger groups and to those made from another', async ({ page }) => {
  await open(page, 'Z8');
  const pick = async (list, ...names) => {
    await page.getByRole('button', { name: /^Group:/ }).click();
    await page.getByLabel('List', { exact: true }).selectOption(list);
    for (const name of names) await page.getByRole('dialog').getByRole('button', { name }).click();
  };
  await pick('Made from this group', /⋊ Z ?₂/, /^M ?₁₆/);
  await expect(expressionBox(page)).toHaveValue('semidirect(Z8, Z2, x -> 5x)');
  await pick('Order 96', /no\. 3$/);
  await expect(expressionBox(page)).toHaveValue('SmallGroup(96,3)');
});
