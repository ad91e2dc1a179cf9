import assert from 'node:assert/strict';
import { test } from 'node:test';
import { statusText } from '../src/core/statusText';
import { stringsFor } from '../src/core/strings';

const text = stringsFor('en');
const status = { judged: true, summary: 'DMF 2.1', reason: 'From info.xml', versions: [] };

test('the settings in force are named, as plain text', () => {
  const settings = { brief: '$(check)/.dmf.json', note: 'Settings from [a](b).' };
  assert.deepEqual(statusText({ ...status, settings }, text), {
    label: '$(book) DMF 2.1 $(settings-gear) \\$(check)/.dmf.json',
    tooltip: `From info.xml\nSettings from [a](b).\n${text.clickToChangeVersion}`,
  });
  assert.equal(statusText(status, text).label, '$(book) DMF 2.1');
});
