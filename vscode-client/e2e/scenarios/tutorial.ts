/** The first two jobs of docs/manual/tutorial.cs.md, step by step. newBook.ts follows the third. */
import assert from 'node:assert/strict';
import { expectPrint, ScansView, webviewOf } from '../scansView';
import type { Scenario } from '../scenario';
import { choosePath, confirmPath, form } from '../sourcesForm';
import { picture, sizeForPictures } from '../tutorialPictures';
import { eventually, type Workbench } from '../workbench';

const METS = 'tutorial/vraceny/tst001-000010/mets_tst001-000010.xml';
const REPORT = 'tutorial/dodavka.dmf-report.html';

const problems = (editor: Workbench) => editor.page.locator('.part.panel');
const problem = (editor: Workbench, text: string | RegExp) =>
  problems(editor).locator('.monaco-list-row', { hasText: text }).first();

async function checkDelivery(editor: Workbench): Promise<void> {
  await editor.run('Zkontrolovat dodávku');
  await choosePath(editor, 'Složka s dodávkou', 'tutorial/dodavka');
  await form(editor).locator('.quick-input-title', { hasText: 'Kam uložit protokol' }).waitFor();
  await eventually(async () => {
    assert.ok((await form(editor).locator('.quick-input-box input').inputValue()).endsWith(REPORT));
  });
  await confirmPath(editor, 'OK');
}

export const tutorial: Scenario = {
  name: 'tutorial',
  folder: 'tutorial',
  steps: {
    async 'opens the returned package from the list'(editor) {
      await sizeForPictures(editor);
      await editor.showViews();
      await editor.row('Smyšlený mlýn').waitFor();
      const icon = editor.page.locator('.activitybar .action-label[aria-label^="DMF"]');
      await picture(
        editor,
        'packages',
        editor.page.locator('.sidebar .title-label'),
        icon,
        editor.row('Smyšlený mlýn'),
      );
      await editor.row('Smyšlený mlýn').click();
      const view = new ScansView(editor);
      await expectPrint(view.sheet, 512);
      await expectPrint(view.tile(4).locator('canvas'), 64);
      await editor.status('DMF 2.1 · svazek · RDA').waitFor();
      await editor.row('3 · s. 8').locator('.codicon-warning').waitFor();
      await view.hasFocus();
      await editor.page.mouse.move(0, 0);
      await picture(editor, 'window', editor.page.locator('.monaco-workbench'));
    },

    async 'learns why it was returned'(editor) {
      await editor.page.keyboard.press('F1');
      await editor.page.keyboard.type('celý bal');
      await form(editor).getByText('Zkontrolovat celý balíček').waitFor();
      await picture(editor, 'command', form(editor));
      await editor.pick('Zkontrolovat celý balíček');
      await problem(editor, 'balíček odmítne. Počet důvodů: 2').waitFor();
      await problem(editor, 'atribut USE').waitFor();
      await picture(editor, 'forecast', problems(editor));
    },

    async 'goes to a finding, reads it, and takes its quick-fix'(editor) {
      await eventually(async () => {
        await problem(editor, 'se správně píše').click();
        await editor.line('>CZE<').waitFor({ timeout: 5000 });
      });
      // The text must not open over the scans.
      await editor.page
        .locator('.editor-group-container:not(.locked) .view-line', { hasText: '>CZE<' })
        .waitFor();
      await new ScansView(editor).sheet.waitFor();
      await editor.page
        .locator('.editor-group-container.locked .tab')
        .nth(1)
        .waitFor({ state: 'detached' });
      await editor.line('>CZE<').getByText('CZE').click();
      const hover = editor.hover(/se správně píše.*Kód jazyka/s);
      await editor.summon(hover, 'Control+k', 'Control+i');
      await picture(editor, 'finding', hover);
      const fix = editor.page.locator('.action-widget .focused', { hasText: '„cze“' });
      await editor.summon(fix, 'Control+.');
      const menu = editor.page.locator('.action-widget');
      await picture(
        editor,
        'quick-fix',
        menu,
        editor.line('>CZE<').getByText('CZE'),
        editor.page.locator('.active-line-number'),
      );
      await editor.page.keyboard.press('Enter');
      await editor.page.locator('.tab.active.dirty').first().waitFor();
      await editor.page.keyboard.press('Control+s');
      await problem(editor, 'Počet důvodů').waitFor();
      await problem(editor, 'se správně píše').waitFor({ state: 'detached' });
    },

    async 'mends the label by the scan, and saves'(editor) {
      const view = new ScansView(editor);
      await editor.page.keyboard.press('Control+j');
      await problems(editor).waitFor({ state: 'hidden' });
      await view.tile(3).click();
      await view.expectCurrent(/Strana 8.*Očekává se „3“/s);
      await expectPrint(view.frame.getByRole('img', { name: 'Výřez' }), 50);
      await view.hasFocus();
      await picture(editor, 'label', view.frame.locator('header'), view.tile(4));
      await view.enter('3');
      await view.expectTile(3, /^Strana 3,/);
      await eventually(async () => {
        await view.press('Control+s');
        assert.doesNotMatch(editor.installation.read(METS), /CZE|"8"|>8</);
      });
    },

    async 'fixes the other files after a preview'(editor) {
      await editor.run('Opravit v celém balíčku');
      await editor.dialog('lze opravit s jistotou: 2').waitFor();
      await picture(editor, 'fix-package', editor.dialog('s jistotou'));
      await editor.answerDialog('s jistotou', 'Opravit');
      await editor.expectNotification('opravené nálezy: 2');
    },

    async 'seals, and is told that the validator will pass the package'(editor) {
      await editor.run('Zapečetit balíček');
      await editor.dialog('se přepíšou').waitFor();
      await picture(editor, 'seal', editor.dialog('se přepíšou'));
      await editor.answerDialog('se přepíšou', 'Zapečetit');
      await editor.expectNotification('je zapečetěn');
      await editor.run('Zkontrolovat celý balíček');
      await editor.expectNotification(/balíček propustí.*chyby: 0, varování: 0/);
      await editor.page.locator('[id="status.problems"][aria-label^="No Problems"]').waitFor();
    },

    async 'checks a delivery, and saves the report beside it'(editor) {
      await editor.run('View: Close All Editor Groups');
      await checkDelivery(editor);
      const report = webviewOf(editor);
      await report.getByText('Kontrola našla chyby').waitFor();
      await picture(editor, 'delivery', report.locator('h1'), report.locator('table'));
      await report.getByRole('link', { name: 'Smyšlená věž' }).click();
      const heading = report.getByRole('heading', { name: 'Smyšlená věž' });
      await eventually(async () => {
        assert.ok(((await heading.boundingBox())?.y ?? Infinity) < 200);
      });
      await picture(editor, 'delivery-findings', editor.page.locator('iframe.webview'));
      await editor.expectNotification('Balíčky: 2, z toho validátor podle odhadu odmítne: 1');
      assert.match(editor.installation.read(REPORT), /shelfLocator/);
    },
  },
};
