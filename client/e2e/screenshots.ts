// Retakes the pictures in docs/images: npm run screenshots
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { root } from '../../scripts/paths.mjs';
import { useEditor } from './editor';

const THEMES = { light: 'Default Light Modern', dark: 'Default Dark Modern' };
const WINDOW = { width: 1440, height: 760 };

describe.each(Object.entries(THEMES))('%s', (shade, theme) => {
  const editor = useEditor({
    viewport: WINDOW,
    deviceScaleFactor: 1.5,
    settings: {
      'workbench.colorTheme': theme,
      'workbench.activityBar.location': 'hidden',
      'breadcrumbs.enabled': false,
      'editor.fontSize': 13,
      'editor.wordWrap': 'on',
      'editor.occurrencesHighlight': 'off',
    },
  });

  async function photograph(name: string, pose: () => Promise<unknown>): Promise<void> {
    const { page } = editor();
    await editor().run('View: Toggle Primary Side Bar Visibility');
    await page.mouse.move(0, 0);
    await pose();
    // The title bar is left out: it is the browser edition's, and looks unlike the desktop's.
    const top = (await page.locator('.part.editor').boundingBox())?.y ?? 0;
    const clip = { x: 0, y: top, width: WINDOW.width, height: WINDOW.height - top };
    await page.screenshot({ path: join(root, 'docs/images', `${name}-${shade}.png`), clip });
    await editor().run('View: Toggle Primary Side Bar Visibility');
  }

  test.each(['jury', 'dependencies', 'schedule'])('%s', async (sample) => {
    await editor().open(`${sample}.fas`);
    await photograph(sample, async () => {
      await editor().run('FAS: Solve');
      await editor().panel.getByTestId('uniqueness').waitFor();
      await editor().source(`${sample}.fas`).getByText('proven optimal').waitFor();
      await editor().source(`${sample}.fas`).getByText('1st').first().waitFor();
    });
  });
});
