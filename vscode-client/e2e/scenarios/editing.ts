import assert from 'node:assert/strict';
import { FAULTY, MISNUMBERED, SET_VOLUME, type Scenario } from '../scenario';
import { eventually } from '../workbench';

const HOVER = ['Control+k', 'Control+i'];

export const editing: Scenario = {
  name: 'editing',
  steps: {
    async 'shows a diagnostic in Czech'(editor) {
      await editor.open(FAULTY);
      await editor.page.keyboard.press('Control+b');
      await editor.goTo('<mods:languageTerm type="code" authority="iso639-2b">c|es');
      await editor.page.locator('.squiggly-error').first().waitFor({ state: 'attached' });
      await editor.summon(
        editor.hover(/správně píše.*odhad: validátor.*value\.not-allowed/),
        ...HOVER,
      );
      await editor.status('DMF 2.1').waitFor();
      await editor.screenshot('diagnostic');
      await editor.stepPicture('finding', editor.hover('správně píše'), 20, 20);
    },

    async 'refreshes Dublin Core from the palette'(editor) {
      await editor.run('Obnovit Dublin Core ve všech');
      await editor.expectNotification(/Změněné záznamy: [1-9]/);
      await editor.page.locator('.tab.active.dirty').waitFor();
    },

    async 'applies all safe fixes from the palette'(editor) {
      await editor.line('authority="iso639-2b">ces<').waitFor();
      await editor.run('Opravit vše, co lze opravit s jistotou');
      await editor.expectNotification(/Počet opravených nálezů: [1-9]/);
      await editor.line('authority="iso639-2b">cze<').waitFor();
    },

    async 'tells what the file is judged as'(editor) {
      await editor.open(MISNUMBERED);
      await editor.status('DMF 2.1 · svazek · RDA').waitFor();
    },

    async 'explains a page type on hover'(editor) {
      await editor.goTo('ORDERLABEL="[1a]" TYPE="front|Cover"');
      await editor.summon(editor.hover(/přední desky/i), ...HOVER);
      await editor.screenshot('hover');
    },

    async 'lists the pages, marks a finding and jumps to its page'(editor) {
      await editor.showViews();
      await editor.row(/1 · s. \[1a\].*přední desky/).waitFor();
      await editor.row('15 · s. 31').locator('.codicon-warning').waitFor();
      await editor.jumpByRow('15 · s. 31', 'ORDERLABEL="31"');
      await editor.screenshot('pages');
    },

    async 'applies a pagination quick-fix, and the page view follows'(editor) {
      await editor.goTo('ORDERLABEL="3|1"');
      const fix = editor.page.locator('.action-widget .monaco-list-row.action', { hasText: '13' });
      await editor.summon(fix, 'Control+.');
      await editor.screenshot('quick-fix');
      await editor.stepPicture('fix', editor.page.locator('.action-widget'), 150, 45);
      await editor.page.keyboard.press('Enter');
      await editor.line('ORDER="15" ORDERLABEL="13"').waitFor();
      await editor.row('15 · s. 13').locator('.codicon-file').waitFor();
    },

    async 'shows the logical structure'(editor) {
      await editor.open(SET_VOLUME);
      await editor.jumpByRow('kapitola', 'TYPE="CHAPTER"');
    },

    async 'upgrades to the version picked from the palette'(editor) {
      await editor.goTo('<mods:mods |ID="MODS_TITLE_0001" version="3.6">');
      await editor.run('Převést na novější verzi DMF');
      await editor.pick('DMF 2.2');
      await editor.expectNotification(/DMF 2\.2.* Počet změn: [1-9]/);
      await editor.line('ID="MODS_TITLE_0001" version="3.8"').waitFor();
    },

    async 'completes a page type, with Czech documentation'(editor) {
      const { page } = editor;
      await editor.open(MISNUMBERED);
      await page.keyboard.press('Control+b');
      await editor.goTo('ORDERLABEL="12" TYPE="|normalPage"');
      for (let left = 'normalPage'.length; left > 0; left--) await page.keyboard.press('Delete');
      await editor.summon(
        page.locator('.suggest-widget.visible .monaco-list-row'),
        'Control+Space',
      );
      await page.keyboard.type('ta');
      await page.locator('.suggest-widget .focused', { hasText: 'tableOfContents' }).waitFor();
      await page.keyboard.press('Control+Space');
      await page.locator('.suggest-details .docs', { hasText: /[ěščřžýáíé]/ }).waitFor();
      await editor.screenshot('completion');
      await editor.stepPicture('completion', page.locator('.suggest-widget.visible'), 150, 30);
      await page.keyboard.press('Enter');
      await editor.line('ORDERLABEL="12" TYPE="tableOfContents"').waitFor();
    },

    async 'keeps the version chosen in the status bar'(editor) {
      await editor.status('DMF 2.1').click();
      await editor.pick('DMF 2.1');
      await eventually(async () => {
        await editor.page.keyboard.press('Escape');
        await editor.status('DMF 2.1').click();
        const chosen = editor.page.locator('.quick-input-list .monaco-list-row', {
          hasText: /DMF 2\.1.*nyní zvoleno/,
        });
        await chosen.waitFor({ timeout: 5000 });
      });
      await editor.pick('Automaticky');
    },

    async 'changes the language without a restart'(editor) {
      editor.installation.configure({ 'xml.dmf.language': 'en' });
      await editor.status('DMF 2.1 · volume').waitFor();
      await editor.showViews();
      await editor.page.locator('.pane-header', { hasText: /^Pages/ }).waitFor();
    },

    async 'follows a new .dmf.json'(editor) {
      editor.installation.write('faulty/.dmf.json', '{"language": "cs"}');
      await editor.status('DMF 2.1 · svazek').waitFor();
    },

    async 'names the settings file in force, and what it hides'(editor) {
      editor.installation.write(
        'faulty/.dmf.json',
        '{"language": "cs", "rules": {"value.blank": "off"}}',
      );
      const status = editor.status(/DMF 2\.1 · svazek.*\.dmf\.json/);
      await eventually(async () => {
        await editor.page.mouse.move(500, 300);
        await status.hover();
        await editor.hover(/faulty.\.dmf\.json.*value\.blank/s).waitFor({ timeout: 5000 });
      });
      await editor.screenshot('settings');
    },

    async "shows the pictures on the extension's page offline"(editor) {
      await editor.page.locator('.activitybar .action-label[aria-label^="Extensions"]').click();
      await editor.row('DMF Tools').click();
      const readme = editor.page.frameLocator('iframe.webview').frameLocator('#active-frame');
      await eventually(async () => {
        const box = await readme.locator('img[src^="data:image/png"]').first().boundingBox();
        assert.ok(box && box.height > 100);
      });
      await editor.screenshot('extension-page');
    },
  },
};
