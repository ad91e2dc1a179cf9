import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { after, test } from 'node:test';
import type { Pixels } from '../src/core/scanMessages';
import { Decoder } from '../src/images/decoder';

const SAMPLE = '../test-workspace/clean/package/tst001-000008/usercopy/uc_tst001-000008_0003.jp2';
const skip = spawnSync('opj_compress').error ? 'OpenJPEG is not installed' : false;

const decoder = new Decoder(path.resolve('dist/worker.js'));
const folder = fs.mkdtempSync(path.join(tmpdir(), 'skeny ř '));
after(() => {
  decoder.dispose();
  fs.rmSync(folder, { recursive: true });
});

function write(name: string, bytes: Uint8Array): string {
  fs.writeFileSync(path.join(folder, name), bytes);
  return path.join(folder, name);
}

async function pixels(file: string, size: number): Promise<Pixels> {
  const { content } = await decoder.picture([file], size);
  if (typeof content === 'string') assert.fail(content);
  return content;
}

test('a page is decoded no finer than asked', async () => {
  const sizes = [];
  for (const size of [128, 256, 1024, 9000]) {
    const { width, height, finest } = await pixels(SAMPLE, size);
    sizes.push([width, height, finest]);
  }
  assert.deepEqual(sizes, [
    [110, 155, false],
    [219, 310, false],
    [874, 1240, false],
    [1748, 2480, true],
  ]);
});

test('what cannot be shown says why, and the next copy stands in', async () => {
  const whole = fs.readFileSync(SAMPLE);
  const faulty = {
    missing: [path.join(folder, 'none.jp2'), folder],
    broken: [
      write('empty.jp2', Buffer.alloc(0)),
      write('short.jp2', Buffer.from('jp2')),
      write('text.jp2', Buffer.from('no image at all, only a text')),
      write('cut.jp2', whole.subarray(0, whole.length / 2)),
    ],
  };
  for (const [reason, files] of Object.entries(faulty)) {
    for (const file of files) {
      assert.equal((await decoder.picture([file], 128)).content, reason, file);
      const { content, passedOver } = await decoder.picture([file, SAMPLE], 128);
      assert.deepEqual([typeof content, passedOver], ['object', path.basename(file)]);
    }
  }
});

test('grey and colour come out alike at any depth and number of levels', { skip }, async () => {
  const colour = [255, 0, 255];
  for (const [components, bits, levels] of [
    [1, 1, 3],
    [1, 8, 1],

    [3, 8, 1],
    [3, 16, 6],

    [1, 16, 8],
  ] as const) {
    const planes = colour
      .slice(0, components)
      .map((value) => Buffer.alloc(400 * 600 * Math.ceil(bits / 8), bits === 1 ? 1 : value));
    const image = path.join(folder, 'made.jp2');
    const options = ['-n', `${levels}`, '-F', `400,600,${components},${bits},u`, '-o', image];
    execFileSync('opj_compress', ['-i', write('made.raw', Buffer.concat(planes)), ...options], {
      stdio: 'pipe',
    });
    const { height, rgba } = await pixels(image, 128);
    assert.deepEqual(
      [height, ...rgba.slice(-4)],
      [150, 255, components < 3 ? 255 : 0, 255, 255],
      `${components} components of ${bits} bits in ${levels} levels`,
    );
  }
});
