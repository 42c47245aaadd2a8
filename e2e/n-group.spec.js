import { expect, expressionBox, fact, inspector, open, reopen, settled, test } from './support/app.js';
import { expectAccessible } from './support/axe.js';
import { more } from './support/tour.js';

const tab = (page, name) => page.getByRole('link', { name, exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const choose = (page, name) => page.locator('.segmented').getByText(name, { exact: true }).click();
const cell = (page, x) => page.locator('.board .cell').nth(x);
const reached = (page) => page.locator('.board .member .math');
const elements = (page, label) => fact(page, label).locator('.fact-value .element');
const node = (page, members) => page.locator(`[data-node="${members}"]`);

async function finish(page) {
  await settled(page);
  await button(page, 'Last step').click();
}

async function type(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

test('an orbit grows step by step, with a term for each element, and the step survives its link', async ({ page }) => {
  await open(page, 'generated(Z8, x -> 2x)');
  await tab(page, 'Action').click();
  await finish(page);
  await expect(elements(page, 'Nγ')).toHaveText(['0', '2', '4', '6']);
  await expect(page.getByRole('row', { name: /^6/ })).toContainText('3f₁');
  await button(page, 'First step').click();
  await expect(reached(page)).toHaveText(['0']);
  await button(page, 'Step forward').click();
  await reopen(page);
  await expect(reached(page)).toHaveText(['0', '2']);
  await expect(page.locator('.player-says')).toContainText('f₁(1) = 2');
  await cell(page, 2).click();
  await finish(page);
  await expect(elements(page, 'Nγ')).toHaveText(['0', '4']);

  await choose(page, 'Closure ⟨F⟩N');
  await cell(page, 2).click();
  await cell(page, 1).click();
  await finish(page);
  await expect(elements(page, 'NF')).toHaveText(['0', '4']);
  await expect(reached(page)).toHaveText(['0', '2', '4', '6']);
});

test("the difference tables and their rules follow the reader's map and point", async ({ page }) => {
  await open(page, 'generated(Z5, x -> x^2)', { view: 'differences', x: 2, a: 1, b: 1 });
  await expect(page.getByRole('table', { name: 'Δf(x)(a)' }).getByRole('row').nth(3)).toHaveText('200212');
  const rule = page.getByRole('region', { name: 'Translation rule' });
  await expect(rule).toContainText('Δf(3)(1) = 2');
  await page.getByLabel('f =').selectOption('another map');
  await type(page.getByRole('textbox', { name: 'The map f' }), 'x -> 3x + 1');
  await reopen(page);
  await expect(rule).toContainText('Δf(3)(1) = 3');
  await expect(page.locator('main')).toContainText('All rows agree');
  await expect(inspector(page).locator('.yes')).toHaveCount(6);
});

test('a subgroup that is not N-normal shows why, and its closure leads to the quotient', async ({ page }) => {
  await open(page, 'generated(Z8, x -> x, [0,0,0,0,2,2,2,2])', { view: 'lattices' });
  await page.getByRole('region', { name: 'N-subgroups', exact: true }).locator('[data-node="0,2,4,6"]').click();
  await expect(tab(page, 'Open the quotient N-group')).toBeVisible();
  await tab(page, 'Open as an N-group').click();
  await expect(expressionBox(page)).toHaveValue(/^on-subgroup/);

  await open(page, 'generated(Z8, x -> x, [0,0,0,0,2,2,2,2])', { view: 'n-normal', set: 4 });
  await expect(fact(page, 'N-normal')).toContainText(
    'The elements 0 and 4 share a coset, but f₂ sends them to 0 and 2, which do not: the subgroup lacks −f₂(0) + f₂(0 + 4) = 2',
  );
  await button(page, 'Last step').click();
  await expect(reached(page)).toHaveText(['0', '2', '4', '6']);
  await tab(page, 'Open the quotient Γ/H').click();
  await expect(page.locator('.headline')).toContainText('|N| = 2');

  await type(expressionBox(page), 'on-quotient(generated(Z8, [0,0,0,0,2,2,2,2]), [0,4])');
  await expect(page.getByRole('alert')).toContainText('not N-normal: it holds 4');
});

test("two nodes give their commutator beside the group's, and the series are marked", async ({ page }) => {
  await open(page, 'generated(Z8, x -> x, x -> x^2)', { view: 'commutators' });
  await node(page, '0,1,2,3,4,5,6,7').click();
  await node(page, '0,2,4,6').click();
  await reopen(page);
  await expect(elements(page, '[X, Y]N')).toHaveText(['0', '4']);
  await expect(elements(page, '[X, Y] in the group')).toHaveText(['0']);
  await expect(page.getByRole('table', { name: 'All commutators' }).getByRole('row').last()).toHaveText('Γ00H₁H₂');
  await expect(fact(page, 'Nilpotent N-group')).toContainText('yes');
  await choose(page, 'Lower central series');
  await expect(node(page, '0,4')).toHaveAccessibleName(/Γ₃, centre/);
  await choose(page, 'Steps');
  await button(page, 'Step forward').click();
  await expect(page.locator('.player-says')).toContainText('Δ²f₂');
});

test('N₀γ and Lγ are found, and a generator outside N is refused', async ({ page }) => {
  await open(page, 'generated(Z8, x -> 2x, x -> 1)', { view: 'ideal-orbits' });
  await finish(page);
  await expect(elements(page, 'N₀γ')).toHaveText(['0', '2', '4', '6']);
  await expect(elements(page, 'Nγ')).toHaveCount(8);
  await expect(page.locator('[data-node]')).toHaveCount(4);
  await choose(page, 'Under a left ideal L');
  await page.getByLabel('l₁ =').selectOption('another map');
  await expect(page.getByRole('alert')).toContainText('not a member of N');
  await type(page.getByRole('textbox', { name: 'The map l₁' }), 'x -> 4x');
  await finish(page);
  await reopen(page);
  await expect(elements(page, 'Lγ')).toHaveText(['0', '4']);
  await choose(page, 'left');
  await expect(inspector(page)).toContainText('Generators of the right ideal');
  await expect(elements(page, 'γL')).toHaveText(['0', '4']);
});

test('the search for N-endomorphisms is a tree, and agrees with the direct sum', async ({ page }) => {
  await open(page, 'generated(Z4 x Z2, x -> 2x)', { view: 'n-endomorphisms' });
  await finish(page);
  await expect(fact(page, 'N-endomorphisms').locator('.fact-value')).toHaveText('32');
  await page.locator('.twig', { hasText: 'wrong order' }).first().locator('.label').click();
  await reopen(page);
  await expect(page.locator('.player-says')).toContainText('has order 2 and (1,0) has order 4');
  await choose(page, 'Direct sum');
  await expect(page.locator('main')).toContainText('4 · 8 = 32');
  await choose(page, 'All');
  await choose(page, 'Automorphisms');
  await expect(page.locator('.map-table tbody tr')).toHaveCount(8);
  await choose(page, 'Generators');
  await expect(page.locator('main')).toContainText('give all N-automorphisms');
});

test('the N-group views work for a near-ring given by its tables', async ({ page }) => {
  await open(page, 'Zmod(12)', { view: 'orbits', at: 3 });
  await finish(page);
  await expect(elements(page, 'Nγ')).toHaveText(['0', '3', '6', '9']);
  for (const name of ['Differences', 'N₀ and ideals', 'Action', 'N-normal', 'Commutators', 'Endomorphisms']) {
    await (name === 'Differences' ? more(page, name) : tab(page.getByRole('navigation'), name).click());
    await expect(page.locator('main :is(.picture, .reason)').first()).toBeVisible();
    await settled(page);
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
  await finish(page);
  await expect(fact(page, 'N-endomorphisms').locator('.fact-value')).toHaveText('12');
});

test('the tests give witnesses, and interpolation depends on the near-ring compared with', async ({ page }) => {
  await open(page, 'generated(Z7, x -> x, x -> x^4)', { view: 'tests' });
  await expect(fact(page, 'Ring')).toContainText('f = f₂ is not distributive');
  await expect(fact(page, 'Central element')).toContainText('yes');
  await page.getByLabel('f =').selectOption('f₂');
  await expect(fact(page, 'Distributive element').locator('.no')).toBeVisible();
  await expect(fact(page, '2-interpolation')).toContainText('No member has f(0) = 1');
  await page.getByLabel('With respect to').selectOption('the centralizer of its N-automorphisms');
  await page.getByLabel('Points').selectOption('3');
  await reopen(page);
  await expect(fact(page, '3-interpolation').locator('.yes')).toBeVisible();
});

test('values on representatives fill in a map, which generates a centralizer near-ring', async ({ page }) => {
  await open(page, 'Z7');
  await more(page, 'Centralizers');
  await button(page, 'Z₃, 2 orbits').click();
  await page.getByRole('button', { name: /^f at 1:/ }).click();
  await page.getByRole('dialog').getByRole('button', { name: '3' }).click();
  await reopen(page);
  await expect(page.locator('.orbit-list li').first()).toHaveText(/^1↧3(2↧64↧5|4↧52↧6)$/);
  await page.getByRole('link', { name: /^Open M/ }).click();
  await expect(page.getByRole('status', { name: 'Size' })).toHaveText('|N| = 49');
  await type(page.getByRole('textbox', { name: 'Formula of s₁' }), 'x -> x + 1');
  await expect(page.getByRole('alert')).toContainText('not an endomorphism');
  await type(page.getByRole('textbox', { name: 'Formula of s₁' }), 'x -> -x');
  await expect(page.getByRole('status', { name: 'Size' })).toContainText('343');
});

test('a complete near-ring leads to Algorithm 3, and any member gets a term that is checked', async ({ page }) => {
  await open(page, 'generated(Z5, x -> x, x -> x^2)', { view: 'density' });
  await expect(page.locator('.conclusion')).toHaveText([/not a ring, so N = M₀\(Γ\)/, /N = M₀\(Γ\)/]);
  await expect(inspector(page)).toContainText('K(x, y) = p(x) + p(y) − p(x + y)');
  await tab(page, 'Build a member by Algorithm 3').click();
  const member = page.getByRole('textbox', { name: 'Formula or values of m' });
  // The field starts with a random member, which a worker draws.
  await expect(member).toHaveValue(/^\[0,/);
  await type(member, '[0,3,3,1,0]');
  await expect(page).toHaveURL(/member=/);
  await finish(page);
  await reopen(page);
  await expect(page.getByRole('row', { name: /^So far/ }).locator('.element')).toHaveText(['0', '3', '3', '1', '0']);
  for (const method of ['By Algorithm 3', 'From the chain']) {
    await choose(page, method);
    await expect(page.getByRole('row', { name: /^m =/ }).locator('.element')).toHaveText(['0', '3', '3', '1', '0']);
    await expect(fact(page, 'Evaluates to m')).toContainText('yes');
  }
  await type(member, 'x -> x + 1');
  await expect(page.getByRole('alert')).toContainText('not a member of N. f(0) = 1');
});

test('the overview takes a sampled size on to a proof', async ({ page }) => {
  await open(page, 'generated(Z32, x -> x, x -> x^2)');
  await expect(page.locator('.headline .badge')).toHaveText('proved');
  await page.getByText('How it was proved').click();
  await expect(page.locator('main details[open]')).toContainText('Spinning found');
});

test('the views have no accessibility violations', async ({ page }) => {
  for (const view of ['orbits', 'n-endomorphisms', 'centralizers', 'terms']) {
    await open(page, 'centralizer(Z7, x -> -x)', { view, step: 3 });
    await expect(page.locator('main .picture').first()).toBeVisible();
    await expectAccessible(page);
  }
});
