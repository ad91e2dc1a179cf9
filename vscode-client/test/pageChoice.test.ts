import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pageNames, pagesInSight } from '../src/core/pageChoice';
import { stringsFor } from '../src/core/strings';

const start = { line: 0, character: 0 };
const named = (...indexes: number[]) =>
  pageNames(
    indexes.map((index) => ({
      index,
      label: index ? `${index}` : '',
      range: { start, end: start },
    })),
    stringsFor('cs'),
  );

test('the cursor wins over a selection in the view, unless it is in that selection', () => {
  assert.deepEqual(pagesInSight([2], []), [2]);
  assert.deepEqual(pagesInSight([2], [7, 8]), [2]);
  assert.deepEqual(pagesInSight([7], [7, 8]), [7, 8]);
  assert.deepEqual(pagesInSight([], [7, 8]), [7, 8]);
  assert.deepEqual(pagesInSight([7, 8], [6, 7, 8]), [7, 8]);
});

test('pages are named by label and scan, neighbours as a run', () => {
  assert.equal(named(0), 'Strana (bez označení) (sken 1)');
  assert.equal(named(1, 2, 3, 5), 'Strany 1 až 3 (skeny 2–4), Strana 5 (sken 6)');
});

test('of many scattered pages, both ends and the count are named', () => {
  assert.match(named(1, 3, 5, 7, 9, 11), /^Strana 1 .*…, Strana 11 \(sken 12\); celkem stran: 6$/);
});
