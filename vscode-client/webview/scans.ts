/** The view of a book's scans: puts the parts together, and talks to the extension. */
import type { PageEdit, ToView } from '../src/core/scanMessages';
import { ScanModel } from '../src/core/scanModel';
import { Details } from './details';
import { button, consume, element } from './dom';
import { EntryField } from './entryField';
import { Grid } from './grid';
import { listen, post, text } from './host';
import { isTyping, takeKey, type KeyActions } from './keys';
import { Pointer } from './pointer';
import { Sheet } from './sheet';
import { orNoLabel } from './words';

const model = new ScanModel();
let lastEdit = 0;
let wasReviewing = false;

const actions: KeyActions = {
  choose(position, gesture) {
    model.choose(position, gesture);
    chosen(true);
  },
  chooseAll() {
    model.chooseAll();
    chosen(false);
  },
  moveTo(gap) {
    const move = model.moveTo(gap);
    if (move) edit(move);
  },
  nextFinding(step) {
    const position = model.nextFinding(step);
    if (position !== undefined) actions.choose(position, 'only');
    say(position === undefined ? text.noFindings : '');
  },
  editLabel() {
    const [first] = model.selection;
    entry.open(first && model.labelOf(first));
  },
  confirm() {
    if (!model.reviewing) {
      post({ type: 'addPart' });
      return;
    }
    const keys = model.accepted.map(({ key }) => key);
    if (keys.length > 0) edit({ kind: 'accept', keys });
    closeReview();
  },
  toggleAccepted() {
    model.toggleAccepted();
    render();
  },
  propose() {
    say(text.readingOcr);
    post({ type: 'review', open: true });
    grid.root.focus();
  },
  escape() {
    if (pointer.cancel()) return;
    if (help.open) help.open = false;
    else if (model.reviewing) closeReview();
    else actions.choose(model.position, 'only');
  },
};

const grid = new Grid(model, showCurrent);
const pointer = new Pointer(grid, model, {
  ...actions,
  // Scrolling would take the tile from under the pointer.
  choose(position, gesture) {
    model.choose(position, gesture);
    tellSelection(true);
  },
});
const sheet = new Sheet(showDetails);
const details = new Details(showDetails);
const entry = new EntryField({
  enter({ kind, value }, goOn) {
    const { selection, shown } = model;
    edit({ kind, value, keys: selection.map(({ key }) => key) });
    if (goOn) actions.choose(shown.findLastIndex((page) => model.isSelected(page)) + 1, 'only');
  },
  leave() {
    grid.root.focus();
  },
});
const help = element(
  'details',
  { class: 'help' },
  element('summary', {}, text.keys),
  element(
    'dl',
    {},
    ...text.keyList.flatMap(([keys = '', effect = '']) => [
      element('dt', {}, keys),
      element('dd', {}, effect),
    ]),
  ),
);
const apply = button('', { class: 'primary', title: 'Ctrl+Enter' }, () => {
  actions.confirm();
});
const reviewBar = element(
  'div',
  { class: 'review', role: 'group', 'aria-label': text.review },
  element('span', {}, text.reviewHint),
  apply,
  button(text.closeReview, { title: 'Esc' }, closeReview),
);
const propose = button(text.propose, { title: 'F4' }, () => {
  actions.propose();
});
const status = element('footer', { role: 'status' });
const unavailable = element('p', { class: 'unavailable', role: 'status' });
const content = element(
  'div',
  { class: 'scans', hidden: '' },
  element('header', {}, entry.root, propose, help),
  reviewBar,
  element('main', {}, grid.root, element('section', {}, details.root, sheet.root)),
  status,
);

function say(words: string, failed = false): void {
  status.textContent = status.title = words;
  status.classList.toggle('failed', failed);
}

function edit(change: PageEdit): void {
  model.expect(++lastEdit, change);
  post({ type: 'edit', id: lastEdit, edit: change });
  render();
}

function closeReview(): void {
  model.closeReview();
  say('');
  render();
  chosen(false);
  grid.root.focus();
}

function chosen(movesCursor: boolean): void {
  grid.scrollToCurrent();
  tellSelection(movesCursor);
}

/** Only a choice made here moves the cursor in the text. */
function tellSelection(movesCursor: boolean): void {
  render();
  post({
    type: 'select',
    keys: model.selection.map(({ key }) => key),
    current: (movesCursor ? model.current?.key : undefined) ?? null,
  });
}

function render(): void {
  if (wasReviewing && !model.reviewing) post({ type: 'review', open: false });
  wasReviewing = model.reviewing;
  reviewBar.hidden = !model.reviewing;
  apply.textContent = text.applyProposals(model.accepted.length);
  entry.setSelectionSize(model.selection.length);
  grid.render();
  showCurrent();
}

function showCurrent(): void {
  const page = model.current;
  if (page) sheet.show(page.images, text.page(orNoLabel(page.label)), grid.thumbnailOf(page));
  showDetails();
}

function showDetails(): void {
  if (model.current) details.show(model.current, model, sheet.picture);
}

function receive(message: ToView): void {
  if (message.type === 'book') {
    const before = model.current;
    const appears = content.hidden;
    content.hidden = false;
    unavailable.textContent = '';
    entry.types = message.types;
    model.setBook(message.pages, message.settled);
    const moved = model.current?.key !== before?.key || model.current?.index !== before?.index;
    if (moved) chosen(false);
    else render();
    if (appears && document.hasFocus()) grid.root.focus();
  } else if (message.type === 'unavailable') {
    content.hidden = true;
    unavailable.textContent = message.reason;
  } else if (message.type === 'reveal') {
    model.reveal(message.keys);
    chosen(false);
  } else if (message.type === 'proposals') {
    model.setProposals(message.proposals);
    render();
  } else if (message.type === 'review') {
    if (!model.openReview()) post({ type: 'review', open: false });
    say(message.summary);
    render();
    chosen(model.reviewing);
  } else if (message.type === 'say') {
    say(message.text, message.failed);
  }
}

grid.root.setAttribute('aria-describedby', 'facts');
grid.root.addEventListener('keydown', (event) => {
  if (sheet.takeKey(event) || takeKey(event, model, grid, actions)) consume(event);
  else if (isTyping(event)) entry.open();
});
// A click on the page or on a button must not end the work from the keyboard.
content.addEventListener('pointerup', ({ target }) => {
  if (!(target as HTMLElement).closest('.entry, select, .facts, .help')) grid.root.focus();
});
window.addEventListener('focus', () => {
  if (document.activeElement === document.body) grid.root.focus();
});
document.body.append(content, unavailable);
listen(receive);
post({ type: 'ready' });
