import { expect, fact, inspector, open, reopen, test } from './support/app.js';
import { expectAccessible } from './support/axe.js';

const BUMPED = 'generated(Z8, x -> x, [0,0,0,0,2,2,2,2])';
const SHIFT_AND_SQUARE = 'generated(Z5, x -> x + 1, x -> x^2)';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();
const caption = (page) => page.locator('.reason figcaption');
const drawn = (page, selector) => page.locator(`.sketch ${selector}`);
const ends = (page) => page.locator('.stop:has(.box.bad) .chip');

test('the selected subgroup is split by two arrows, and an N-normal one folds into the quotient', async ({ page }) => {
  await open(page, BUMPED, { view: 'lattices', select: '0,4' });
  await page.getByRole('link', { name: 'See why it is not N-normal' }).click();
  await expect(caption(page)).toContainText('0 and 4 share the box H, but f₂(0) = 0 and f₂(4) = 2');
  await expect(drawn(page, '.line.bad')).toHaveCount(2);
  await expect(drawn(page, '.sources .box.bad')).toHaveCount(1);
  await expect(drawn(page, '.targets .box.bad')).toHaveCount(2);
  await button(page, '3 ↦ 0').click();
  await expect(caption(page)).toContainText('3 and 7 share the box 3 + H');

  await button(page, 'Add a generator of H').click();
  await page.getByRole('dialog').getByRole('button', { name: '2' }).click();
  await expect(caption(page)).toContainText('So H is N-normal');
  await button(page, 'Fold into the quotient').click();
  await expect(drawn(page, '.chip')).toHaveCount(0);
  await reopen(page);
  await expect(drawn(page, '.line')).toHaveCount(2);
  await expect(caption(page)).toContainText('f₂ sends 1 + H to H');
});

test('a sum and a composite appear point by point', async ({ page }) => {
  await open(page, SHIFT_AND_SQUARE, { view: 'generators', select: 2 });
  await choose(page, 'f + g');
  await expect(page.locator('.player-says')).toContainText('(f + g)(2) = f(2) + g(2) = 3 + 4 = 2');
  await expect(drawn(page, '.result .line')).toHaveCount(1);
  await choose(page, 'f ∘ g');
  await button(page, 'Work it out at 3').click();
  await reopen(page);
  await expect(page.locator('.player-says')).toContainText('f(g(3)) = f(4) = 0');
  await expect(drawn(page, '.result .line')).toHaveCount(4);
});

test('two routes end at two values', async ({ page }) => {
  await open(page, SHIFT_AND_SQUARE, { view: 'generators', f: 'f2', show: 'additive', select: '1,2' });
  await expect(ends(page)).toHaveText(['4', '0']);
  await choose(page, 'Distributive?');
  await expect(caption(page)).toContainText('this distributive law fails');
  await open(page, 'cyclic(0,1,2,1,4,4,2)', { view: 'properties', property: 'distributive', convention: 'left' });
  await expect(caption(page)).toContainText('(b + c)·a');
  await expect(ends(page)).toHaveCount(2);
});

test('a homomorphism has a kernel and an image, and another map is shown to be none', async ({ page }) => {
  await open(page, 'Z12', { view: 'morphisms' });
  const field = page.getByRole('textbox', { name: 'Try a map of your own' });
  await field.fill('x -> 3x');
  await field.press('Enter');
  await expect(caption(page)).toContainText('K = {0, 4, 8}');
  await button(page, '5 ↦ 3').click();
  await reopen(page);
  await expect(caption(page)).toContainText('1 + K goes to 3');
  await open(page, 'Zmod(12)', { view: 'morphisms', f: 'x -> 3x' });
  await expect(caption(page)).toContainText('does not respect products');
});

test('maps are laid over the Cayley graph', async ({ page }) => {
  await open(page, SHIFT_AND_SQUARE, { view: 'generators' });
  await choose(page, 'Cayley');
  await page.getByRole('checkbox', { name: 'f₂' }).click();
  await page.locator('.sketch').getByRole('button', { name: '3' }).click();
  await reopen(page);
  await expect(caption(page)).toContainText('3 + 1 = 4. In colour, f₁(3) = 4 and f₂(3) = 4');
  await expect(drawn(page, '.line.lit')).toHaveCount(2);
});

test('players start from the selection, and keep the answer back', async ({ page }) => {
  await open(page, 'generated(Z8, x -> 2x)', { view: 'orbits', select: 2 });
  await expect(page.locator('.player-says')).toContainText('For γ = 2');
  await expect(page.locator('.derivation tbody tr')).toHaveCount(1);
  await expect(inspector(page).locator('.element')).toHaveCount(0);
  await button(page, 'Skip to the answer').click();
  await expect(fact(page, 'Nγ').locator('.fact-value .element')).toHaveText(['0', '4']);

  await open(page, BUMPED, { view: 'n-normal', select: 4 });
  await choose(page, 'Closure');
  await expect(page.locator('.player-says')).toContainText('H starts as ⟨4⟩');
  await expect(page.locator('.hasse .mark')).toHaveCount(0);
  await button(page, 'Last step').click();
  await expect(page.locator('.hasse .mark')).toHaveText('closure');
});

test('on a phone and while presenting, each picture is in view with its sentence', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 740 });
  const pictures = [
    ['I(A4)', { view: 'n-normal', select: 1 }],
    ['I(S3)', { view: 'generators', show: 'sum' }],
    ['I(S3)', { view: 'generators', show: 'distributive', present: 1 }],
    ['I(D4)', { view: 'generators', show: 'cayley', present: 1 }],
    ['Z12', { view: 'morphisms', f: 'x -> 3x' }],
  ];
  for (const [of, params] of pictures) {
    await open(page, of, params);
    await expect(page.locator('.sketch[data-drawing]')).toBeInViewport({ ratio: 0.99 });
    await expect(page.locator('figcaption, .player-says')).toBeInViewport({ ratio: 0.99 });
    await expectAccessible(page, 'main');
  }
});
