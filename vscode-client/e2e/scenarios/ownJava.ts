import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import manifest from '../../package.json';
import { MISNUMBERED, type Scenario } from '../scenario';

const PLATFORM_VSIX = `../distribution/target/dmf-tools-${manifest.version}-${process.platform}-${process.arch}.vsix`;

export const ownJava: Scenario = {
  name: 'own-java',
  skipped: existsSync(PLATFORM_VSIX) ? undefined : `${PLATFORM_VSIX} is not built`,
  prepare(installation) {
    installation.vsix = PLATFORM_VSIX;
    installation.hideJava();
  },
  steps: {
    async 'checks a book on the Java inside the .vsix, with its class archive'(editor) {
      await editor.open(MISNUMBERED);
      await editor.status('DMF 2.1 · svazek · RDA').waitFor();
      const [server, ...others] = editor.installation.javaProcesses();
      assert.ok(server && others.length === 0);
      assert.match(server.commandLine, /dmf-tools[^/]*\/runtime\/bin\/java /);
      const mapped = readFileSync(`/proc/${server.pid}/maps`, 'utf8');
      assert.match(mapped, /\/runtime\/lib\/server\/classes\.jsa/);
      assert.doesNotMatch(mapped, /\/usr\/lib\/jvm\//);
    },
  },
};

export const unlistedJava: Scenario = {
  name: 'unlisted-java',
  skipped: existsSync('/usr/lib/jvm') ? undefined : 'no Java is installed in /usr/lib/jvm',
  prepare(installation) {
    installation.hideJava();
  },
  steps: {
    async 'finds a Java that is neither on PATH nor in JAVA_HOME'(editor) {
      await editor.open(MISNUMBERED);
      await editor.status('DMF 2.1 · svazek · RDA').waitFor();
      assert.match(editor.installation.javaProcesses()[0]?.commandLine ?? '', /\/bin\/java .*-jar/);
    },
  },
};
