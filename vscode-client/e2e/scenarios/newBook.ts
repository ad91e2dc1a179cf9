/** The third job of docs/manual/tutorial.cs.md, with a slip before it and an import after it. */
import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { expectPrint, ScansView, webviewOf } from '../scansView';
import type { Scenario } from '../scenario';
import { choosePath, fillIn, form } from '../sourcesForm';
import { picture, sizeForPictures } from '../tutorialPictures';
import { eventually, type Workbench } from '../workbench';

const NAME = 'tst001-000009';
const METS = `new-book/hotovo/${NAME}/mets_${NAME}.xml`;

async function answerWorkshop(editor: Workbench): Promise<void> {
  const { workshop } = JSON.parse(editor.installation.read('new-book/workshop.json')) as {
    workshop: Record<string, string>;
  };
  for (const [position, [key, value]] of Object.entries(workshop).entries()) {
    await form(editor)
      .locator('.quick-input-title', { hasText: `(${position + 1} z 8)` })
      .waitFor();
    if (position === 0) await picture(editor, 'workshop', form(editor));
    if (key === 'scannerSensor') await editor.pick(value);
    else await editor.answer('Enter', value);
  }
}

export const newBook: Scenario = {
  name: 'new-book',
  folder: 'new-book',
  prepare(installation) {
    const sources = path.join(installation.workspace, 'new-book');
    fs.mkdirSync(path.join(sources, 'hotovo'));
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
      await sizeForPictures(editor);
      await editor.showViews();
      await editor.page.getByRole('button', { name: 'Nová kniha ze skenů' }).click();
      await fillIn(editor, 'Archivní kopie', 'new-book/masters');
      await fillIn(editor, 'Uživatelské kopie', 'new-book/too-few');
      await fillIn(editor, 'ALTO', 'new-book/alto');
      await fillIn(editor, 'Katalogizační záznam', 'new-book/marc.xml');
      await fillIn(editor, 'Kam balíček uložit', 'new-book/hotovo');
      await editor.pick('Vytvořit balíček');
      await answerWorkshop(editor);
      await editor.dialog(/nebyl vytvořen.*\.jp2/s).waitFor();
      await editor.screenshot('new-book-refused');
      await editor.answerDialog('nebyl vytvořen', 'Zpět k podkladům');
    },

    async 'makes the package without asking again, and opens its scans'(editor) {
      await fillIn(editor, 'Uživatelské kopie', 'new-book/user-copies');
      await editor.page.locator('.notification-toast').first().waitFor({ state: 'hidden' });
      await picture(editor, 'sources', form(editor));
      await editor.stepPicture('new-book', form(editor), 0, 0, { width: 600, height: 190 });
      await editor.pick('Vytvořit balíček');
      await editor.dialog('URN:NBN').waitFor();
      await picture(editor, 'created', editor.dialog('URN:NBN'));
      await editor.answerDialog('URN:NBN', 'Otevřít balíček');
      await expectPrint(new ScansView(editor).sheet, 512);
      assert.match(editor.installation.read('new-book/hotovo/.dmf.json'), /Listovač 100/);
    },

    async 'numbers a range, and has the OCR put it right'(editor) {
      const view = new ScansView(editor);
      await view.expectTile(1, /^Strana \[1\], titulní strana/);
      await view.expectTile(2, /^Strana \[2\], prázdná/);
      await view.tile(3).click();
      await view.hasFocus();
      await view.press('Shift+End');
      await view.enter('13');
      await view.expectTile(6, /^Strana 16,/);
      await view.press('F4');
      await view.expectTile(3, /13 → 3, přečteno, použije se/);
      await expectPrint(view.frame.getByRole('img', { name: 'Výřez' }), 50);
      await expectPrint(view.tile(4).locator('canvas'), 64);
      await picture(editor, 'proposals', view.frame.locator('header'), view.tile(6));
      await view.press('Control+Enter');
      await view.expectTile(6, /^Strana 6,/);
    },

    async 'sets a type, and saves'(editor) {
      const view = new ScansView(editor);
      await view.tile(1).click();
      await view.hasFocus();
      await editor.page.keyboard.type('tit');
      await view.frame
        .getByRole('option', { name: 'Typ: titulní strana', selected: true })
        .waitFor();
      await view.press('Enter');
      await view.expectCurrent('sken 2');
      await view.expectTile(1, /titulní strana/);
      await editor.page.locator('.tab.dirty').first().waitFor();
      await view.press('Control+s');
      await editor.page.locator('.tab.dirty').first().waitFor({ state: 'detached' });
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

    async 'saves, seals and checks the package, which the validator is expected to pass'(editor) {
      await editor.run('Připravit k odevzdání');
      const report = webviewOf(editor, 1);
      await report.getByText('validátor balíček propustí').first().waitFor();
      await editor.showViews();
      await editor.page.locator('.part.sidebar').waitFor({ state: 'hidden' });
      // The lines above the table name a folder of the machine.
      await picture(editor, 'prepared', report.locator('table'), report.locator('p.forecast'));
      await editor.stepPicture('prepare', report.locator('h1'), 10, 10, {
        width: 370,
        height: 145,
      });
      await editor.page
        .locator(
          '.statusbar-item [aria-label^="No Problems"], .statusbar-item [aria-label^="Infos"]',
        )
        .first()
        .waitFor();
    },

    async 'refreshes the record from the catalogue after a preview, and shows a new report'(
      editor,
    ) {
      await editor.page.locator('.tab', { hasText: 'mets_' }).first().click();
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
      await editor.run('Připravit k odevzdání');
      await webviewOf(editor, 1).getByRole('heading', { name: 'Nové Včely' }).waitFor();
      assert.match(editor.installation.read(METS), /<mods:title>Nové /);
    },
  },
};
