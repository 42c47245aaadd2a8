import { expectAccessible } from './support/axe.js';
import { expect, expressionBox, open, test } from './support/app.js';

test('a left near-ring, and its semigroup, say that they are transposed, and can be shown as given', async ({
  page,
}) => {
  await open(page, 'leftnearring(Z2, [[0,1],[0,1]])', { view: 'table' });
  const notice = page.getByText('You gave a left near-ring');
  await expect(notice).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Show it as given' }).click();
  await expect(page).toHaveURL(/convention=left/);
  await expect(notice).toHaveCount(0);

  await open(page, 'multiplicative(leftnearring(Z2, [[0,1],[0,1]]))', { view: 'table' });
  await expect(notice).toContainText('This semigroup has its transposed table');
  await page.getByRole('button', { name: 'Show it as given' }).click();
  await expect(expressionBox(page)).toHaveValue(/^dual\(multiplicative/);
  await expect(notice).toHaveCount(0);
});
