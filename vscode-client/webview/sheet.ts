import { button, consume, element, paint } from './dom';
import { text } from './host';
import { Pictures, type Loaded } from './pictures';

/** Room for the largest picture that the decoder gives, and a few ordinary ones. */
const CACHE_MB = 160;
/** At this size a page number can be read in the close-up. */
const LEAST_SIZE = 1024;
const MOST_SIZE = 16_384;
const ZOOM_STEP = 1.5;
const MOST_ZOOM = 24;
const MARGIN = 16;

/** One page, large, with zoom. Zoom and place stay from page to page. */
export class Sheet {
  private readonly canvas = element('canvas', { role: 'img' });
  private readonly failure = element('p', { class: 'failure' });
  private readonly pane = element('div', { class: 'pane', tabindex: '0', role: 'group' });
  private readonly pictures = new Pictures(CACHE_MB, () => {
    this.draw();
    this.onChange();
  });
  private images: readonly string[] = [];
  private standIn: Loaded | undefined;
  private drawn: Loaded | undefined;
  private zoom = 1;

  readonly root = element('div', { class: 'sheet' }, this.pane);

  constructor(private readonly onChange: () => void = () => undefined) {
    const zoomButton = (caption: string, name: string, factor: number) =>
      button(caption, { 'aria-label': name, title: name }, () => {
        this.zoomBy(factor);
      });
    this.pane.append(this.canvas, this.failure);
    this.root.append(
      element(
        'div',
        { class: 'zoom' },
        zoomButton('−', text.zoomOut, 1 / ZOOM_STEP),
        zoomButton('▢', text.zoomToFit, 0),
        zoomButton('+', text.zoomIn, ZOOM_STEP),
      ),
    );
    new ResizeObserver(() => {
      this.draw();
    }).observe(this.root);
    this.pane.addEventListener('keydown', (event) => {
      if (this.takeKey(event)) consume(event);
    });
    this.pane.addEventListener('wheel', (event) => {
      if (!event.ctrlKey) return;
      consume(event);
      this.zoomBy(ZOOM_STEP ** (-Math.sign(event.deltaY) / 2), event);
    });
    this.pane.addEventListener('dblclick', (event) => {
      this.zoomBy(this.zoom > 1 ? 0 : ZOOM_STEP ** 3, event);
    });
    this.canvas.addEventListener('pointerdown', ({ pointerId }) => {
      this.canvas.setPointerCapture(pointerId);
    });
    this.canvas.addEventListener('pointermove', ({ buttons, movementX, movementY }) => {
      if (buttons === 1) this.pane.scrollBy(-movementX, -movementY);
    });
  }

  /** The best picture of the page that has arrived. */
  get picture(): Loaded | undefined {
    for (let size = MOST_SIZE; size >= LEAST_SIZE; size /= 2) {
      const loaded = this.pictures.get({ images: this.images, size });
      if (loaded) return loaded;
    }
    return undefined;
  }

  /** `standIn`, a thumbnail, shows until the page is decoded. */
  show(images: readonly string[], name: string, standIn?: Loaded): void {
    this.images = images;
    this.standIn = standIn;
    this.canvas.ariaLabel = this.pane.ariaLabel = text.scanImage(name);
    this.draw();
  }

  focus(): void {
    this.pane.focus();
  }

  /** Whether the key was one for zooming. */
  takeKey({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    const factor = new Map([
      ['+', ZOOM_STEP],
      ['-', 1 / ZOOM_STEP],
      ['*', 0],
    ]).get(key);
    // With Ctrl alone they zoom VS Code; Ctrl with Alt is how Windows tells of AltGr.
    if (factor === undefined || metaKey || (ctrlKey && !altKey)) return false;
    this.zoomBy(factor);
    return true;
  }

  /** The point under the pointer, or the middle, stays where it is. */
  private zoomBy(factor: number, pointer?: MouseEvent): void {
    const pane = this.pane.getBoundingClientRect();
    const x = pointer?.clientX ?? pane.left + pane.width / 2;
    const y = pointer?.clientY ?? pane.top + pane.height / 2;
    const before = this.canvas.getBoundingClientRect();
    this.zoom = Math.max(1, Math.min(MOST_ZOOM, this.zoom * factor));
    this.draw();
    if (before.width === 0) return;
    const after = this.canvas.getBoundingClientRect();
    this.pane.scrollBy(
      after.left + ((x - before.left) / before.width) * after.width - x,
      after.top + ((y - before.top) / before.height) * after.height - y,
    );
  }

  private draw(): void {
    const { picture, canvas } = this;
    const shown = picture ?? this.standIn;
    const content = shown?.content;
    const bitmap = typeof content === 'object' && content.width > 0 ? content : undefined;
    this.pane.ariaBusy = String(!picture);
    this.pane.classList.toggle('zoomed', this.zoom > 1);
    this.failure.textContent = typeof content === 'string' ? text.failures[content] : '';
    // An empty page keeps its size, and so the pane keeps its place.
    canvas.style.visibility = bitmap ? 'visible' : 'hidden';
    let needed = 0;
    if (bitmap) {
      if (shown !== this.drawn) paint(canvas, bitmap);
      const fit = Math.min(
        (this.root.clientWidth - MARGIN) / bitmap.width,
        (this.root.clientHeight - MARGIN) / bitmap.height,
      );
      const scale = Math.max(0, fit) * this.zoom;
      canvas.style.width = `${bitmap.width * scale}px`;
      canvas.style.height = `${bitmap.height * scale}px`;
      needed = Math.max(bitmap.width, bitmap.height) * scale * devicePixelRatio;
    }
    this.drawn = shown;
    const sharp = bitmap && Math.max(bitmap.width, bitmap.height) >= needed;
    const size = Math.min(MOST_SIZE, 2 ** Math.ceil(Math.log2(Math.max(needed, LEAST_SIZE))));
    this.pictures.want(picture && (picture.finest || sharp) ? [] : [{ images: this.images, size }]);
  }
}
