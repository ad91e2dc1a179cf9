import { CLOSE_UP_SHAPE, closeUp, CORNERS } from '../src/core/closeUp';
import type { Leaf } from '../src/core/scanMessages';
import type { ScanModel } from '../src/core/scanModel';
import { element } from './dom';
import { text } from './host';
import type { Loaded } from './pictures';
import { changesOf, groundsOf, orNoLabel, severityMark } from './words';

const CLOSE_UP_WIDTH = 400;

/** Above the large page: the close-up of its number, and what is known of it. */
export class Details {
  private readonly canvas = element('canvas', {
    role: 'img',
    'aria-label': text.closeUp,
    width: String(CLOSE_UP_WIDTH),
    height: String(CLOSE_UP_WIDTH / CLOSE_UP_SHAPE),
  });
  private readonly corner = element(
    'select',
    { 'aria-label': text.corner, title: text.corner },
    ...CORNERS.map((corner) => element('option', {}, text.corners[corner])),
  );
  private readonly facts = element('div', { class: 'facts', id: 'facts' });

  readonly root = element(
    'div',
    { class: 'details' },
    this.facts,
    element('div', { class: 'close-up' }, this.canvas, this.corner),
  );

  constructor(onChange: () => void) {
    this.corner.addEventListener('change', onChange);
  }

  show(page: Leaf, model: ScanModel, picture: Loaded | undefined): void {
    const proposal = model.proposalFor(page);
    const line = (...content: (Node | string)[]) => element('p', {}, ...content);
    const lines = [
      element('h2', {}, text.page(orNoLabel(model.labelOf(page)))),
      element(
        'p',
        { class: 'quiet', title: picture?.file ?? '' },
        [page.typeName, text.scanOf(page.index + 1, model.total)].filter(Boolean).join(' · '),
      ),
    ];
    if (model.reviewing && proposal) {
      const changes = `${text.proposal}: ${changesOf(page, proposal).join(', ')}`;
      const grounds = groundsOf(proposal);
      lines.push(
        line(element('b', {}, changes), grounds && ` (${grounds})`),
        line(proposal.reason),
      );
    } else {
      lines.push(
        ...page.findings.map((found) => line(severityMark(found.severity), found.message)),
      );
    }
    if (picture?.passedOver) {
      lines.push(line(severityMark('warning'), text.passedOver(picture.passedOver)));
    }
    this.facts.replaceChildren(...lines);

    const { canvas } = this;
    const context = canvas.getContext('2d');
    context?.clearRect(0, 0, canvas.width, canvas.height);
    const bitmap = picture?.content;
    if (!context || typeof bitmap !== 'object') return;
    const corner = CORNERS[this.corner.selectedIndex] ?? 'found';
    const { x, y, width, height } = closeUp(bitmap, page.index, corner, proposal?.numberAt);
    context.imageSmoothingQuality = 'high';
    context.drawImage(bitmap, x, y, width, height, 0, 0, canvas.width, canvas.height);
  }
}
