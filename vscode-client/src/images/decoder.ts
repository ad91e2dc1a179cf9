import { once } from 'node:events';
import * as path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Failure, Picture, Pixels } from '../core/scanMessages';

export interface Job {
  readonly file: string;
  readonly size: number;
}

const LARGEST_THUMBNAIL = 512;
const GIVE_UP_MS = 60_000;
/** WebAssembly gives memory back only with its thread. */
const IDLE_MS = 30_000;

/** One thread, started on demand. */
class Lane {
  private worker: Worker | undefined;
  private turns: Promise<unknown> = Promise.resolve();
  private idle: NodeJS.Timeout | undefined;

  constructor(private readonly script: string) {}

  decode(job: Job): Promise<Pixels | Failure> {
    const turn = this.turns.then(() => this.run(job));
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
      const picture = { content: await lane.decode({ file, size }), file: path.basename(file) };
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
