import { expect, expressionBox, fact, link, open, test } from './support/app.js';
import { expectAccessible } from './support/axe.js';

const picture = (page) => page.getByRole('figure', { name: 'Structure of N' });

test('the overview of a large near-ring pictures its structure, and each part is a link', async ({ page }) => {
  await open(page, 'I(A4)');
  await expect(picture(page)).toContainText('256 elements');
  await expect(picture(page).getByText('type 2')).toHaveCount(2);
  await expect(fact(page, 'Ideals')).toContainText('6');
  await picture(page).getByRole('link', { name: 'GF(4)' }).click();
  await expect(expressionBox(page)).toHaveValue('GF(4)');
});

test('the radicals show the same picture at any size, and lead to the quotient', async ({ page }) => {
  await open(page, 'Zmod(12)', { view: 'radicals', lattice: 'structure' });
  await expect(picture(page).getByRole('link', { name: /^GF/ })).toHaveCount(2);
  await open(page, 'P(D8)', { view: 'radicals' });
  await expect(picture(page)).toContainText('a subdirect product');
  await expect(page.getByText('all maps on')).toHaveCount(3);
  await open(page, 'I(S4)', { view: 'radicals' });
  await expect(picture(page)).toContainText('96 elements');
  await expectAccessible(page);
  await page.getByRole('link', { name: /^Open N\/J/ }).click();
  await expect(expressionBox(page)).toHaveValue('quotient(I(S4), radical(2))');
});

test('the ideals of a large near-ring are drawn, and a selection survives its link', async ({ page }) => {
  await open(page, 'P(Dic3)', { view: 'ideals' });
  await expect(page.locator('[data-node]')).toHaveCount(12);
  await expect(page.locator('.picture-head .badge')).toHaveText('proved');
  await page.locator('[data-node]', { hasText: 'maximal' }).click();
  await page.getByRole('button', { name: /^order 81/ }).click();
  await page.reload();
  await expect(fact(page, 'Index in N')).toContainText('16');
  await expect(fact(page, 'Members of I + J')).toContainText('648');
  await expectAccessible(page);
  await page.getByRole('link', { name: /^Open the quotient/ }).click();
  await expect(expressionBox(page)).toHaveValue(/^quotient\(P\(Dic3\), /);
});

test('an undecided property leaves the others on the page, with their witnesses', async ({ page }) => {
  await open(page, 'M0(A5)', { view: 'properties', property: 'local' });
  const row = (name) => page.getByRole('group', { name: 'Properties' }).getByRole('button', { name });
  for (const topic of ['Sums and products', 'Primeness']) await row(topic).click();
  await expect(row(/^Simple/)).toContainText('yes');
  await expect(row(/^Distributively generated/)).toContainText('undecided');
  await expect(page.getByRole('group', { name: 'The values of g + h' })).toBeVisible();
  await open(page, 'I(A4)', { view: 'elements', kind: 'unit' });
  await expect(page.getByRole('main').getByRole('status')).toContainText('864');
  const members = page.getByRole('group', { name: 'Some of the members' });
  await expect(members.getByRole('columnheader', { name: /^\(1\s?2\s?3\)$/ })).toHaveCount(1);
  expect((await members.getByRole('row').last().boundingBox()).height).toBeLessThan(60);
  await open(page, 'M0(A5)');
  await expect(page.locator('.property-summary div', { hasText: 'Undecided' })).toContainText('distributively');
  await expect(page.locator('.property-summary')).not.toContainText('derivation');

  await page.goto(link('I(SL(2,9))', { view: 'properties', property: 'simple' }));
  await expect(row(/^Commutative/)).toContainText('no');
  await expect(row(/^Simple/)).toContainText('…');
  await page.getByRole('main').getByRole('button', { name: 'Stop' }).click();
  await expect(row(/^Simple/)).toContainText('undecided');
  await expect(row(/^With identity/)).toContainText('yes');
});

test('a member generates its ideals, and any other map is refused with its witness', async ({ page }) => {
  await open(page, 'P(Z36)', { view: 'generated-ideal', member: 'x -> 6x' });
  await expect(fact(page, 'Members of I')).toContainText(/36.*proved/);
  await expect(fact(page, 'h ∈ I')).toContainText('no');
  await page.getByRole('button', { name: 'Add a generator' }).click();
  await page.getByLabel('g₂ =').selectOption('f1');
  await page.reload();
  await expect(fact(page, 'h ∈ I')).toContainText('yes');
  await page.getByLabel('The map g₁').fill('x -> x^2');
  await page.getByLabel('The map g₁').press('Enter');
  await expect(page.getByRole('alert')).toContainText('not a member of N');
});

test('points are picked for an annihilator or a Noetherian quotient, which leads to its quotient', async ({ page }) => {
  await open(page, 'M0(Z6)', { view: 'annihilators', set: '1' });
  const pick = (set, name) =>
    page
      .getByRole('group', { name: `The set ${set}` })
      .getByRole('button', { name, exact: true })
      .click();
  const members = page.locator('.fact', { hasText: 'Members of' });
  await pick('B', '2');
  await expect(members).toContainText('216');
  await expect(fact(page, 'An ideal')).toContainText('no');
  await pick('A', '2');
  await page.reload();
  await expect(members).toContainText('864');
  await open(page, 'P(Z36)', { view: 'annihilators', into: '0,6' });
  await pick('A', 'Take the subgroup that it generates');
  await pick('B', 'Take all');
  await page.getByRole('link', { name: /^Open the quotient/ }).click();
  await expect(fact(page, 'Order')).toContainText('36');
});

test('k-tameness, the Scott length and the restricted endomorphisms are reached by clicking', async ({ page }) => {
  await open(page, 'S3');
  await expect(fact(page, 'Scott length')).toContainText('2');
  await page.getByLabel('Kind').selectOption({ label: 'Endomorphisms into a subgroup' });
  await page.getByRole('button', { name: 'Add an element' }).click();
  await page.getByRole('button', { name: '(1 2 3)' }).click();
  await expect(page.getByRole('main')).toContainText('54');
  await open(page, 'centralizer(Z5, x -> -x)', { about: 'action', k: '1' });
  await expect(fact(page, '1-tame')).toContainText('yes');
  await page.getByRole('radiogroup', { name: 'k', exact: true }).getByText('2').click();
  await expect(fact(page, '2-tame')).toContainText('no');
});
