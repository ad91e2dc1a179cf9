import assert from 'node:assert/strict';
import type { Scenario } from '../scenario';
import { eventually, type Workbench } from '../workbench';

const PACKAGE = 'clean/package/tst001-000008';
const METS = `${PACKAGE}/mets_tst001-000008.xml`;
const TEXT = 'txt/txt_tst001-000008_0001.txt';
const image = (page: number) => `mastercopy/mc_tst001-000008_000${page}.jp2`;
/** Damage here changes an image's checksum, and leaves its structure whole. */
const WITHIN_PACKETS = 2000;

const noProblems = (editor: Workbench) =>
  editor.page.locator('[id="status.problems"][aria-label^="No Problems"]');

async function forgetNotifications(editor: Workbench): Promise<void> {
  await editor.run('Notifications: Clear All Notifications');
}

async function seal(editor: Workbench, dialog: string | RegExp, button: string): Promise<void> {
  await forgetNotifications(editor);
  await editor.run('Zapečetit balíček');
  await editor.answerDialog(dialog, button);
}

export const wholePackage: Scenario = {
  name: 'package',
  prepare(installation) {
    const text = `${PACKAGE}/${TEXT}`;
    installation.write(text, `${installation.read(text)}1`);
  },
  steps: {
    async 'finds a file that has changed'(editor) {
      await editor.open(METS);
      await editor.status('DMF 2.1').waitFor();
      await editor.run('Zkontrolovat celý balíček');
      await editor.expectNotification(/tst001-000008.*chyby: [1-9]/);
    },

    async 'seals after a preview, and the package is clean again'(editor) {
      await seal(editor, 'mets_tst001-000008.xml', 'Zapečetit');
      await editor.expectNotification('je zapečetěn');
      await noProblems(editor).waitFor();
    },

    async 'keeps a finding that a seal does not mend'(editor) {
      const amd = `${PACKAGE}/amdsec/amd_mets_tst001-000008_0002.xml`;
      const sound = editor.installation.read(amd);
      editor.installation.write(amd, sound.replace('<mets:fileSec', '<mets:fileSec NESMYSL="1"'));
      await editor.expectProblems('NESMYSL', 1);
      const text = `${PACKAGE}/txt/txt_tst001-000008_0002.txt`;
      editor.installation.write(text, `${editor.installation.read(text)}2`);
      await seal(editor, 'mets_tst001-000008.xml', 'Zapečetit');
      await editor.expectNotification('je zapečetěn');
      await editor.page.locator('[id="status.problems"][aria-label="Errors: 1"]').waitFor();
      await editor.expectProblems('NESMYSL', 1);
      editor.installation.write(amd, editor.installation.read(amd).replace(' NESMYSL="1"', ''));
    },

    async 'says that unsaved changes are not checked, and offers to save them'(editor) {
      await editor.line('<mets:metsHdr').click();
      await editor.page.keyboard.press('Control+End');
      await editor.page.keyboard.press('Enter');
      await editor.page.locator('.tab.active.dirty').waitFor();
      const before = editor.installation.read(METS);
      await editor.run('Zkontrolovat celý balíček');
      await editor.dialog('neuložené změny').waitFor();
      await editor.screenshot('unsaved');
      await editor.answerDialog(/neuložené změny.*mets_tst001-000008\.xml/s);
      await editor.expectNotification(/Neuložené změny nejsou započteny \(mets_tst001-000008/);
      assert.equal(editor.installation.read(METS), before);
      await editor.run('Zkontrolovat celý balíček');
      await editor.answerDialog('neuložené změny', 'Uložit a zkontrolovat');
      await eventually(() => {
        assert.notEqual(editor.installation.read(METS), before);
      });
    },

    async 'seals no damaged file on Enter'(editor) {
      const before = editor.installation.read(METS);
      editor.installation.flipByte(`${PACKAGE}/${image(1)}`, WITHIN_PACKETS);
      editor.installation.write(`${PACKAGE}/${TEXT}`, '');
      await editor.run('Zapečetit balíček');
      const warnings = new RegExp(
        `může být poškozený.*tyto obrazy.*${image(1)}.*soubory OCR.*${TEXT}`,
        's',
      );
      await editor.dialog(warnings).waitFor();
      await editor.screenshot('seal');
      await editor.answerDialog(warnings);
      await editor.page.locator('.tab.active', { hasText: 'Untitled' }).waitFor();
      assert.equal(editor.installation.read(METS), before);
      await editor.open(METS);
    },

    async 'seals no damaged file that the dialog did not list'(editor) {
      const before = editor.installation.read(METS);
      await editor.run('Zapečetit balíček');
      await editor.dialog(image(1)).waitFor();
      editor.installation.flipByte(`${PACKAGE}/${image(2)}`, WITHIN_PACKETS);
      await editor.answerDialog(image(1), 'Přesto zapečetit');
      await editor.expectNotification(image(2));
      assert.equal(editor.installation.read(METS), before);
      await seal(editor, image(2), 'Přesto zapečetit');
      await editor.expectNotification('je zapečetěn');
      // The errors last until the editor has loaded the sealed METS.
      await editor.page.locator('[id="status.problems"]:not([aria-label*="Errors"])').waitFor();
    },

    async 'has each file ticked when a dialog cannot list them all'(editor) {
      const before = editor.installation.read(METS);
      for (const page of [1, 2, 3, 4]) {
        editor.installation.write(`${PACKAGE}/${image(page)}`, 'nový sken');
        editor.installation.write(`${PACKAGE}/usercopy/uc_tst001-000008_000${page}.jp2`, 'kopie');
        editor.installation.write(`${PACKAGE}/txt/txt_tst001-000008_000${page}.txt`, '\0\0\0');
      }
      const list = editor.page.locator('.quick-input-widget');
      await seal(editor, image(4), 'Projít všechny soubory…');
      await list.getByText(image(1)).waitFor();
      await editor.page.keyboard.press('Enter');
      await editor.expectNotification('Nepotvrzené soubory: 12');
      assert.equal(editor.installation.read(METS), before);
      await seal(editor, image(4), 'Projít všechny soubory…');
      await list.getByText(image(1)).waitFor();
      await list.getByLabel('Toggle all checkboxes').click();
      await editor.screenshot('seal-many');
      await list.getByRole('button', { name: 'OK' }).click();
      await editor.expectNotification('je zapečetěn');
    },
  },
};
