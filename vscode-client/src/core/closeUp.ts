import type { Box } from './protocol';
import type { Size } from './scanMessages';

export const CORNERS = ['found', 'topOuter', 'topMiddle', 'bottomOuter', 'bottomMiddle'] as const;
export type Corner = (typeof CORNERS)[number];

/** The close-up's width over its height. */
export const CLOSE_UP_SHAPE = 2;

const ROUND_A_NUMBER = 0.13;
const ROUND_A_CORNER = 0.4;

/** The part of an image to enlarge, in its pixels. The first scan of a book is a right-hand page. */
export function closeUp(image: Size, index: number, corner: Corner, found: Box | undefined): Box {
  const known = corner === 'found' ? found : undefined;
  const share = known ? Math.max(ROUND_A_NUMBER, known.width * 1.5) : ROUND_A_CORNER;
  const width = Math.min(image.width * Math.min(share, 1), image.height * CLOSE_UP_SHAPE);
  const height = width / CLOSE_UP_SHAPE;
  const outer = index % 2 === 0 ? 1 : 0;
  const middleX = known ? known.x + known.width / 2 : corner.endsWith('Middle') ? 0.5 : outer;
  const middleY = known ? known.y + known.height / 2 : corner.startsWith('bottom') ? 1 : 0;
  const start = (middle: number, length: number, whole: number) =>
    Math.max(0, Math.min(middle * whole - length / 2, whole - length));
  return {
    x: start(middleX, width, image.width),
    y: start(middleY, height, image.height),
    width,
    height,
  };
}
