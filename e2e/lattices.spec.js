import { expect, expressionBox, open, test } from './support/app.js';

test('every subgroup of S4 has a label of its own', async ({ page }) => {
  await open(page, 'S4', { view: 'lattices' });
  const nodes = page.getByRole('region', { name: 'Subgroups', exact: true }).locator('[data-node]');
  const labels = await nodes.evaluateAll((all) =>
    all.map((node) => [...node.querySelectorAll('text')].map((text) => text.textContent).join(' ')),
  );
  expect(new Set(labels.filter(Boolean)).size).toBe(30);
});

test('an edit marks what the lattice lost and gained, for a moment', async ({ page }) => {
  const lattice = page.getByRole('region', { name: 'N-subgroups', exact: true });
  await open(page, 'generated(V4, [0,1,0,0], [0,1,1,1])', { view: 'lattices' });
  await expect(lattice.locator('[data-node]')).toHaveCount(3);
  await expressionBox(page).fill('generated(V4, [0,2,2,2])');
  await expressionBox(page).press('Enter');
  await Promise.all([
    expect(lattice.getByRole('status')).toHaveText(/^1 lost: .*1 gained: /),
    expect(lattice.locator('.gained[data-node="0,2"]')).toBeVisible(),
    expect(lattice.locator('svg .lost')).toHaveCount(1),
  ]);
  await expect(lattice.locator('.lost, .gained')).toHaveCount(0);
});
