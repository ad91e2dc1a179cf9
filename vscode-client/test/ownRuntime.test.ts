import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import * as path from 'node:path';
import { test } from 'node:test';
import { ensureClassArchive, ownJavas } from '../src/core/ownRuntime';
import { folderWith } from './folders';

const unix = { skip: process.platform === 'win32' };
const RUNTIME = {
  'runtime/release': '',
  'runtime/bin/java': '#!/bin/sh\necho "$1" >> "${2#*=}"\n',
  'runtime/lib/jspawnhelper': '',
  'runtime/lib/server/libjvm.so': '',
};

test('the plain extension has no Java of its own', async () => {
  assert.deepEqual(await ownJavas(folderWith({}), 'linux'), []);
});

test('on Windows the signed launcher stands behind the one for UTF-8', async () => {
  const javas = await ownJavas(folderWith(RUNTIME), 'win32');
  assert.deepEqual(
    javas.map((java) => path.basename(java)),
    ['java-utf8.exe', 'java.exe'],
  );
});

test('restores the permissions that an installation lost', unix, async () => {
  const root = folderWith(RUNTIME);
  assert.deepEqual(await ownJavas(root, 'linux'), [`${root}/runtime/bin/java`]);
  for (const program of ['bin/java', 'lib/jspawnhelper']) {
    assert.equal(statSync(`${root}/runtime/${program}`).mode & 0o777, 0o755);
  }
});

test('makes a missing class archive, once', unix, async () => {
  const root = folderWith(RUNTIME);
  const [java = ''] = await ownJavas(root, 'linux');
  const archive = `${root}/runtime/lib/server/classes.jsa`;
  await ensureClassArchive(java, 'linux');
  const made = statSync(archive).ino;
  await ensureClassArchive(java, 'linux');
  assert.equal(readFileSync(archive, 'utf8'), '-Xshare:dump\n');
  assert.equal(statSync(archive).ino, made);
  assert.deepEqual(readdirSync(path.dirname(archive)).sort(), ['classes.jsa', 'libjvm.so']);
});
