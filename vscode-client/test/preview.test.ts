import assert from 'node:assert/strict';
import { test } from 'node:test';
import { previewLines } from '../src/core/preview';
import { stringsFor } from '../src/core/strings';

const text = stringsFor('en');

test('a preview names new, removed and unlabelled pages', () => {
  const pages = [
    { oldIndex: 0, oldLabel: '1' },
    { newIndex: 1, newLabel: '[2a]' },
    { oldIndex: 2, newIndex: 2, oldLabel: '', newLabel: '3' },
  ];
  assert.deepEqual(previewLines(pages, text), [
    'scan 1: 1 → removed',
    'scan 2: new → [2a]',
    `scan 3: ${text.noLabel} → 3`,
  ]);
});

test('a long preview keeps both its ends', () => {
  const pages = Array.from({ length: 3000 }, (_, i) => ({ newIndex: i, newLabel: `${i + 1}` }));
  const lines = previewLines(pages, text);
  assert.equal(lines.length, 12);
  assert.equal(lines[8], text.moreLines(2989));
  assert.equal(lines.at(-1), 'scan 3000: new → 3000');
});
