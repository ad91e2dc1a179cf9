import { LRUCache } from 'lru-cache';
import type { Failure, Picture } from '../src/core/scanMessages';
import { listen, post } from './host';

export interface Wish {
  readonly images: readonly string[];
  readonly size: number;
}

export interface Loaded extends Omit<Picture, 'content'> {
  readonly content: ImageBitmap | Failure;
  readonly finest: boolean;
}

const BYTES_OF_A_FAILURE = 1024;
const keyOf = ({ images, size }: Wish) => [size, ...images].join('\n');

let lastRequest = 0;

/** Asks for one picture at a time, and only for what is still wanted by then. */
export class Pictures {
  private readonly cache: LRUCache<string, Loaded>;
  private wishes: readonly Wish[] = [];
  private asked: { readonly id: number; readonly key: string; outdated: boolean } | undefined;

  constructor(
    megabytes: number,
    private readonly onChange: () => void,
  ) {
    this.cache = new LRUCache({
      maxSize: megabytes * 2 ** 20,
      sizeCalculation: ({ content }) =>
        typeof content === 'string' ? BYTES_OF_A_FAILURE : content.width * content.height * 4,
      dispose({ content }) {
        if (typeof content !== 'string') content.close();
      },
    });
    listen((message) => {
      if (message.type === 'imageChanged') this.forget(message.uri);
      if (message.type === 'picture' && message.id === this.asked?.id) {
        void this.take(this.asked, message.picture);
      }
    });
  }

  get(wish: Wish): Loaded | undefined {
    return wish.images.length > 0
      ? this.cache.get(keyOf(wish))
      : { content: 'missing', finest: true };
  }

  /** Replaces all earlier wishes. */
  want(wishes: readonly Wish[]): void {
    this.wishes = wishes;
    const next = this.asked ? undefined : wishes.find((wish) => !this.get(wish));
    if (!next) return;
    this.asked = { id: ++lastRequest, key: keyOf(next), outdated: false };
    post({ type: 'picture', id: this.asked.id, ...next });
  }

  private async take(
    asked: { readonly key: string; readonly outdated: boolean },
    picture: Picture,
  ): Promise<void> {
    const loaded = await load(picture);
    if (!asked.outdated) this.cache.set(asked.key, loaded);
    this.asked = undefined;
    this.onChange();
    this.want(this.wishes);
  }

  private forget(uri: string): void {
    const isOf = (key: string) => key.split('\n').includes(uri);
    for (const key of [...this.cache.keys()].filter(isOf)) this.cache.delete(key);
    if (this.asked && isOf(this.asked.key)) this.asked.outdated = true;
    this.onChange();
  }
}

async function load({ content, ...names }: Picture): Promise<Loaded> {
  if (typeof content === 'string') return { ...names, content, finest: true };
  const { rgba, width, height, finest } = content;
  const bytes = new Uint8ClampedArray(rgba.buffer as ArrayBuffer, rgba.byteOffset, rgba.length);
  const bitmap = await createImageBitmap(new ImageData(bytes, width, height)).catch(
    () => 'tooLarge' as const,
  );
  return { ...names, content: bitmap, finest };
}
