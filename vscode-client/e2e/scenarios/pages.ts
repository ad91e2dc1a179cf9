import assert from 'node:assert/strict';
import { MISNUMBERED, type Scenario } from '../scenario';
import { eventually, type Workbench } from '../workbench';

const page = (editor: Workbench, label: string) => editor.row(new RegExp(`s\\. ${label}(?!\\d)`));

/** The last four printed numbers. */
function expectLabels(editor: Workbench, expected: string): Promise<void> {
  return eventually(async () => {
    const rows = await editor.page.locator('.sidebar .monaco-list-row').allInnerTexts();
    assert.equal(
      rows
        .flatMap((row) => /s\. (\d+)/.exec(row)?.[1] ?? [])
        .slice(-4)
        .join(' '),
      expected,
    );
  });
}

const menuItem = (editor: Workbench, name: string) => editor.page.getByRole('menuitem', { name });

async function runOn(editor: Workbench, label: string, command: string): Promise<void> {
  await page(editor, label).click({ button: 'right' });
  await menuItem(editor, command).click({ delay: 200 });
}

async function confirm(editor: Workbench, preview: string): Promise<void> {
  await editor.dialog(preview).waitFor();
  await editor.screenshot('page-preview');
  await editor.answerDialog(preview, 'Provést');
}

const promptAbout = (editor: Workbench, pages: string) =>
  editor.page.locator('.quick-input-title:visible', { hasText: pages });

export const pages: Scenario = {
  name: 'pages',
  steps: {
    async 'renumbers the selected pages after a preview'(editor) {
      await editor.page.setViewportSize({ width: 1100, height: 1000 });
      await editor.open(MISNUMBERED);
      await editor.showViews();
      await page(editor, '12').click();
      await page(editor, '14').click({ modifiers: ['Shift'] });
      await page(editor, '31').click({ button: 'right' });
      await menuItem(editor, 'Přečíslovat strany').hover();
      await editor.screenshot('page-menu');
      await menuItem(editor, 'Přečíslovat strany').click({ delay: 200 });
      await editor.pick('Arabské číslice');
      await editor.answer('první strany', '12');
      await confirm(editor, '31 → 13');
      await expectLabels(editor, '11 12 13 14');
    },

    async 'moves a page by dragging it'(editor) {
      await page(editor, '11').click();
      await page(editor, '11').dragTo(page(editor, '13'));
      await expectLabels(editor, '12 13 11 14');
    },

    async 'takes the move back in one undo step'(editor) {
      await editor.page.locator('.editor-instance .monaco-editor').first().click();
      await editor.page.keyboard.press('Control+Z');
      await expectLabels(editor, '11 12 13 14');
    },

    async 'moves a page from the palette'(editor) {
      await editor.save();
      await editor.goTo('<mets:metsH|dr');
      await editor.page.keyboard.press('Control+b');
      await editor.run('Přesunout strany');
      await editor.page.getByPlaceholder('Kterých stran').waitFor();
      await editor.pick('sken 14: 12');
      await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
      await promptAbout(editor, 'Strana 12 (sken 14)').waitFor();
      await editor.pick('Na konec');
      await editor.pick('se stranami');
      await editor.showViews();
      await expectLabels(editor, '11 13 14 12');
    },

    async 'removes a page, and inserts the missing one'(editor) {
      await runOn(editor, '12', 'Odebrat strany');
      await confirm(editor, '12 → odebrána');
      await expectLabels(editor, '10 11 13 14');
      await runOn(editor, '11', 'Vložit strany');
      await editor.pick('Za výběr');
      await editor.answer('Počet', '1');
      await editor.pick('titlePage');
      await editor.answer('vytištěné', '');
      await confirm(editor, 'nová → 12');
      await expectLabels(editor, '11 12 13 14');
    },

    async 'acts on the page at the cursor, not on one selected earlier, and names it'(editor) {
      await editor.save();
      await page(editor, '11').click();
      await editor.line('ORDERLABEL="11"').click();
      await editor.goTo('ORDERLABEL="1|3"');
      await editor.run('Nastavit typ strany');
      await promptAbout(editor, 'Strana 13 (sken 15)').waitFor();
      await editor.screenshot('page-prompt');
      await editor.page.keyboard.press('Escape');
      await editor.page.keyboard.press('Control+b');
      await editor.goTo('<mods:start>1|4</mods:start>');
      await editor.run('Nastavit typ strany');
      await promptAbout(editor, 'Strana 14 (sken 16)').waitFor();
      await editor.pick('titlePage');
      assert.match(await editor.save(), /ORDERLABEL="14" TYPE="titlePage"/);
      await editor.showViews();
    },

    async 'removes nothing on Enter'(editor) {
      await runOn(editor, '13', 'Odebrat strany');
      await editor.answerDialog('Strana 13 (sken 15)');
      await runOn(editor, '13', 'Zvolit jako reprezentativní');
      await editor.answerDialog('Strana 13 (sken 15)', 'Provést');
      await editor.save();
      await expectLabels(editor, '11 12 13 14');
    },

    async 'adds a supplement'(editor) {
      await runOn(editor, '14', 'Přidat kapitolu');
      await editor.pick('příloha');
      await editor.answer('Název', 'Plán zahrady');
      await editor.row('Plán zahrady').waitFor();
    },

    async 'edits the focused label on F2'(editor) {
      await page(editor, '11').click();
      await editor.page.keyboard.press('ArrowDown');
      await editor.page.keyboard.press('F2');
      await promptAbout(editor, 'Strana 12 (sken 14)').waitFor();
      await editor.answer('Označení strany', '21');
      await expectLabels(editor, '11 21 13 14');
    },

    async 'carries a label that was edited by hand to its records'(editor) {
      await editor.save();
      await editor.goTo('ORDERLABEL="|21"');
      for (const key of ['Delete', 'Delete', '1', '2']) await editor.page.keyboard.press(key);
      const fix = editor.page.locator('.action-widget .monaco-list-row.action.focused', {
        hasText: /12.*záznam|záznam.*12/,
      });
      await editor.summon(fix, 'Control+.');
      await editor.page.keyboard.press('Enter');
      await page(editor, '12').locator('.codicon-file').waitFor();
      assert.doesNotMatch(await editor.save(), />21</);
    },

    async 'renames, retypes, lengthens and removes a chapter'(editor) {
      await runOn(editor, '11', 'Přidat kapitolu');
      await editor.pick('kapitola');
      await editor.pickByTyping('Typ části', 'predml', 'předmluva');
      await editor.answer('Název', 'Jaro');
      const onChapter = async (title: string, command: string) => {
        await editor.row(title).click({ button: 'right' });
        await menuItem(editor, command).click({ delay: 200 });
      };
      await onChapter('Jaro', 'Přejmenovat');
      await editor.answer('Název', 'Léto');
      await onChapter('Léto', 'Změnit typ');
      await editor.pickByTyping('Typ části', 'doslov', 'doslov');
      await editor.row(/Léto.*doslov/).waitFor();
      await editor.save();
      await onChapter('Léto', 'Změnit rozsah');
      await editor.pickByTyping('První strana', '', 'sken 13: 11');
      await editor.pickByTyping('Poslední strana', 'sken 15', 'sken 15: 13');
      assert.match(await editor.save(), /Léto.*?<mods:start>11<\/mods:start>\s*<mods:end>13</s);
      await onChapter('Léto', 'Odebrat část');
      await editor.answerDialog('Léto', 'Provést');
      assert.doesNotMatch(await editor.save(), /Léto/);
    },
  },
};
