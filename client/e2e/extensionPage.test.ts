import { expect, test } from 'vitest';
import { displayName } from '../../package.json';
import { useEditor } from './editor';

const editor = useEditor();

test("the extension's page tells a new user what to do, and shows its picture without a network", async () => {
  const { page, panel } = editor();
  await editor().run('View: Show Extensions');
  await page.locator('.extension-list-item', { hasText: displayName }).click();
  await panel.getByText('FAS: New File from Sample…').waitFor();
  const picture = panel.getByRole('img', { name: /proven best order/ });
  await expect.poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(1000);
  expect(await panel.locator('body').innerText()).not.toContain('npm');
  await editor().useTheme('Dark Modern', 'vscode-dark');
  await page.waitForTimeout(3000);
  await panel.getByText('has the details').scrollIntoViewIfNeeded();
  await page.waitForTimeout(1000);
});
