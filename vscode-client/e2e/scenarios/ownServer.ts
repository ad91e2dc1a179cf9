import assert from 'node:assert/strict';
import { MISNUMBERED, type Scenario } from '../scenario';
import { eventually, type Workbench } from '../workbench';
import { expectVerdict, expectNoVerdict, onlyServer } from '../verdict';

const BUNDLED = /dmf-server\.jar/;

async function expectSuccessorOf(editor: Workbench, pid: number): Promise<void> {
  await eventually(async () => {
    assert.notEqual(await onlyServer(editor, BUNDLED), pid);
  });
  await expectVerdict(editor);
}

export const ownServer: Scenario = {
  name: 'own-server',
  steps: {
    async 'comes back after a crash, and says that the findings of a package are gone'(editor) {
      await editor.open('clean/package/tst001-000008/mets_tst001-000008.xml');
      await editor.run('Zkontrolovat celý balíček');
      await editor.expectNotification(/tst001-000008.*chyby: 0/);
      await editor.open(MISNUMBERED);
      await editor.showViews();
      await expectVerdict(editor);
      const pid = await onlyServer(editor, BUNDLED);
      process.kill(pid, 'SIGKILL');
      await expectSuccessorOf(editor, pid);
      await editor.expectNotification('nálezy z kontroly celého balíčku se proto už nezobrazují');
    },

    async 'shows no verdict while the server hangs, and then replaces it'(editor) {
      const pid = await onlyServer(editor, BUNDLED);
      process.kill(pid, 'SIGSTOP');
      await expectNoVerdict(editor, 'Kontrola DMF neodpovídá');
      await editor.screenshot('not-answering');
      await expectSuccessorOf(editor, pid);
    },

    async 'gives up after the third loss, until it is told to start'(editor) {
      process.kill(await onlyServer(editor, BUNDLED), 'SIGKILL');
      await expectNoVerdict(editor, 'Kontrola DMF neběží');
      await editor.status('Kontrola DMF neběží').click();
      await expectVerdict(editor);
    },
  },
};
