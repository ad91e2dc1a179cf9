import load, { type FrameInfo, type OpenJpeg } from '@cornerstonejs/codec-openjpeg/decodewasmjs';
import type { Failure, Pixels, Size } from '../core/scanMessages';

/** A larger page is shown at half its resolution, or less. */
const MOST_PIXELS = 32_000_000;
const LONGEST_SIDE = 16_384;
/** Each level halves both sides. The DMF's images have five or six. */
const USUAL_LEVELS = 5;

interface Decoded extends Size {
  readonly level: number;
  readonly levels: number;
  readonly frame: FrameInfo;
  readonly samples: Uint8Array;
}

export function loadOpenJpeg(wasmBinary: Uint8Array): Promise<OpenJpeg> {
  return load({ wasmBinary, print: () => undefined, printErr: () => undefined });
}

/** Decodes no finer than it takes to make the longer side `size` long. It throws on an alpha channel. */
export function decode(codec: OpenJpeg, file: Uint8Array, size: number): Pixels | Failure {
  // The decoder reads no header by itself, and fails on a level that the file lacks.
  let decoded: Decoded | undefined;
  for (let level = USUAL_LEVELS; !decoded && level >= 0; level--) {
    decoded = decodeAt(codec, file, level);
  }
  if (!decoded) return 'broken';
  const { frame, levels } = decoded;
  const longer = (level: number) => Math.max(frame.width, frame.height) / 2 ** level;
  const fits = (level: number) =>
    (frame.width * frame.height) / 4 ** level <= MOST_PIXELS && longer(level) <= LONGEST_SIDE;
  let level = Math.min(levels, USUAL_LEVELS);
  while (level > 0 && longer(level) < size && fits(level - 1)) level--;
  if (!fits(level)) return 'tooLarge';
  if (level !== decoded.level) decoded = decodeAt(codec, file, level);
  if (!decoded) return 'broken';
  const step = Math.max(1, Math.floor(longer(level) / size));
  return { ...toRgba(decoded, step), finest: step === 1 && (level === 0 || !fits(level - 1)) };
}

function decodeAt(codec: OpenJpeg, file: Uint8Array, level: number): Decoded | undefined {
  const decoder = new codec.J2KDecoder();
  try {
    decoder.getEncodedBuffer(file.length).set(file);
    decoder.decodeSubResolution(level, 0);
    const samples = new Uint8Array(decoder.getDecodedBuffer());
    if (samples.length === 0) return undefined;
    return {
      ...decoder.calculateSizeAtDecompositionLevel(level),
      level,
      levels: decoder.getNumDecompositions(),
      frame: decoder.getFrameInfo(),
      samples,
    };
  } finally {
    decoder.delete();
  }
}

/** Each pixel is the mean of a square of `step` by `step`, for files with too few levels. */
function toRgba(decoded: Decoded, step: number): Size & { rgba: Uint8Array } {
  const { bitsPerSample, componentCount } = decoded.frame;
  const samples = bitsPerSample > 8 ? new Uint16Array(decoded.samples.buffer) : decoded.samples;
  const width = Math.ceil(decoded.width / step);
  const height = Math.ceil(decoded.height / step);
  const rgba = new Uint8Array(width * height * 4).fill(255);
  const scale = 255 / (2 ** bitsPerSample - 1);
  for (let y = 0; y < height; y++) {
    const rows = Math.min(step, decoded.height - y * step);
    for (let x = 0; x < width; x++) {
      const columns = Math.min(step, decoded.width - x * step);
      for (let channel = 0; channel < 3; channel++) {
        const component = componentCount === 1 ? 0 : channel;
        let sum = 0;
        for (let row = y * step; row < y * step + rows; row++) {
          for (let column = x * step; column < x * step + columns; column++) {
            sum += samples[(row * decoded.width + column) * componentCount + component] ?? 0;
          }
        }
        rgba[(y * width + x) * 4 + channel] = Math.round((sum * scale) / (rows * columns));
      }
    }
  }
  return { width, height, rgba };
}
