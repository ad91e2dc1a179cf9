import assert from 'node:assert/strict';
import { MISNUMBERED, type Scenario } from '../scenario';
import { expectNoVerdict, expectVerdict, onlyServer } from '../verdict';
import { eventually } from '../workbench';

const HOSTED = /lemminx\.jar:.*dmf-extension\.jar/;
const BUNDLED = /dmf-server\.jar/;

export const redHat: Scenario = {
  name: 'red-hat',
  prepare(installation) {
    installation.addRedHatStandIn();
  },
  steps: {
    async 'hands over the jar and starts no second server'(editor) {
      await editor.open(MISNUMBERED);
      await editor.status('DMF 2.1 · svazek · RDA').waitFor();
      await onlyServer(editor, HOSTED);
    },

    async "offers to raise the host's heap"(editor) {
      await editor.expectNotification('Zvýšit na 1024 MB');
    },

    async 'lists the pages with their findings'(editor) {
      await editor.showViews();
      await editor.row('15 · s. 31').locator('.codicon-warning').waitFor();
    },

    async 'applies a changed setting'(editor) {
      editor.installation.configure({ 'xml.dmf.severity': 'error' });
      await editor.row('15 · s. 31').locator('.codicon-file').waitFor();
    },

    async 'applies a new .dmf.json'(editor) {
      editor.installation.write('.dmf.json', '{"severity": "warning"}');
      await editor.row('15 · s. 31').locator('.codicon-warning').waitFor();
    },

    async 'goes on in the bundled server when the host dies'(editor) {
      await expectVerdict(editor);
      process.kill(await onlyServer(editor, HOSTED), 'SIGKILL');
      await onlyServer(editor, BUNDLED);
      await editor.expectNotification('přebírá vlastní server');
      await expectVerdict(editor);
    },

    async 'steps back when the host returns, and leaves it the commands'(editor) {
      await editor.run('Notifications: Clear All Notifications');
      await editor.run('Restart XML Language Server');
      await onlyServer(editor, HOSTED);
      await expectVerdict(editor);
      await editor.expectNotification('The host has registered dmf.status');
    },

    async 'shows no verdict while the host hangs, and then takes over'(editor) {
      process.kill(await onlyServer(editor, HOSTED), 'SIGSTOP');
      await expectNoVerdict(editor, 'Kontrola DMF neodpovídá');
      await onlyServer(editor, BUNDLED);
      await expectVerdict(editor);
    },
  },
};

export const redHatNative: Scenario = {
  name: 'red-hat-native',
  prepare(installation) {
    installation.addRedHatStandIn();
    installation.configure({ 'xml.java.home': '/no/java' });
    installation.write('other.xml', '<a><unclosed></a>');
  },
  steps: {
    async 'checks in the bundled server beside one that loads no jar'(editor) {
      await editor.open(MISNUMBERED);
      await editor.showViews();
      await expectVerdict(editor);
      await eventually(() => {
        assert.equal(editor.installation.javaProcesses().length, 2);
      });
    },

    async 'says so, and applies a quick-fix'(editor) {
      await editor.expectNotification('nenačetlo kontrolu DMF');
      await editor.goTo('ORDERLABEL="3|1"');
      const fix = editor.page.locator('.action-widget .monaco-list-row.action', { hasText: '13' });
      await editor.summon(fix, 'Control+.');
      await editor.page.keyboard.press('Enter');
      await editor.row('15 · s. 13').waitFor();
      await editor.page.keyboard.press('Control+Z');
      await expectVerdict(editor);
    },

    async 'leaves other XML to the host'(editor) {
      await editor.open('other.xml');
      await editor.expectProblems('unclosed', 1);
      // By the time of another verdict, the bundled server has had its say on that file too.
      await editor.open(MISNUMBERED);
      await expectVerdict(editor);
      await editor.expectProblems('unclosed', 1);
    },
  },
};
