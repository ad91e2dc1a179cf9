import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Proposal } from '../src/core/protocol';
import type { Leaf } from '../src/core/scanMessages';
import { ScanModel } from '../src/core/scanModel';

/** A page for each letter; a capital has a finding. */
const book = (letters: string): Leaf[] =>
  letters.split('').map((letter, index) => ({
    index,
    key: letter.toLowerCase(),
    label: String(index + 1),
    type: 'normalPage',
    typeName: '',
    images: [],
    findings: letter === letter.toLowerCase() ? [] : [{ severity: 'error', message: '' }],
  }));

function modelOf(letters: string): ScanModel {
  const model = new ScanModel();
  model.setBook(book(letters), 0);
  return model;
}

const keys = (pages: readonly Leaf[]) => pages.map(({ key }) => key).join('');
const proposal = (label: string, doubtful = false): Proposal => ({
  index: 0,
  label,
  doubtful,
  reason: '',
});

test('a range grows and shrinks from its anchor', () => {
  const model = modelOf('abcde');
  model.choose(2, 'only');
  model.choose(Infinity, 'extend');
  assert.equal(keys(model.selection), 'cde');
  model.choose(-1, 'extend');
  assert.equal(keys(model.selection), 'abc');
  model.choose(1, 'toggle');
  assert.equal(keys(model.selection), 'ac');
});

test('the selection goes with moved pages, and to the next after a removal', () => {
  const model = modelOf('abcde');
  model.choose(1, 'only');
  model.setBook(book('acdbe'), 0);
  assert.deepEqual([keys(model.selection), model.position], ['b', 3]);
  model.setBook(book('acde'), 0);
  assert.equal(keys(model.selection), 'e');
});

test('findings are sought round the end', () => {
  const model = modelOf('aBcDe');
  model.choose(3, 'only');
  assert.deepEqual([model.nextFinding(1), model.nextFinding(-1)], [1, 1]);
  assert.equal(modelOf('abc').nextFinding(1), undefined);
});

test('a move names the page that will follow, and is none where nothing changes', () => {
  const model = modelOf('abcde');
  model.reveal(['b', 'c']);
  assert.deepEqual(
    [-1, 0, 1, 2, 3, 4, 5, 6]
      .map((gap) => model.moveTo(gap))
      .map((move) => move?.kind === 'move' && move.before),
    [false, 'a', false, false, false, 'e', null, false],
  );
  model.reveal(['a', 'c']);
  assert.deepEqual(model.moveTo(2), { kind: 'move', keys: ['a', 'c'], before: 'd' });
});

test('a typed label shows until the pages reflect its edit', () => {
  const model = modelOf('ab');
  const labels = () => model.shown.map((page) => model.labelOf(page)).join();
  model.expect(1, { kind: 'label', keys: ['a'], value: 'x' });
  model.expect(2, { kind: 'label', keys: ['b'], value: 'y' });
  assert.equal(labels(), 'x,y');
  model.setBook(book('ab'), 1);
  assert.equal(labels(), '1,y');
});

test('a review lists the changes, doubtful ones first, and yields to what is typed', () => {
  const model = modelOf('abcd');
  model.setProposals([['a', proposal('1')]]);
  assert.equal(model.openReview(), false);
  model.setProposals([
    ['a', proposal('1')],
    ['b', proposal('7')],
    ['c', proposal('8')],
    ['d', proposal('9', true)],
  ]);
  assert.equal(model.openReview(), true);
  assert.equal(keys(model.shown), 'dbc');
  model.toggleAccepted();
  model.expect(1, { kind: 'label', keys: ['c'], value: 'x' });
  assert.equal(keys(model.accepted), 'b');
  assert.equal(model.moveTo(0), undefined);
  model.closeReview();
  assert.deepEqual([keys(model.shown), model.current?.key], ['abcd', 'd']);
});
