/** The thread that decodes one image at a time. */
import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { parentPort } from 'node:worker_threads';
import type { Job } from './decoder';
import { decode, loadOpenJpeg } from './jpeg2000';

const codec = loadOpenJpeg(readFileSync(path.join(__dirname, 'openjpeg.wasm')));

// What throws ends the thread, and with it a decoder whose memory may be spoilt.
parentPort?.on('message', ({ bytes, size }: Job) => {
  void codec.then((loaded) => {
    const result = decode(loaded, bytes, size);
    const moved = typeof result === 'string' ? [] : [result.rgba.buffer as ArrayBuffer];
    parentPort?.postMessage(result, moved);
  });
});
