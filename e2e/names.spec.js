import { expect, inspector, open, reopen, test } from './support/app.js';

const card = (page) => page.getByRole('tooltip', { name: 'Arrows' });
const arrowsOf = (page, name) => card(page).getByRole('img', { name: `Arrows of ${name}:` });

test('a member shows its arrows when it is pointed at or has the focus', async ({ page }) => {
  await open(page, 'P(Z4)', { view: 'properties', property: 'commutative' });
  await inspector(page)
    .locator('[data-maps]', { hasText: /^x ↦ 3x \+ 1$/ })
    .first()
    .hover();
  await expect(arrowsOf(page, 'x ↦ 3x + 1')).toHaveAttribute('aria-label', /0 ↦ 1, 1 ↦ 0, 2 ↦ 3, 3 ↦ 2$/);
  await page.keyboard.press('Escape');
  await expect(card(page)).toHaveCount(0);

  await open(page, 'I(D4)', { view: 'table', set: 'near-ring', members: '0,1' });
  await inspector(page).locator('.element').first().focus();
  await expect(arrowsOf(page, '0')).toBeVisible();
  await page.keyboard.press('ArrowRight');
  await expect(card(page).getByRole('img')).toHaveAttribute('aria-label', /^Arrows of .*(id|f)/);
});

test('a cell shows the arrows of its factors and their product, in the order of the convention', async ({ page }) => {
  for (const [convention, product] of [
    ['right', 'x ↦ 1'],
    ['left', '0'],
  ]) {
    await open(page, 'M(Z2)', { view: 'table', set: 'near-ring', convention });
    await page.getByRole('application', { name: /^Multiplication/ }).focus();
    for (let i = 0; i < 4; i++) await page.keyboard.press('ArrowDown');
    await expect(page.locator('.readout').last()).toContainText(`(x ↦ 1) · 0 = ${product}`);
    await expect(arrowsOf(page, 'x ↦ 1')).toBeVisible();
    await page.goto('about:blank');
  }
});

test('ideals are labelled by what they are, and otherwise by terms', async ({ page }) => {
  await open(page, 'E(D4)', { view: 'ideals' });
  const nodes = page.locator('[data-node]');
  await expect(nodes.locator('.known')).toHaveText(['J2', '(⟨r²⟩ : Γ)', 'Ann⟨r²⟩', 'N']);
  await expect(nodes.nth(1).locator('.generators')).toHaveText(/^⟨f.*, f.*⟩$/);
  await nodes.nth(4).click();
  await expect(inspector(page)).toContainText('the members that are zero on that subgroup');
  await expect(card(page)).toBeVisible();
});

test('a generator is written with the names of elements', async ({ page }) => {
  await open(page, 'generated(D4, [0,2,0,2,4,6,4,6])', { view: 'generators' });
  await expect(page.getByRole('textbox', { name: 'Formula of f₁' })).toHaveValue('[e, r², e, r², s, r²s, s, r²s]');
});

test('a group is written as usual on request, and says so while it is added', async ({ page }) => {
  await open(page, 'D4', { view: 'table', select: '4' });
  await expect(page.locator('.readout')).toContainText('written additively: r + s means the product r·s');
  await page.getByText('As usual', { exact: true }).click();
  await reopen(page);
  await expect(page.getByRole('application', { name: /^Multiplication in D₄/ })).toBeVisible();
  await expect(inspector(page)).toContainText('but not r−1·s·r = r²s');
  await expect(inspector(page)).toContainText('4 cosets gH');
  await open(page, 'E(D4)', { view: 'table', written: 'usual' });
  await expect(page.locator('.readout')).toContainText('written additively');
});
