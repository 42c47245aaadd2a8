import AxeBuilder from '@axe-core/playwright';
import { expect, expressionBox, inspector, link, open, reopen, settled, test } from './support/app.js';

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
const main = (page) => page.locator('main');
const verdict = (page) => page.getByRole('region', { name: 'Verdict' });
const SEARCH = { timeout: 30_000 };

async function type(page, label, text) {
  await page.getByRole('textbox', { name: label }).fill(text);
  await page.keyboard.press('Enter');
}

async function expectAccessible(page) {
  await settled(page);
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

const overflow = (page) => main(page).evaluate((element) => element.scrollWidth - element.clientWidth);

test('a sentence is typeset, refuted in the table, and named for every list of properties', async ({ page }) => {
  await open(page, 'Zmod(4)', { view: 'identities' });
  await type(page, 'Identity', 'ring and comutative');
  await expect(page.getByRole('alert').locator('mark')).toHaveText('comutative');
  await page.getByRole('textbox', { name: 'Identity' }).fill('\\forall a \\exists x: a = x \\cdot a^2');
  await expect(page.getByRole('group', { name: 'Typeset identity' })).toContainText('∀a ∃x: a = xa2');
  await page.keyboard.press('Enter');
  await expect(verdict(page)).toContainText(/Fails.*Take a = 2.*No choice of x/);
  await expect(page.getByRole('table', { name: 'Multiplication' })).toBeAttached();
  await expectAccessible(page);

  await button(page, 'Name this sentence').click();
  await type(page, 'Its name', 'ring');
  await expect(page.getByRole('alert')).toContainText('called “ring” already');
  await type(page, 'Its name', 'square divides');
  await page.getByRole('link', { name: 'Overview' }).click();
  await page.getByRole('link', { name: 'square-divides' }).click();
  await reopen(page);
  await expect(inspector(page)).toContainText('Take a = 2');

  await expressionBox(page).fill('Z6');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Near-rings on it', exact: true }).click();
  await button(page, /^square-divides: yes, \d/).click();
  await button(page, 'Regularity, division').click();
  await expect(button(page, 'strongly regular: no, 0')).toBeVisible();
  await button(page, 'Forget square-divides').click();
  await expect(page).not.toHaveURL(/named=/);
  // On Z6, zero is the only quasiregular element of the ring Z6, but not of the ring with zero products.
  await page.getByRole('combobox', { name: /^Sentences about/ }).selectOption({ label: 'only zero is quasiregular' });
  await expect(page.getByRole('group', { name: 'Typeset sentence' })).toContainText('x is quasiregular ⇒ x = 0');
  await expect(button(page, /^the sentence: yes, [1-9]/)).toBeVisible();
  await expect(button(page, /^the sentence: no, [1-9]/)).toBeVisible();
});

test('a conjecture gets its smallest counterexample by label, in either convention', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, '', { view: 'find' });
  await button(page, 'zero-symmetric: yes').click();
  await type(page, 'A conclusion', 'x*(y + z) = x*y + x*z');
  await reopen(page);
  await expect(main(page)).toContainText('The smallest counterexample');
  await expectAccessible(page);
  expect(await overflow(page)).toBe(0);
  await page.getByRole('link', { name: /^SmallNearRing\(3,1,\d\)$/ }).click();
  await expect(expressionBox(page)).toHaveValue(/^SmallNearRing\(3, ?1,/);
  await open(page, '', { view: 'find', then: '(x + y)*z = x*z + y*z', convention: 'left' });
  await expect(main(page)).toContainText('It has 2 elements');
  await open(page, '', { view: 'find', with: 'with-derivation', then: 'commutative' });
  await expect(main(page)).toContainText(/Why it meets the hypotheses.*derivation.*Why the conclusion fails/, SEARCH);
});

test('a conjecture that holds says how far, and which hypotheses it needs', async ({ page }) => {
  await page.goto(link('', { view: 'find', with: 'with-identity,boolean', then: 'ring' }));
  await expect(main(page)).toContainText('evidence and no proof', SEARCH);
  await expect(page.getByRole('row', { name: /with identity of orders 2 to 31/ })).toContainText(/4$/);
  const needed = page.getByRole('list', { name: 'Hypotheses' }).getByRole('listitem');
  await expect(needed).toHaveText([/Needed.*SmallNearRing\(2,1,\d\)/, /Needed.*SmallNearRing\(4,2,\d+\)/]);
  await expectAccessible(page);
  await button(page, 'abelian: no').click();
  await expect(page.getByRole('alert')).toContainText('No near-ring that was tried meets the hypotheses', SEARCH);
  await expect(needed.first()).toContainText('Needed', SEARCH);
});

test('a search that is stopped is undecided', async ({ page }) => {
  await page.goto(link('', { view: 'find', then: '(a + b + c + e + g)*z = a*z + b*z + c*z + e*z + g*z' }));
  await expect(main(page)).toContainText('every near-ring of orders 2 to', SEARCH);
  await button(page, 'Stop').click();
  await expect(page.getByRole('heading', { name: 'Undecided' })).toBeVisible();
  await expect(main(page)).toContainText('every near-ring of orders 2 to');
});

test('the map draws what nothing refutes, shows the rest, and claims no proof', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, '', { view: 'implications', properties: 'commutative', among: 'with-identity' });
  await button(page, 'ring').click();
  await expect(main(page)).toContainText('named constructions', SEARCH);
  await expect(page.getByRole('img', { name: /Arrows: commutative to ring\./ })).toBeVisible();
  await expect(main(page)).toContainText('An arrow is no proof');
  await button(page, 'ring but not commutative: order 8').click();
  await expect(page).toHaveURL(/pair=ring,commutative/);
  await expect(page.getByRole('link', { name: /^SmallNearRing\(8,5,\d+\)$/ })).toBeVisible(SEARCH);
  await expectAccessible(page);
  expect(await overflow(page)).toBe(0);
});

test('the notions are in Compare and among the elements', async ({ page }) => {
  await open(page, 'upper(2, GF(2))', { view: 'compare', with: 'M0(Z11)', named: 'comm:=xy=yx' });
  await expect(page.getByRole('row', { name: /^Equiprime/ })).toContainText(/no.*yes/);
  await expect(page.getByRole('row', { name: /^Derivations/ })).toContainText(/4.*undecided/);
  await expect(page.getByRole('row', { name: /^comm / })).toContainText('no');
  await open(page, 'I(S3)', { view: 'elements' });
  await page.getByRole('radio', { name: 'Distributors' }).check({ force: true });
  await expect(inspector(page)).toContainText('9 elements');
});
