import { expect, expressionBox, fact, inspector, open, reopen, test } from './support/app.js';
import { expectAccessible } from './support/axe.js';

const node = (page, elements) => page.locator(`[data-node="${elements}"]`);
const property = (page, label) => page.getByRole('group', { name: 'Properties' }).getByRole('button', { name: label });
const choose = (page, label) => page.getByRole('radio', { name: label, exact: true }).check({ force: true });

async function type(page, label, text) {
  await page.getByRole(label === 'Expression' ? 'combobox' : 'textbox', { name: label, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

/** Clicks the head of a column of the multiplication table. */
async function pickElement(page, x, size) {
  const { x: left, y: top, width } = await page.locator('.cayley-body').boundingBox();
  await page.mouse.click(left + ((x + 0.5) * width) / size, top - 6);
}

test('the overview leads to a property, with its definition and a witness in the reader’s convention', async ({
  page,
}) => {
  await open(page, 'Zmod(12)');
  await expect(fact(page, 'Ideals')).toContainText('6');
  await choose(page, 'Its action');
  await expect(fact(page, 'Tame')).toContainText('yes');
  await choose(page, 'N itself');
  await expect(page.locator('.property-summary')).not.toContainText('integral');
  await page.getByRole('link', { name: /^and \d+ more/ }).click();
  await expect(inspector(page).getByRole('status')).toContainText(/^no/);
  await page.goBack();
  await open(page, 'Zmod(12)', { view: 'properties', property: 'integral' });
  await expect(inspector(page)).toContainText('only if a = 0 or b = 0');
  await expect(inspector(page)).toContainText('2·6 = 0');
  const verdicts = property(page, /yes$|no$/);
  await expect(verdicts).toHaveCount(13);
  for (const topic of ['Sums and products', 'Regularity, division', 'Primeness']) await property(page, topic).click();
  await expect(verdicts).toHaveCount(28);
  await property(page, 'Local').click();
  await reopen(page);
  await expect(inspector(page)).toContainText('2 + 3 = 5 is a unit');
  await expectAccessible(page);
  await open(page, 'Zmod(12)', { view: 'properties', property: 'integral', convention: 'left' });
  await expect(inspector(page)).toContainText('6·2 = 0');
});

test('special elements of a near-ring of maps, and its decomposition', async ({ page }) => {
  await open(page, 'P(Z3)', { view: 'elements' });
  await choose(page, 'Units');
  await expect(inspector(page)).toContainText('6 elements');
  await choose(page, 'N0 + Nc');
  await page.locator('.decomposition').getByRole('button', { name: 'x ↦ x + 1' }).click();
  await reopen(page);
  await expect(fact(page, 'In N0 + Nc')).toContainText('id + (x ↦ 1)');
  await expect(page.getByRole('group', { name: 'The values of x ↦ x + 1' })).toBeVisible();
});

test('ideals are marked, two have a commutator, and a quotient opens', async ({ page }) => {
  await open(page, 'Zmod(12)', { view: 'ideals' });
  await expect(page.locator('[data-node]')).toHaveCount(6);
  await expect(node(page, '0,3,6,9')).toHaveAccessibleName(/prime, maximal/);
  await node(page, '0,2,4,6,8,10').click();
  await node(page, '0,4,8').click();
  await reopen(page);
  await expect(fact(page, '[I, J]')).toContainText('{0, 4, 8}');
  await expect(fact(page, '(J : I)')).toContainText('{0, 2, 4, 6, 8, 10}');
  await expect(fact(page, 'Annihilator')).toContainText('{0, 3, 6, 9}');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Open the quotient near-ring' }).click();
  await expect(expressionBox(page)).toHaveValue('quotient(Zmod(12), [4])');
  await expect(fact(page, 'Order')).toContainText('4');
});

test('left and right ideals swap their names in the left convention', async ({ page }) => {
  await open(page, 'cyclic(0,1,0,0)', { view: 'ideals', convention: 'left' });
  await choose(page, 'Right ideals');
  await expect(page.locator('[data-node]')).toHaveCount(2);
  await choose(page, 'Left ideals');
  await expect(page.locator('[data-node]')).toHaveCount(3);
});

test('a selection grows to an ideal step by step', async ({ page }) => {
  await open(page, 'matrices(2, GF(2))', { view: 'generated-ideal' });
  await pickElement(page, 1, 16);
  await page.getByRole('button', { name: 'Skip to the answer' }).click();
  await expect(inspector(page)).toContainText('has 16 elements');
  await page.getByRole('button', { name: 'First step' }).click();
  await page.getByRole('button', { name: 'Step forward' }).click();
  await reopen(page);
  await expect(page.locator('.player-says')).toContainText('With that it has 4 elements');
  await page.getByRole('button', { name: 'Clear the selection' }).click();
  await page.getByRole('group', { name: 'Elements to start from' }).getByRole('button').nth(1).click();
  await page.getByRole('button', { name: 'Skip to the answer' }).click();
  await expect(inspector(page)).toContainText('has 16 elements');
});

test('radicals are marked on the lattice, and the N-group behind one opens', async ({ page }) => {
  await open(page, 'cyclic(0,1,0,0)', { view: 'radicals' });
  await expect(node(page, '0')).toHaveAccessibleName(/J₀ = J_\(1\/2\) = J₁, 1-modular/);
  await expect(node(page, '0,1,2,3')).toHaveAccessibleName(/J₂/);
  await expect(inspector(page)).toContainText('It is not of type 2');
  await page.getByRole('link', { name: 'Open this N-group' }).click();
  await expect(fact(page, 'Type')).toContainText('1');
  await open(page, 'generated(Z8, x->x^2, x->x, x->3x)', { view: 'radicals' });
  await expect(page.getByRole('radio', { name: 'Ideals', exact: true })).toBeChecked();
  await expect(inspector(page)).toContainText('All four radicals are the same ideal, with 16 elements');
  await choose(page, 'Left ideals');
  await expect(page.locator('.picture-head')).toContainText('37');
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, 'I(S3)', { view: 'lattices', select: '0,1' });
  await expect(inspector(page).getByText('It is not even')).toBeInViewport({ ratio: 1 });
});

test('automorphisms and endomorphisms', async ({ page }) => {
  await open(page, 'dickson(3, 2)', { view: 'morphisms' });
  await expect(fact(page, 'Automorphisms')).toContainText('6');
  await choose(page, 'Endomorphisms');
  await expect(page.locator('.tile')).toHaveCount(7);
});

test('a planar near-ring is built from its representatives, and has a design', async ({ page }) => {
  await open(page, 'Z3');
  await page.getByLabel('Kind', { exact: true }).selectOption('Planar near-ring');
  await page.getByRole('group', { name: 'Orbit 2' }).getByRole('button', { name: '5' }).click();
  await expect(expressionBox(page)).toHaveValue('planar(Z7, x -> 2x, {1, 5})');
  await page.getByRole('link', { name: 'Its block design' }).click();
  await expect(page.getByRole('heading', { name: 'A 2-(7, 3, 2) design' })).toBeVisible();
  await page.getByRole('button', { name: 'Next block' }).click();
  await reopen(page);
  await expect(inspector(page)).toContainText('{1, 2, 4} + 1');
  await expectAccessible(page);
  await page.getByLabel('Fixed-point-free group').selectOption({ index: 0 });
  await expect(page.getByRole('heading', { name: 'A 2-(7, 2, 1) design' })).toBeVisible();
});

test('each construction has a builder, and a bad argument loses nothing', async ({ page }) => {
  const build = async (kind, expression) => {
    await page.getByLabel('Kind', { exact: true }).selectOption(kind);
    await expect(expressionBox(page)).toHaveValue(expression);
  };
  await open(page, 'D4');
  await build('Compatible maps', 'compatible(D4)');
  await expect(fact(page, '1-affine complete')).toContainText('keeps every congruence but is not in P(Γ)');
  await build('Local interpolation', 'interpolation(compatible(D4), 2)');
  await build('Finite field', 'GF(8)');
  await type(page, 'Order, a power of a prime', '6');
  await expect(page.getByRole('alert')).toContainText('not a power of a prime');
  await expect(expressionBox(page)).toHaveValue('GF(8)');
  await build('Direct product', 'GF(8) x GF(2)');
  await type(page, 'Another factor', 'Zmod(3)');
  await expect(fact(page, 'Order')).toContainText('48');
  await build('Matrix ring', 'matrices(2, GF(2))');
  await page.getByLabel('Shape').selectOption('Strictly upper triangular');
  await expect(expressionBox(page)).toHaveValue('strictly-upper(2, GF(2))');
  await build('Embedding in M(Γ)', 'embedding(strictly-upper(2, GF(2)))');
  await build('Dickson near-field', 'dickson(3, 2)');
  await page.getByLabel('Dickson pair').selectOption('7, 3');
  await page.getByLabel('Variant').selectOption('2');
  await expect(expressionBox(page)).toHaveValue('dickson(7, 3, 2)');
  await build('Exceptional near-field', 'exceptional(1)');
  await expect(page.getByRole('option', { name: /VII.*past the limit/ })).toBeDisabled();
});

test('a table that is no near-ring is refused with its triple, and is offered as a left near-ring', async ({
  page,
}) => {
  await open(page, 'Z2');
  await type(page, 'Expression', 'nearring(Z2, [[0,1],[0,1]])');
  await expect(page.getByRole('alert')).toContainText('(0 + 1)·1 = 1 but 0·1 + 1·1 = 0');
  await page.getByText('Read it as a left near-ring').click();
  await expect(expressionBox(page)).toHaveValue('leftnearring(Z2, [[0,1],[0,1]])');
});

test('a view that needs tables says so of a near-ring too large for them, and leads to the others', async ({
  page,
}) => {
  await open(page, 'M0(S3)', { view: 'morphisms' });
  await expect(page.getByRole('main')).toContainText('too large to tabulate');
  await page.getByRole('main').getByRole('link', { name: 'ideals', exact: true }).click();
  await expect(page.locator('[data-node]')).toHaveCount(2);
  await open(page, 'M0(S3)');
  await choose(page, 'Its action');
  await expect(fact(page, 'Type')).toContainText('2');
});
