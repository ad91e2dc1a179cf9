import type { Leaf } from '../src/core/scanMessages';
import type { ScanModel } from '../src/core/scanModel';
import { element, paint } from './dom';
import { text } from './host';
import type { Loaded } from './pictures';
import { changesOf, groundsOf, orNoLabel, severityMark, severityNames } from './words';

let lastTile = 0;

/** One thumbnail with its caption. */
export class Tile {
  private readonly canvas = element('canvas');
  private readonly failure = element('span', { class: 'failure' });
  private readonly badges = element('div', { class: 'badges' });
  private readonly label = element('div', { class: 'label' });
  private readonly type = element('div', { class: 'type' });
  private drawn: Loaded | undefined;
  private said = '';

  readonly root = element(
    'div',
    { id: `tile-${++lastTile}`, class: 'tile', role: 'option' },
    element('div', { class: 'thumbnail' }, this.canvas, this.failure, this.badges),
    this.label,
    this.type,
  );

  update(page: Leaf, position: number, model: ScanModel, picture: Loaded | undefined): void {
    const { root, canvas } = this;
    const content = picture?.content;
    const failure = typeof content === 'string' ? text.failures[content] : '';
    if (picture !== this.drawn && typeof content === 'object') paint(canvas, content);
    this.drawn = picture;
    canvas.hidden = typeof content !== 'object';
    root.dataset.position = String(position);
    root.ariaPosInSet = String(position + 1);
    root.ariaSetSize = String(model.shown.length);
    root.ariaSelected = String(model.isSelected(page));
    root.classList.toggle('current', position === model.position);
    root.classList.toggle('waiting', model.isWaiting(page));
    root.classList.toggle('failed', failure !== '');
    this.caption(page, model, failure);
  }

  private caption(page: Leaf, model: ScanModel, failure: string): void {
    const proposal = model.reviewing ? model.proposalFor(page) : undefined;
    const accepted = model.isAccepted(page);
    const label = orNoLabel(model.labelOf(page));
    const [finding] = page.findings;
    const said = [
      text.page(label),
      page.typeName,
      text.scanOf(page.index + 1, model.total),
      failure,
      finding && severityNames[finding.severity],
      proposal && `${text.proposal}: ${changesOf(page, proposal).join(', ')}`,
      proposal && groundsOf(proposal),
      proposal && (accepted ? text.accepted : text.declined),
    ]
      .filter(Boolean)
      .join(', ');
    if (said === this.said) return;
    this.said = this.root.ariaLabel = this.root.title = said;
    this.failure.textContent = failure;
    this.root.classList.toggle('declined', proposal !== undefined && !accepted);
    const relabelled = proposal?.label !== undefined && proposal.label !== page.label;
    this.label.replaceChildren(
      ...(relabelled
        ? [element('del', {}, page.label), ' ', element('ins', {}, proposal.label)]
        : [model.labelOf(page).trim() || '—']),
    );
    this.type.replaceChildren(
      proposal?.typeName ? element('ins', {}, proposal.typeName) : page.typeName,
    );
    const grounds = proposal?.doubtful ? text.doubtful : proposal && groundsOf(proposal);
    this.badges.replaceChildren(
      element('span', { class: 'order' }, String(page.index + 1)),
      ...(finding && !proposal ? [severityMark(finding.severity)] : []),
      ...(proposal ? [element('span', { class: 'tick' }, accepted ? '✓' : '')] : []),
      ...(grounds
        ? [element('span', { class: proposal?.doubtful ? 'grounds doubtful' : 'grounds' }, grounds)]
        : []),
    );
  }
}
