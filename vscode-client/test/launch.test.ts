import assert from 'node:assert/strict';
import * as path from 'node:path';
import { test } from 'node:test';
import { javaArguments, serverSettings, tooSmallHeap, withDefaultHeap } from '../src/core/launch';

test('bounds the heap whatever the setting holds', () => {
  const heaps = [2048, 1, 1.5, '1m -javaagent:x', undefined].map((value) =>
    javaArguments('dmf', false, value).find((each) => each.startsWith('-Xmx')),
  );
  assert.deepEqual(heaps, ['-Xmx2048m', '-Xmx256m', '-Xmx1024m', '-Xmx1024m', '-Xmx1024m']);
});

test('keeps a path with spaces as one argument', () => {
  assert.deepEqual(javaArguments('Jana N', false, 512).slice(-3), [
    '-jar',
    path.normalize('Jana N/dist/dmf-server.jar'),
    'lsp',
  ]);
});

test("sends the server's settings without the client's, and bans downloads", () => {
  const { xml } = serverSettings(
    {
      language: 'en',
      java: { home: '/x' },
      server: { maxHeap: 512 },
    },
    true,
  );
  assert.deepEqual(xml.dmf, { language: 'en', trusted: true });
  assert.deepEqual(xml.downloadExternalResources, { enabled: false });
});

test('no setting makes an untrusted workspace trusted', () => {
  assert.deepEqual(serverSettings({ trusted: true }, false).xml.dmf, { trusted: false });
});

test('finds a small heap in JVM options, where the last limit counts', () => {
  const lines = [
    '-Xmx64M',
    '-Xmx2g -Da=b -Xmx131072k',
    '-Xmx67108864',
    '-Xmx64m -Xmx1G',
    '-Xmx512m',
    '',
  ];
  assert.deepEqual(lines.map(tooSmallHeap), [64, 128, 64, undefined, undefined, undefined]);
});

test('raises the heap and keeps the other options', () => {
  assert.equal(withDefaultHeap('-Da=b -Xmx64M -Xms8m'), '-Da=b -Xmx1024M -Xms8m');
});
