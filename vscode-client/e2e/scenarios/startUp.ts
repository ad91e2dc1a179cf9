import assert from 'node:assert/strict';
import { MISNUMBERED, type Scenario } from '../scenario';

const HOUSE_RULES = `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <pattern><rule context="/*"><assert test="false()">Pravidlo pracoviště</assert></rule></pattern>
</schema>`;

export const startUp: Scenario = {
  name: 'start-up',
  untrusted: true,
  prepare(installation) {
    const java = installation.write(
      '../java 8/bin/java',
      `#!/bin/sh\necho 'java version "1.8.0_402"' >&2\n`,
      0o755,
    );
    installation.configure({ 'xml.dmf.java.home': java });
    const ignored = {
      'xml.dmf.java.home': java,
      'xml.dmf.server.maxHeap': 300,
      'xml.dmf.trusted': true,
    };
    installation.write('.vscode/settings.json', JSON.stringify(ignored));
    installation.write('.dmf.json', '{"schematron": ["house.sch"]}');
    installation.write('house.sch', HOUSE_RULES);
  },
  steps: {
    async 'says what to install when Java is too old'(editor) {
      await editor.open(MISNUMBERED);
      await editor.expectNotification(/jen Javu 8.*Temurin/);
      await editor.status('Kontrola DMF neběží').waitFor();
    },

    async 'starts once the setting is mended'(editor) {
      editor.installation.configure({ 'xml.dmf.java.home': '' });
      await editor.status('DMF 2.1 · svazek · RDA').waitFor();
    },

    async "ignores an untrusted workspace's server settings"(editor) {
      await editor.status('Restricted Mode').waitFor();
      const heaps = editor.installation
        .javaProcesses()
        .map(({ commandLine }) => /-Xmx\S+/.exec(commandLine)?.[0]);
      assert.deepEqual(heaps, ['-Xmx1024m']);
    },

    async 'runs house rules only once the workspace is trusted'(editor) {
      await editor.run('View: Focus Problems');
      const problems = editor.page.locator('.markers-panel');
      await editor.page.getByPlaceholder(/^Filter \(e\.g\./).fill('house');
      await problems.getByText('house.not-run').waitFor();
      assert.equal(await problems.getByText('Pravidlo pracoviště').count(), 0);
      await editor.run('Manage Workspace Trust');
      await editor.page
        .locator('.workspace-trust-editor .monaco-button', { hasText: /^Trust/ })
        .first()
        .click();
      await problems.getByText('Pravidlo pracoviště').waitFor();
    },
  },
};

export const welcome: Scenario = {
  name: 'welcome',
  prepare(installation) {
    installation.configure({ 'workbench.welcomePage.walkthroughs.openOnInstall': true });
  },
  steps: {
    async 'opens the walkthrough after the install, and starts no Java'(editor) {
      await editor.page.getByRole('heading', { name: 'Začínáme s DMF Tools' }).last().waitFor();
      await editor.page.locator('.getting-started-media img').waitFor();
      await editor.screenshot('walkthrough');
      assert.deepEqual(editor.installation.javaProcesses(), []);
    },
  },
};
