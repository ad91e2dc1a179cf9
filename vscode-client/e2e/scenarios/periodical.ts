import assert from 'node:assert/strict';
import { expectPrint, ScansView } from '../scansView';
import type { Scenario } from '../scenario';
import { fillIn } from '../sourcesForm';

const ISSUE = 'periodical/package/tst001-000202';

export const periodical: Scenario = {
  name: 'periodical',
  prepare(installation) {
    installation.write('hotovo/.dmf.json', installation.read('new-book/workshop.json'));
  },
  steps: {
    async 'starts the next issue from the one before'(editor) {
      await editor.page.setViewportSize({ width: 1300, height: 800 });
      await editor.run('Nová kniha ze skenů');
      await fillIn(editor, 'Archivní kopie', 'new-book/masters');
      await fillIn(editor, 'Uživatelské kopie', 'new-book/user-copies');
      await fillIn(editor, 'ALTO', 'new-book/alto');
      await fillIn(editor, 'předchozí číslo', ISSUE);
      await fillIn(editor, 'Kam balíček uložit', 'hotovo');
      await editor.pick('Vytvořit balíček');
      await editor.answer('dvojčísla', '6');
      await editor.answer('Předchozí číslo má datum', '01.06.2019');
      await editor.answerDialog('Balíček je vytvořen', 'Otevřít balíček');
      await expectPrint(new ScansView(editor).sheet, 1024);
      await editor.status('DMF pro periodika 2.2').waitFor();
    },

    async 'makes a range of pages an article'(editor) {
      const view = new ScansView(editor);
      await view.hasFocus();
      await view.press('End', 'Shift+ArrowLeft', 'Control+Enter');
      await editor.pickByTyping('tvoří', 'clanek', 'článek');
      await editor.pickByTyping('Typ části', 'rozhovor', 'rozhovor');
      await editor.answer('Název', 'O včelách');
      await view.hasFocus();
      await editor.showViews();
      await editor.row(/O včelách.*rozhovor/).waitFor();
      await editor.screenshot('periodical');
    },

    async 'keeps a version that is chosen for it apart from the books'(editor) {
      await editor.open('periodical/oldest/mets_tst001-000201.xml');
      await editor.status('DMF pro periodika 1.4').click();
      await editor.pick('DMF 1.6');
      await editor.status('DMF pro periodika 1.6').waitFor();
      assert.doesNotMatch(editor.installation.read('../data/User/settings.json'), /dmf\.version"/);
    },
  },
};
