import assert from 'node:assert/strict';
import { test } from 'node:test';
import { damageWarnings, fileList, LISTED_FILES, suspectsOf } from '../src/core/files';
import { stringsFor } from '../src/core/strings';

const text = stringsFor('en');
const clean = { summary: '', changes: [], changedImages: [], damagedTexts: [] };

test('each kind of damage has its own warning', () => {
  const damaged = { ...clean, changedImages: ['a.jp2'], damagedTexts: ['b.txt', 'c.xml'] };
  assert.deepEqual(damageWarnings(clean, text), []);
  assert.deepEqual(damageWarnings(damaged, text), [
    `${text.changedImages}\na.jp2`,
    `${text.damagedTexts}\nb.txt\nc.xml`,
  ]);
  assert.deepEqual(suspectsOf(damaged), ['a.jp2', 'b.txt', 'c.xml']);
});

test('a shortened list says how much it leaves out', () => {
  const files = Array.from({ length: LISTED_FILES + 3 }, (_, index) => `${index}.jp2`);
  assert.deepEqual(fileList(files, text).split('\n').slice(LISTED_FILES), ['… (3 more)']);
});
