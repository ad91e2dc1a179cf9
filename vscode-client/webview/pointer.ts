import type { Gesture, ScanModel } from '../src/core/scanModel';
import { CELL } from '../src/core/tiling';
import { element } from './dom';
import type { Grid } from './grid';

/** A shorter way is a shaky click. */
const DRAG_DISTANCE = 8;
const SCROLL_EDGE = 32;

interface Actions {
  choose(position: number, gesture: Gesture): void;
  moveTo(gap: number): void;
  toggleAccepted(): void;
  editLabel(): void;
}

/** Clicks and dragging among the thumbnails. */
export class Pointer {
  private readonly marker = element('div', { class: 'drop-marker' });
  private pressed:
    { readonly x: number; readonly y: number; readonly position: number } | undefined;
  /** Where the pointer is, once a press has become a drag. */
  private dragged: PointerEvent | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly model: ScanModel,
    private readonly actions: Actions,
  ) {
    const { surface, root } = grid;
    surface.addEventListener('pointerdown', (event) => {
      this.press(event);
    });
    surface.addEventListener('pointermove', (event) => {
      this.move(event);
    });
    surface.addEventListener('pointerup', (event) => {
      this.release(event);
    });
    root.addEventListener('pointercancel', () => this.cancel());
    root.addEventListener('blur', () => this.cancel());
    surface.addEventListener('dblclick', () => {
      if (!model.reviewing) actions.editLabel();
    });
  }

  /** Whether there was a drag to give up. */
  cancel(): boolean {
    const wasDragging = this.dragged !== undefined;
    this.pressed = this.dragged = undefined;
    this.marker.remove();
    return wasDragging;
  }

  private press(event: PointerEvent): void {
    const target = event.target as HTMLElement;
    const position = Number(target.closest<HTMLElement>('.tile')?.dataset.position);
    const page = this.model.shown[position];
    if (!page) return;
    const gesture = event.shiftKey ? 'extend' : event.ctrlKey || event.metaKey ? 'toggle' : 'only';
    const onTick = event.button === 0 && target.matches('.tick');
    // A press in the selection keeps it, for a drag or the menu.
    if (gesture !== 'only' || onTick || !this.model.isSelected(page)) {
      this.actions.choose(position, gesture);
    }
    if (onTick) this.actions.toggleAccepted();
    if (event.button === 0 && gesture === 'only') {
      this.pressed = { x: event.clientX, y: event.clientY, position };
      this.grid.surface.setPointerCapture(event.pointerId);
    }
  }

  private move(event: PointerEvent): void {
    if (!this.pressed || this.model.reviewing) return;
    const distance = Math.hypot(event.clientX - this.pressed.x, event.clientY - this.pressed.y);
    if (!this.dragged && distance < DRAG_DISTANCE) return;
    const starts = !this.dragged;
    this.dragged = event;
    if (starts) this.follow();
  }

  private release(event: PointerEvent): void {
    const { pressed } = this;
    const { left, right } = this.grid.root.getBoundingClientRect();
    if (this.cancel()) {
      const { position, after } = this.under(event);
      if (event.clientX >= left && event.clientX <= right) {
        this.actions.moveTo(position + Number(after));
      }
    } else if (pressed) {
      this.actions.choose(pressed.position, 'only');
    }
  }

  /** Each frame of a drag: scrolls at the edges, and marks the gap. */
  private follow(): void {
    const { dragged, marker } = this;
    if (!dragged) return;
    const { root, surface, tiling } = this.grid;
    const { top, bottom } = root.getBoundingClientRect();
    const above = Math.max(0, top + SCROLL_EDGE - dragged.clientY);
    const below = Math.max(0, dragged.clientY - bottom + SCROLL_EDGE);
    root.scrollBy(0, (below - above) / 2);
    const { position, after } = this.under(dragged);
    const { x, y } = tiling.corner(position);
    const inRows = tiling.columns > 1;
    marker.classList.toggle('across', !inRows);
    marker.style.translate = inRows
      ? `${x + (after ? CELL.width : 0)}px ${y}px`
      : `${x}px ${y + (after ? CELL.height : 0)}px`;
    surface.append(marker);
    requestAnimationFrame(() => {
      this.follow();
    });
  }

  private under({ clientX, clientY }: PointerEvent): { position: number; after: boolean } {
    const { left, top } = this.grid.surface.getBoundingClientRect();
    return this.grid.tiling.nearest(clientX - left, clientY - top);
  }
}
