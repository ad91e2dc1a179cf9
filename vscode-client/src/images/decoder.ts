import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import * as path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Failure, Picture, Pixels } from '../core/scanMessages';

export interface Job {
  readonly bytes: Uint8Array;
  readonly size: number;
}

const LARGEST_THUMBNAIL = 512;
const LARGEST_FILE = 512 * 2 ** 20;
const GIVE_UP_MS = 60_000;
/** WebAssembly gives memory back only with its thread. */
const IDLE_MS = 30_000;

/** Read here and not in the worker: VS Code tells this thread which network shares are allowed. */
async function read(file: string): Promise<Uint8Array | Failure> {
  const found = await stat(file).catch(() => undefined);
  if (!found?.isFile()) return 'missing';
  if (found.size > LARGEST_FILE) return 'tooLarge';
  return readFile(file).catch(() => 'broken' as const);
}

/** One thread, started on demand. */
class Lane {
  private worker: Worker | undefined;
  private turns: Promise<unknown> = Promise.resolve();
  private idle: NodeJS.Timeout | undefined;

  constructor(private readonly script: string) {}

  decode(file: string, size: number): Promise<Pixels | Failure> {
    const turn = this.turns.then(async () => {
      const bytes = await read(file);
      return typeof bytes === 'string' ? bytes : this.run({ bytes, size });
    });
    this.turns = turn;
    return turn;
  }

  stop(): void {
    clearTimeout(this.idle);
    void this.worker?.terminate();
    this.worker = undefined;
  }

  private async run(job: Job): Promise<Pixels | Failure> {
    clearTimeout(this.idle);
    try {
      this.worker ??= new Worker(this.script).on('error', () => undefined);
      this.worker.postMessage(job);
      const signal = AbortSignal.timeout(GIVE_UP_MS);
      const [result] = (await once(this.worker, 'message', { signal })) as [Pixels | Failure];
      this.idle = setTimeout(() => {
        this.stop();
      }, IDLE_MS).unref();
      return result;
    } catch {
      this.stop();
      return 'broken';
    }
  }
}

/** Decodes JPEG 2000 off the extension's thread. A large page holds up no thumbnail. */
export class Decoder {
  private readonly small: Lane;
  private readonly large: Lane;

  constructor(workerScript: string) {
    this.small = new Lane(workerScript);
    this.large = new Lane(workerScript);
  }

  /** The first of the files that can be decoded. Never rejects. */
  async picture(files: readonly string[], size: number): Promise<Picture> {
    const lane = size <= LARGEST_THUMBNAIL ? this.small : this.large;
    let failed: Picture | undefined;
    for (const file of files) {
      const picture = { content: await lane.decode(file, size), file: path.basename(file) };
      if (typeof picture.content !== 'string') return { ...picture, passedOver: failed?.file };
      failed ??= picture;
    }
    return failed ?? { content: 'missing' };
  }

  dispose(): void {
    this.small.stop();
    this.large.stop();
  }
}
