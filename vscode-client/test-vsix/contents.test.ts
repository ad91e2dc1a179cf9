import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { test } from 'node:test';
import manifest from '../package.json';

/** The names in a ZIP file's central directory. */
function entriesOf(zip: Buffer): string[] {
  const end = zip.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  let at = zip.readUInt32LE(end + 16);
  return Array.from({ length: zip.readUInt16LE(end + 10) }, () => {
    const name = at + 46;
    const nameEnd = name + zip.readUInt16LE(at + 28);
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
    return zip.toString('utf8', name, nameEnd);
  });
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(stringsIn) : [];
}

function namesFile(value: string): boolean {
  if (!/^[\w./-]+$/.test(value)) return false;
  return /^\.\/|\/.*\.\w+$/.test(value) || !!statSync(value, { throwIfNoEntry: false })?.isFile();
}

test('every file that the manifest names is in the .vsix', () => {
  const packed = entriesOf(readFileSync('target/dmf-tools.vsix'));
  const named = stringsIn(manifest).filter(namesFile);
  assert.ok(named.includes(manifest.main) && named.includes(manifest.icon));
  assert.deepEqual(
    named.filter((file) => !packed.includes(posix.join('extension', file))),
    [],
  );
});
