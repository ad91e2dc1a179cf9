import assert from 'node:assert/strict';
import { test } from 'node:test';
import { closeUp, CORNERS } from '../src/core/closeUp';
import { CELL, Tiling } from '../src/core/tiling';

test('exactly the tiles that reach into the window are in sight', () => {
  for (const width of [0, 120, 350, 900]) {
    for (const top of [-20, 0, 100, CELL.height, 5000, 1e6]) {
      const tiling = new Tiling(width, 200);
      const expected = Array.from({ length: 200 }, (_unused, position) => position).filter(
        (position) => {
          const { y } = tiling.corner(position);
          return y + CELL.height > top && y < top + 500;
        },
      );
      assert.deepEqual(tiling.inSight(top, 500), expected);
    }
  }
});

test('a point falls before or after its tile, and below the last at the end', () => {
  const rows = new Tiling(3 * CELL.width, 7);
  assert.deepEqual(rows.nearest(CELL.width + 5, CELL.height + 5), { position: 4, after: false });
  assert.deepEqual(rows.nearest(9999, -50), { position: 2, after: true });
  assert.deepEqual(rows.nearest(0, 9999), { position: 6, after: true });
  assert.deepEqual(new Tiling(CELL.width, 7).nearest(0, CELL.height - 5), {
    position: 0,
    after: true,
  });
});

test('a close-up lies within any image, and holds the number that was found', () => {
  const number = { x: 0.96, y: 0.01, width: 0.03, height: 0.02 };
  for (const image of [
    { width: 1000, height: 1500 },
    { width: 4000, height: 300 },
  ]) {
    for (const corner of CORNERS) {
      const { x, y, width, height } = closeUp(image, 3, corner, number);
      assert.ok(x >= 0 && y >= 0 && x + width <= image.width && y + height <= image.height);
    }
    const { x, y, width } = closeUp(image, 3, 'found', number);
    assert.ok(
      x <= 0.96 * image.width && x + width >= 0.99 * image.width && y <= 0.01 * image.height,
    );
  }
});

test('the outer corner changes sides', () => {
  const image = { width: 1000, height: 1500 };
  assert.deepEqual(
    [0, 1].map((index) => closeUp(image, index, 'bottomOuter', undefined)),
    [600, 0].map((x) => ({ x, y: 1300, width: 400, height: 200 })),
  );
});
