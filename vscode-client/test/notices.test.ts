import assert from 'node:assert/strict';
import { test } from 'node:test';
import { npmNotices } from '../scripts/notices.mjs';
import { folderWith } from './folders';

function noticesOf(files: Record<string, string>, ...inputs: string[]): string {
  const root = folderWith(files);
  return npmNotices(
    inputs.map((file) => `${root}/${file}`),
    '../notices',
  );
}

const manifest = (name: string, license?: string) =>
  JSON.stringify({ name, version: '1.2.3', license });

test('gives each bundled package its own text once, nested and scoped ones too', () => {
  const inner = 'node_modules/outer/node_modules/@scope/inner';
  const notices = noticesOf(
    {
      'node_modules/outer/package.json': manifest('outer', 'MIT'),
      [`${inner}/package.json`]: manifest('@scope/inner', 'ISC'),
      [`${inner}/License.txt`]: 'Copyright Inner',
    },
    'src/own.ts',
    `${inner}/a.js`,
    `${inner}/lib/b.js`,
  );
  assert.deepEqual(notices.match(/^.* 1\.2\.3.*|^Copyright.*/gm), [
    '@scope/inner 1.2.3, under ISC',
    'Copyright Inner',
  ]);
});

test('refuses a package whose licence or copyright is not known', () => {
  const bundle = (license?: string) => () =>
    noticesOf({ 'node_modules/a/package.json': manifest('a', license) }, 'node_modules/a/a.js');
  assert.throws(bundle(), /a is bundled under an unknown licence: none/);
  assert.throws(bundle('SSPL-1.0'), /unknown licence: SSPL/);
  assert.throws(bundle('MIT'), /a has no licence file/);
});
