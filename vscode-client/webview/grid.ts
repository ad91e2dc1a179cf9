import type { Leaf } from '../src/core/scanMessages';
import type { ScanModel } from '../src/core/scanModel';
import { CELL, Tiling } from '../src/core/tiling';
import { element } from './dom';
import { text } from './host';
import { Pictures, type Loaded, type Wish } from './pictures';
import { Tile } from './tile';

/** Several screens of thumbnails, on any display. */
const CACHE_MB = 96;
const THUMBNAIL_SIZE = 128;
const MENU = JSON.stringify({ webviewSection: 'pages', preventDefaultContextMenuItems: true });

/** The thumbnails. Only those in sight exist, and only their images are decoded. */
export class Grid {
  private readonly tiles = new Map<string, Tile>();
  private readonly pictures = new Pictures(CACHE_MB, () => {
    this.render();
    this.onPicture();
  });

  readonly surface = element('div', { class: 'surface', role: 'presentation' });
  readonly root = element(
    'div',
    {
      class: 'grid',
      role: 'listbox',
      tabindex: '0',
      'aria-label': text.thumbnails,
      'aria-multiselectable': 'true',
      'data-vscode-context': MENU,
    },
    this.surface,
  );

  constructor(
    private readonly model: ScanModel,
    private readonly onPicture: () => void,
  ) {
    const render = () => {
      this.render();
    };
    this.root.addEventListener('scroll', render, { passive: true });
    new ResizeObserver(render).observe(this.root);
  }

  get tiling(): Tiling {
    return new Tiling(this.root.clientWidth, this.model.shown.length);
  }

  /** How many pages one screen holds. */
  get screenful(): number {
    return Math.max(1, Math.floor(this.root.clientHeight / CELL.height)) * this.tiling.columns;
  }

  thumbnailOf(page: Leaf): Loaded | undefined {
    return this.pictures.get(wishFor(page));
  }

  /** The rows round it show too, where there is room. */
  scrollToCurrent(): void {
    const { root, tiling } = this;
    this.surface.style.height = `${tiling.height}px`;
    const { y } = tiling.corner(this.model.position);
    const spare = root.clientHeight - CELL.height;
    const margin = Math.max(0, Math.min(CELL.height, spare / 2));
    root.scrollTop = Math.min(y - margin, Math.max(root.scrollTop, y - spare + margin));
  }

  render(): void {
    const { root, model, tiling } = this;
    this.surface.style.height = `${tiling.height}px`;
    const inSight = tiling.inSight(root.scrollTop, root.clientHeight);
    const kept = new Set<string>();
    // The current tile stays when scrolled away: a screen reader's focus is on it.
    for (const position of new Set([...inSight, model.position])) {
      const page = model.shown[position];
      if (!page) continue;
      const tile = this.tiles.get(page.key) ?? this.add(page.key);
      const { x, y } = tiling.corner(position);
      tile.root.style.translate = `${x}px ${y}px`;
      tile.update(page, position, model, this.thumbnailOf(page));
      if (position === model.position) root.setAttribute('aria-activedescendant', tile.root.id);
      kept.add(page.key);
    }
    for (const [key, tile] of this.tiles) {
      if (kept.has(key)) continue;
      tile.root.remove();
      this.tiles.delete(key);
    }
    this.pictures.want(inSight.flatMap((position) => model.shown[position] ?? []).map(wishFor));
  }

  private add(key: string): Tile {
    const tile = new Tile();
    this.tiles.set(key, tile);
    this.surface.append(tile.root);
    return tile;
  }
}

function wishFor({ images }: Leaf): Wish {
  return { images, size: THUMBNAIL_SIZE * (devicePixelRatio > 1.25 ? 2 : 1) };
}
