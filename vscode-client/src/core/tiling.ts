import type { Size } from './scanMessages';

/** The room that one thumbnail takes with its caption, in CSS pixels. */
export const CELL: Size = { width: 108, height: 176 };

/** Where the thumbnails stand in a scrolling grid. */
export class Tiling {
  readonly columns: number;
  private readonly margin: number;

  constructor(
    width: number,
    private readonly count: number,
  ) {
    this.columns = Math.max(1, Math.floor(width / CELL.width));
    this.margin = Math.max(0, Math.floor((width - this.columns * CELL.width) / 2));
  }

  get height(): number {
    return Math.ceil(this.count / this.columns) * CELL.height;
  }

  corner(position: number): { x: number; y: number } {
    return {
      x: this.margin + (position % this.columns) * CELL.width,
      y: Math.floor(position / this.columns) * CELL.height,
    };
  }

  /** The positions of the tiles that show, even in part. */
  inSight(top: number, height: number): number[] {
    const first = Math.max(0, Math.floor(top / CELL.height)) * this.columns;
    const end = Math.min(this.count, Math.ceil((top + height) / CELL.height) * this.columns);
    return Array.from({ length: Math.max(0, end - first) }, (_unused, step) => first + step);
  }

  /** The tile nearest to a point, and whether the point is in its later half. */
  nearest(x: number, y: number): { position: number; after: boolean } {
    const across = (x - this.margin) / CELL.width;
    const down = Math.max(0, y / CELL.height);
    const column = Math.max(0, Math.min(this.columns - 1, Math.floor(across)));
    const position = Math.floor(down) * this.columns + column;
    if (position >= this.count) return { position: this.count - 1, after: true };
    return { position, after: (this.columns > 1 ? across - column : down % 1) >= 0.5 };
  }
}
