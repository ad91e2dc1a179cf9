import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { expectPrint, ScansView, webviewOf } from '../scansView';
import type { Scenario } from '../scenario';
import { choosePath, fillIn, form } from '../sourcesForm';
import { eventually, type Workbench } from '../workbench';

const NAME = 'tst001-000009';
const METS = `hotovo/${NAME}/mets_${NAME}.xml`;

async function answerWorkshop(editor: Workbench): Promise<void> {
  const { workshop } = JSON.parse(editor.installation.read('new-book/workshop.json')) as {
    workshop: Record<string, string>;
  };
  for (const [position, [key, value]] of Object.entries(workshop).entries()) {
    await form(editor)
      .locator('.quick-input-title', { hasText: `(${position + 1} z 8)` })
      .waitFor();
    if (key === 'scannerSensor') await editor.pick(value);
    else await editor.answer('Enter', value);
  }
}

export const newBook: Scenario = {
  name: 'new-book',
  prepare(installation) {
    const sources = path.join(installation.workspace, 'new-book');
    fs.mkdirSync(path.join(installation.workspace, 'hotovo'));
    fs.cpSync(path.join(sources, 'user-copies'), path.join(sources, 'too-few'), {
      recursive: true,
    });
    const [last = ''] = fs.readdirSync(path.join(sources, 'too-few')).slice(-1);
    fs.rmSync(path.join(sources, 'too-few', last));
    const record = installation.read('new-book/marc.xml');
    installation.write(
      'new-book/opraveny.xml',
      record.replace(/(tag="245".*?code="a">)/s, '$1Nové '),
    );
  },
  steps: {
    async 'asks for the sources and the workshop, and refuses files that do not pair'(editor) {
      await editor.page.setViewportSize({ width: 1100, height: 700 });
      await editor.run('Nová kniha ze skenů');
      await fillIn(editor, 'Archivní kopie', 'new-book/masters');
      await fillIn(editor, 'Uživatelské kopie', 'new-book/too-few');
      await fillIn(editor, 'ALTO', 'new-book/alto');
      await fillIn(editor, 'Katalogizační záznam', 'new-book/marc.xml');
      await fillIn(editor, 'Kam balíček uložit', 'hotovo');
      await editor.pick('Vytvořit balíček');
      await answerWorkshop(editor);
      await editor.dialog(/nebyl vytvořen.*\.jp2/s).waitFor();
      await editor.screenshot('new-book-refused');
      await editor.answerDialog('nebyl vytvořen', 'Zpět k podkladům');
    },

    async 'makes the package without asking again, and opens its scans'(editor) {
      await fillIn(editor, 'Uživatelské kopie', 'new-book/user-copies');
      await editor.page.locator('.notification-toast').first().waitFor({ state: 'hidden' });
      await editor.screenshot('new-book');
      await editor.stepPicture('new-book', form(editor), 0, 0, { width: 600, height: 190 });
      await editor.pick('Vytvořit balíček');
      await editor.dialog('URN:NBN').waitFor();
      await editor.screenshot('new-book-made');
      await editor.answerDialog('URN:NBN', 'Otevřít balíček');
      await expectPrint(new ScansView(editor).sheet, 1024);
      assert.match(editor.installation.read('hotovo/.dmf.json'), /Listovač 100/);
    },

    async 'sets the URN:NBN, and opens the renamed package'(editor) {
      await new ScansView(editor).hasFocus();
      await editor.run('Doplnit URN:NBN');
      await editor.answer('přejmenuje', `urn:nbn:cz:${NAME}`);
      await eventually(async () => {
        const tabs = await editor.page.locator('.tabs-container .tab').allInnerTexts();
        assert.deepEqual(
          tabs.map((tab) => tab.includes(NAME)),
          [true, true],
        );
      });
      await new ScansView(editor).hasFocus();
    },

    async 'refreshes the record from the catalogue after a preview'(editor) {
      await editor.run('Načíst katalogizační záznam');
      await editor.pick('Ze souboru');
      await choosePath(editor, 'Katalogizační záznam', 'new-book/opraveny.xml');
      await editor.page
        .locator('.monaco-diff-editor .view-line', { hasText: 'Nové' })
        .first()
        .waitFor();
      await editor.screenshot('import');
      await editor.pick('Provést');
      await editor.page.locator('.tab.dirty').first().waitFor();
    },

    async 'saves, seals and checks the package, which the validator is expected to pass'(editor) {
      await editor.run('Připravit k odevzdání');
      const report = webviewOf(editor, 1);
      await report.getByText('validátor balíček propustí').first().waitFor();
      await editor.screenshot('prepare');
      await editor.stepPicture('prepare', report.locator('h1'), 10, 10, {
        width: 370,
        height: 145,
      });
      assert.match(editor.installation.read(METS), /<mods:title>Nové /);
      await editor.page
        .locator(
          '.statusbar-item [aria-label^="No Problems"], .statusbar-item [aria-label^="Infos"]',
        )
        .first()
        .waitFor();
    },
  },
};
