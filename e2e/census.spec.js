import { expect, expressionBox, fact, inspector, link, open, reopen, test } from './support/app.js';
import { expectAccessible } from './support/axe.js';

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
const cards = (page) => page.getByRole('list', { name: 'Classes' }).getByRole('link');
const main = (page) => page.locator('main');

test('the gallery filters by property and identity, and an entry opens by its label', async ({ page }) => {
  await open(page, 'D4');
  await page.getByRole('link', { name: 'Near-rings on it', exact: true }).click();
  await expect(main(page)).toContainText('1,447 classes of near-rings on D₄, from 9,308 multiplications.');
  await button(page, 'with identity: yes, 7').click();
  await expect(cards(page)).toHaveCount(7);
  await button(page, 'Clear the filters').click();

  const law = inspector(page).getByRole('textbox');
  await law.fill('x*y = ');
  await law.press('Enter');
  await expect(inspector(page).getByRole('alert')).toBeVisible();
  await law.fill('x*y = y*x');
  await law.press('Enter');
  await expect(button(page, 'commutative: no, 0')).toBeVisible();
  await expect(cards(page)).toHaveCount(12);
  await button(page, 'the sentence: no, 1,435').click();
  await button(page, 'Next page').click();
  const entry = await cards(page).first().getAttribute('href');
  const id = await cards(page)
    .first()
    .getByText(/^\(8,3,\d+\)$/)
    .textContent();
  await reopen(page);
  await expect(main(page)).toContainText('1,435 pass the filters');
  await expect(cards(page).first()).toHaveAttribute('href', entry);
  await cards(page).first().click();
  await expect(expressionBox(page)).toHaveValue(`SmallNearRing${id}`);
});

test('a search too large to finish shows what it has, also once stopped', async ({ page }) => {
  await page.goto(link('Z2^4', { view: 'census' }));
  await expect(cards(page)).toHaveCount(30, { timeout: 20_000 });
  await button(page, 'Stop').click();
  await expect(main(page)).toContainText('Stopped before it finished');
  await expect(main(page).getByText('partial', { exact: true })).toBeVisible();
  await expect(cards(page)).toHaveCount(30);
  await expect(main(page)).toContainText(/At least [\d,]+ class/);
  await button(page, 'Go on').click();
  await expect(button(page, 'Stop')).toBeVisible();
  await page.getByRole('radio', { name: 'With identity' }).check();
  await expect(main(page)).toContainText('2,798 classes of near-rings with identity on Z₂⁴, from', { timeout: 20_000 });
  await expect(main(page).getByText('partial', { exact: true })).toHaveCount(0);
});

test('the smallest near-field that is no ring has nine elements', async ({ page }) => {
  await open(page);
  await page.getByRole('link', { name: 'Find me an example' }).click();
  await button(page, 'near-field: yes').click();
  await button(page, 'ring: no').click();
  await reopen(page);
  await expect(main(page)).toContainText('It has 9 elements');
  await page.getByRole('link', { name: 'All like it on this group' }).click();
  await expect(cards(page)).toHaveCount(1);
});

test('two near-rings get an isomorphism or an invariant that differs', async ({ page }) => {
  await open(page, 'Zmod(6)', { view: 'isomorphism' });
  await expect(page.getByRole('table', { name: 'Multiplication in the canonical form' })).toBeAttached();
  await page.getByRole('link', { name: 'Compare the near-ring with it' }).click();
  await expect(fact(page, 'Isomorphic')).toContainText('yes');
  const other = main(page).getByRole('textbox');
  await other.fill('Zmod(2) x Zmod(3)');
  await other.press('Enter');
  await expect(inspector(page)).toContainText('1 ↦ (1,1)');
  await other.fill('cyclic(0,1,1,1,1,1)');
  await other.press('Enter');
  await reopen(page);
  await expect(fact(page, 'Isomorphic')).toContainText(
    'pairs with product zero is 15 in the first and 11 in the second',
  );
  await other.fill('S3');
  await other.press('Enter');
  await expect(main(page).getByRole('alert')).toContainText('Expected a near-ring');
});

test('the views of the census pass the accessibility checks', async ({ page }) => {
  for (const [of, params] of [
    ['S3', { view: 'census', with: 'zero-symmetric' }],
    ['Z4', { view: 'golev', algorithm: 3, step: 12 }],
    ['Z9', { view: 'listing' }],
    ['Z9', { view: 'images' }],
    ['', { view: 'counts' }],
    ['', { view: 'pi' }],
    ['', { view: 'find', with: 'distributive', without: 'ring' }],
    ['GF(4)', { view: 'isomorphism', other: 'Zmod(4)' }],
  ]) {
    await open(page, of, params);
    await expectAccessible(page);
  }
});

test('the total comes without listing, and the gallery lists more on request', async ({ page }) => {
  await page.goto(link('Q16', { view: 'census' }));
  await expect(main(page)).toContainText('8,512,420 classes of near-rings on Q₁₆, from 268,492,824 multiplications.');
  await expect(main(page)).toContainText(/So far [\d,]+ are listed/);
  await button(page, 'List more').click();
  await expect(page).toHaveURL(/listed=1/);
});

test('the local classes split by their group of units', async ({ page }) => {
  await open(page, 'Z3^3', { view: 'census', scope: 'unital' });
  await page.getByRole('radio', { name: 'Local' }).check();
  await expect(main(page)).toContainText('13 classes of local near-rings on Z₃³, from');
  await button(page, 'Split by the group of units').click();
  await reopen(page);
  await expect(cards(page)).toHaveCount(13);
  const rows = page.getByRole('table', { name: 'Classes by their group of units' }).getByRole('row');
  await expect(rows).toHaveText([/Classes/, 'S₃ × Z₃183', 'Z₃ ⋊ S₃184', 'Z₆ × Z₃185', 'Z₂₆261']);
  await expectAccessible(page);
  await rows.getByRole('link', { name: 'Z₂₆' }).click();
  await expect(expressionBox(page)).toHaveValue('SmallGroup(26,2)');
});
