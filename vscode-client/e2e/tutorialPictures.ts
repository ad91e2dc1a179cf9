/** The pictures of docs/manual/tutorial.cs.md. */
import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { eventually, type Workbench } from './workbench';

const WINDOW = { width: 1440, height: 810 };
const MARGIN = 4;

export function sizeForPictures(editor: Workbench): Promise<void> {
  return editor.page.setViewportSize(WINDOW);
}

async function rectangleRound(widgets: readonly Locator[]) {
  const boxes = await Promise.all(
    widgets.map(async (widget) => {
      const box = await widget.first().boundingBox();
      assert.ok(box, `${String(widget)} is not in sight`);
      return box;
    }),
  );
  const margin = widgets.length > 1 ? MARGIN : 0;
  const x = Math.max(0, Math.min(...boxes.map((box) => box.x)) - margin);
  const y = Math.max(0, Math.min(...boxes.map((box) => box.y)) - margin);
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + margin - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) + margin - y;
  return { x, y, width, height };
}

/** Saves the rectangle round some widgets in target/screenshots/tutorial, once they hold still. */
export function picture(editor: Workbench, name: string, ...widgets: Locator[]): Promise<void> {
  return eventually(async () => {
    const clip = await rectangleRound(widgets);
    await editor.page.screenshot({
      path: `target/screenshots/tutorial/${name}.png`,
      clip,
      animations: 'disabled',
      // These come and go by the clock.
      style: '.notifications-toasts, .workbench-hover-container { visibility: hidden }',
    });
    assert.deepEqual(await rectangleRound(widgets), clip);
  });
}
