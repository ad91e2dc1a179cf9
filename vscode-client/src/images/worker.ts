/** The thread that reads and decodes one image at a time. */
import { readFileSync, statSync } from 'node:fs';
import * as path from 'node:path';
import { parentPort } from 'node:worker_threads';
import type { Failure, Pixels } from '../core/scanMessages';
import type { Job } from './decoder';
import { decode, loadOpenJpeg } from './jpeg2000';

const LARGEST_FILE = 512 * 2 ** 20;

const codec = loadOpenJpeg(readFileSync(path.join(__dirname, 'openjpeg.wasm')));

async function run({ file, size }: Job): Promise<Pixels | Failure> {
  const found = statSync(file, { throwIfNoEntry: false });
  if (!found?.isFile()) return 'missing';
  if (found.size > LARGEST_FILE) return 'tooLarge';
  return found.size === 0 ? 'broken' : decode(await codec, readFileSync(file), size);
}

// What throws ends the thread, and with it a decoder whose memory may be spoilt.
parentPort?.on('message', (job: Job) => {
  void run(job).then((result) => {
    const moved = typeof result === 'string' ? [] : [result.rgba.buffer as ArrayBuffer];
    parentPort?.postMessage(result, moved);
  });
});
