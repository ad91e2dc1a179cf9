import assert from 'node:assert/strict';
import * as path from 'node:path';
import { test } from 'node:test';
import { installedJavas } from '../src/core/installedJavas';
import { explain, findJava, majorVersion, thisMachine, type Machine } from '../src/core/java';
import { stringsFor } from '../src/core/strings';
import { folderWith } from './folders';

function machine(
  platform: NodeJS.Platform,
  env: Machine['env'],
  javas: Record<string, string>,
  installed: string[] = [],
): Machine {
  return {
    platform,
    env,
    installed: () => Promise.resolve(installed),
    versionText: (file) =>
      Promise.resolve(javas[file] && `openjdk version "${javas[file]}" 2025-04-15`),
  };
}

const TEMURIN = 'C:\\Program Files\\Eclipse Adoptium\\jre-21';
const TEMURIN_JAVA = `${TEMURIN}\\bin\\java.exe`;

test('reads the major version in old and new forms', () => {
  const versions = ['1.8.0_402', '11.0.2', '17', '25-ea'].map((v) =>
    majorVersion(`java version "${v}"`),
  );
  assert.deepEqual(versions, [8, 11, 17, 25]);
  assert.equal(majorVersion('Picked up JAVA_TOOL_OPTIONS: -Xmx9m\nopenjdk version "21.0.1"'), 21);
  assert.equal(majorVersion('Unable to locate a Java Runtime.'), undefined);
});

test('prefers the setting, then JAVA_HOME, then PATH', async () => {
  const javas = { '/set/bin/java': '17', '/home/bin/java': '21', '/path/java': '25' };
  const all = machine('linux', { JAVA_HOME: '/home', PATH: '/none:/path' }, javas);
  assert.deepEqual(await findJava('/set', all), { kind: 'found', executable: '/set/bin/java' });
  assert.deepEqual(await findJava('', all), { kind: 'found', executable: '/home/bin/java' });
  const pathOnly = machine('linux', { PATH: '/none:/path' }, javas);
  assert.deepEqual(await findJava('', pathOnly), { kind: 'found', executable: '/path/java' });
});

test('takes Windows paths with spaces, quotes and a final backslash', async () => {
  const found = { kind: 'found', executable: TEMURIN_JAVA };
  const windows = (env: Machine['env']) => machine('win32', env, { [TEMURIN_JAVA]: '21.0.4' });
  for (const setting of [TEMURIN, ` "${TEMURIN}\\" `, `${TEMURIN}\\bin`, TEMURIN_JAVA]) {
    assert.deepEqual(await findJava(setting, windows({})), found);
  }
  assert.deepEqual(await findJava('', windows({ JAVA_HOME: `"${TEMURIN}"` })), found);
  assert.deepEqual(await findJava('', windows({ PATH: `C:\\Windows;;"${TEMURIN}\\bin"` })), found);
});

test('passes over an old Java when a newer one follows', async () => {
  const javas = { '/old/bin/java': '1.8.0_402', '/new/java': '17.0.15' };
  const search = await findJava('', machine('linux', { JAVA_HOME: '/old', PATH: '/new' }, javas));
  assert.deepEqual(search, { kind: 'found', executable: '/new/java' });
});

test("takes the extension's own Java before all but the setting", async () => {
  const javas = { '/own/java': '17', '/set/bin/java': '21', '/path/java': '25' };
  const linux = machine('linux', { PATH: '/path' }, javas);
  const found = (executable: string) => ({ kind: 'found', executable });
  assert.deepEqual(await findJava('', linux, ['/refused', '/own/java']), found('/own/java'));
  assert.deepEqual(await findJava('/set', linux, ['/own/java']), found('/set/bin/java'));
  assert.deepEqual(await findJava('', linux, ['/refused']), found('/path/java'));
});

test('says so when its own Java does not run and there is no other', async () => {
  const search = await findJava('', machine('linux', {}, {}), ['/refused']);
  assert.ok(search.kind !== 'found');
  assert.match(explain(search, stringsFor('cs')), /^Přibalenou Javu nelze spustit.*\/refused/);
});

test('takes an installed Java when the one on PATH is old', async () => {
  const javas = { 'C:\\old\\java.exe': '1.8.0_402', [TEMURIN_JAVA]: '21.0.4' };
  const windows = machine('win32', { PATH: 'C:\\old' }, javas, ['C:\\empty', TEMURIN]);
  assert.deepEqual(await findJava('', windows), { kind: 'found', executable: TEMURIN_JAVA });
});

test('lists JDKs and JREs that were installed for the computer or for one user', async () => {
  const homes = [
    'Program Files/Eclipse Adoptium/jre-21.0.4.7-hotspot',
    'Program Files/Eclipse Adoptium/jre-8.0.402.6-hotspot',
    'Program Files/Zulu/zulu-17',
    'Jiří/AppData/Local/Programs/Eclipse Adoptium/jdk-17.0.15.6-hotspot',
    'Jiří/.jdks/corretto-21',
  ];
  const root = folderWith(Object.fromEntries(homes.map((home) => [`${home}/bin/java.exe`, ''])));
  const listed = await installedJavas({
    ProgramW6432: path.join(root, 'Program Files'),
    ProgramFiles: path.join(root, 'Program Files'),
    LOCALAPPDATA: path.join(root, 'Jiří/AppData/Local'),
    USERPROFILE: path.join(root, 'Jiří'),
  });
  assert.deepEqual(
    listed.filter((home) => home.startsWith(root)),
    homes.map((home) => path.join(root, home)),
  );
});

test('never runs a Java by a relative path', async () => {
  const javas = { java: '17', 'bin/java': '17' };
  assert.deepEqual(await findJava('', machine('linux', { PATH: ':.:bin' }, javas)), {
    kind: 'missing',
  });
  assert.equal((await findJava('.', machine('linux', {}, javas))).kind, 'badSetting');
});

test('says what to install or correct', async () => {
  const message = async (setting: string, javas: Record<string, string>) => {
    const search = await findJava(setting, machine('linux', { PATH: '/usr/bin' }, javas));
    assert.ok(search.kind !== 'found');
    return explain(search, stringsFor('cs'));
  };
  assert.match(await message('', {}), /^Chybí Java\. Nainstalujte .*\.vsix.*Temurin/);
  assert.match(
    await message('', { '/usr/bin/java': '11.0.2' }),
    /jen Javu 11 \(\/usr\/bin\/java\)/,
  );
  assert.match(await message('/typo', { '/usr/bin/java': '17' }), /„\/typo“.*xml\.dmf\.java\.home/);
});

test('a file that cannot be run has no version', async () => {
  assert.equal(await thisMachine.versionText(`${process.cwd()}/no-such-java`), undefined);
  assert.equal(await thisMachine.versionText(`${process.execPath}/bin/java`), undefined);
});
