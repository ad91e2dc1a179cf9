import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import strings from '../manifest-strings.json';
import manifest from '../package.json';
import { DEFAULT_HEAP_MB } from '../src/core/launch';

const { configuration, commands } = manifest.contributes;

test('the manifest and its strings name the same keys', () => {
  const used = [...JSON.stringify(manifest).matchAll(/"%([\w.]+)%"/g)].map(([, key]) => key);
  assert.deepEqual(new Set(used), new Set(Object.keys(strings)));
});

test('an untrusted workspace cannot set how the server is started', () => {
  const launching = Object.keys(configuration.properties).filter((key) =>
    /\.(java|server)\./.test(key),
  );
  const restricted = manifest.capabilities.untrustedWorkspaces.restrictedConfigurations;
  assert.deepEqual(
    launching.filter((key) => restricted.includes(key)),
    ['xml.dmf.java.home', 'xml.dmf.server.maxHeap'],
  );
  assert.equal(launching.length, 2);
});

test("no command takes a name of the server's", () => {
  assert.deepEqual(
    commands.filter(({ command }) => !command.startsWith('dmfTools.')),
    [],
  );
});

test('the version and the default heap agree with their other statements', () => {
  assert.equal(/<version>(.*?)</.exec(readFileSync('pom.xml', 'utf8'))?.[1], manifest.version);
  assert.equal(configuration.properties['xml.dmf.server.maxHeap'].default, DEFAULT_HEAP_MB);
});
