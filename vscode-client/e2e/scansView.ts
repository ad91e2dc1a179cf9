import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import type { FrameLocator, Locator } from 'playwright-core';
import { eventually, type Workbench } from './workbench';

const FOCUS_SETTLES_MS = 500;

/** The document inside the webview of an editor. */
export function webviewOf(editor: Workbench, position = 0): FrameLocator {
  return editor.page
    .locator('iframe.webview')
    .nth(position)
    .contentFrame()
    .frameLocator('#active-frame');
}

interface Canvas {
  width: number;
  height: number;
  getContext(kind: '2d'): {
    getImageData(x: number, y: number, width: number, height: number): { data: Uint8ClampedArray };
  };
}

/** Waits until a canvas of at least that height shows dark print on light paper. */
export function expectPrint(canvas: Locator, leastHeight: number): Promise<void> {
  return eventually(async () => {
    const { height, contrast } = await canvas.evaluate((drawn: Canvas) => {
      const { data } = drawn.getContext('2d').getImageData(0, 0, drawn.width, drawn.height);
      let [darkest, lightest] = [255, 0];
      for (let red = 0; red < data.length; red += 4) {
        darkest = Math.min(darkest, data[red] ?? 0);
        lightest = Math.max(lightest, data[red] ?? 0);
      }
      return { height: drawn.height, contrast: lightest - darkest };
    });
    assert.ok(height >= leastHeight && contrast > 30, `${height} px high, contrast ${contrast}`);
  });
}

/** What a user does and sees in the view of the scans. */
export class ScansView {
  readonly frame: FrameLocator;

  constructor(private readonly editor: Workbench) {
    this.frame = webviewOf(editor);
  }

  get sheet(): Locator {
    return this.frame.locator('.sheet canvas');
  }

  /** A thumbnail, by the number of its scan. */
  tile(scan: number): Locator {
    return this.frame.getByRole('option', { name: `sken ${scan} z` });
  }

  /** VS Code hands the focus to a webview in two steps, and a key between them is lost. */
  hasFocus(): Promise<void> {
    return eventually(async () => {
      await this.frame.locator('.grid:focus').waitFor({ timeout: 2000 });
      await delay(FOCUS_SETTLES_MS);
      assert.equal(await this.frame.locator('.grid:focus').count(), 1);
    });
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.editor.page.keyboard.press(key);
  }

  /** Types each text and Enter, as fast as a machine can. */
  async enter(...texts: string[]): Promise<void> {
    for (const text of texts) await this.editor.page.keyboard.type(`${text}\n`);
  }

  expectCurrent(text: string | RegExp): Promise<void> {
    return this.frame.locator('.facts', { hasText: text }).waitFor();
  }

  /** Waits until the server has written every edit, and the tile's name holds a text. */
  expectTile(scan: number, name: RegExp): Promise<void> {
    return eventually(async () => {
      assert.equal(await this.frame.locator('.tile.waiting').count(), 0);
      assert.match(
        (await this.tile(scan).getAttribute('aria-label', { timeout: 2000 })) ?? '',
        name,
      );
    });
  }

  async inTheme(theme: string, kind: string): Promise<void> {
    this.editor.installation.configure({ 'workbench.colorTheme': theme });
    await this.frame.locator(`body.vscode-${kind}`).waitFor();
  }
}
