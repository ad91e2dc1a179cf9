import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { drawScans, pageFile } from '../inventedScans';
import { expectPrint, ScansView, webviewOf } from '../scansView';
import { MISNUMBERED, type Scenario } from '../scenario';
import { eventually, type Workbench } from '../workbench';

const step = (run: (view: ScansView, editor: Workbench) => Promise<void>) => (editor: Workbench) =>
  run(new ScansView(editor), editor);

const cursorLine = (editor: Workbench, marked: string) => {
  const text = editor.installation.read(MISNUMBERED);
  return `Ln ${text.slice(0, text.indexOf(marked)).split('\n').length},`;
};

export const scans: Scenario = {
  name: 'scans',
  steps: {
    'lists the packages, and opens one with its scans': step(async (view, editor) => {
      await editor.page.setViewportSize({ width: 1400, height: 800 });
      await drawScans(editor);
      await editor.showViews();
      await editor.row('warnings-only').waitFor();
      await editor.screenshot('packages');
      await editor.row('warnings-only').click();
      await view.expectTile(1, /Strana \[1a\], přední desky, sken 1 z 18/);
      await expectPrint(view.tile(3).locator('canvas'), 128);
      await expectPrint(view.sheet, 1024);
      await view.hasFocus();
      await view.press('Control+b');
      await editor.page.locator('.part.sidebar').waitFor({ state: 'hidden' });
      await view.hasFocus();
    }),

    'goes to the next finding, and moves the cursor': step(async (view, editor) => {
      await view.press('End', 'Shift+F8');
      await view.expectCurrent(/Strana 31.*sken 15.*13/);
      await editor.line('ORDERLABEL="31"').waitFor();
      await expectPrint(view.frame.getByRole('img', { name: 'Výřez' }), 100);
      await expectPrint(view.tile(14).locator('canvas'), 128);
      await editor.screenshot('scans');
      await view.inTheme('Default Dark Modern', 'dark');
      await editor.screenshot('scans-dark');
      await view.inTheme('Default High Contrast', 'high-contrast');
      await editor.screenshot('scans-contrast');
      await view.inTheme('Default Light Modern', 'light');
    }),

    'takes a label and Enter, as one undo step': step(async (view) => {
      await view.enter('13');
      await view.expectCurrent('sken 16');
      await view.expectTile(15, /^Strana 13, [^,]*, sken 15 z 18$/);
      await view.press('Control+z');
      await view.expectTile(15, /^Strana 31,/);
    }),

    'takes a type by a few letters without accents': step(async (view, editor) => {
      await editor.page.keyboard.type('rejstr');
      await view.frame.getByRole('option', { name: 'rejstřík', selected: true }).waitFor();
      await editor.screenshot('scans-type');
      await editor.stepPicture('scans', view.frame.locator('header'), 0, 0, {
        width: 676,
        height: 260,
      });
      await view.press('Shift+Enter');
      await view.expectTile(16, /^Strana 14, rejstřík/);
      await view.expectCurrent('sken 16');
    }),

    'shows a typed label as text': step(async (view) => {
      await view.enter('<b>x</b>');
      await view.expectTile(16, /^Strana <b>x<\/b>,/);
      assert.equal(await view.tile(16).locator('.label').innerText(), '<b>x</b>');
      await view.press('Control+z');
      await view.expectTile(16, /^Strana 14,/);
    }),

    'numbers a range on': step(async (view) => {
      await view.press('ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
      await view.enter('41');
      await view.expectTile(13, /^Strana 41,/);
      await view.expectTile(16, /^Strana 44,/);
    }),

    'reviews what the OCR proposes, and applies the accepted': step(async (view, editor) => {
      await view.press('F4');
      await view.expectTile(13, /41 → 11, přečteno, použije se/);
      await view.tile(16).click();
      await view.press('Space');
      await view.expectTile(16, /44 → 14.*nepoužije se/);
      await view.tile(14).click();
      await expectPrint(view.sheet, 1024);
      await editor.screenshot('scans-review');
      await view.press('Control+Enter');
      await view.expectTile(15, /^Strana 13,/);
      await view.expectTile(16, /^Strana 44,/);
      await view.tile(16).click();
      await view.enter('14');
    }),

    'makes a range a chapter': step(async (view, editor) => {
      await view.press('ArrowLeft', 'Shift+ArrowLeft', 'Control+Enter');
      await editor.pickByTyping('tvoří', 'kapit', 'kapitola');
      await editor.pickByTyping('Typ části', 'doslov', 'doslov');
      await editor.answer('Název', 'Zima');
      await view.hasFocus();
      await eventually(async () => {
        await view.press('Control+s');
        const book = editor.installation.read(MISNUMBERED);
        assert.ok(/Zima.*?<mods:start>13<\/mods:start>\s*<mods:end>14</s.test(book));
      });
    }),

    'moves pages by dragging and by keys': step(async (view) => {
      await view.tile(13).dragTo(view.tile(15), { targetPosition: { x: 100, y: 170 } });
      await view.expectTile(15, /^Strana 11,/);
      await view.expectCurrent(/Strana 11.*sken 15/);
      await view.press('Alt+ArrowUp');
      await view.expectTile(14, /^Strana 11,/);
      await view.press('Control+z');
      await view.expectTile(15, /^Strana 11,/);
      await view.press('Control+z');
      await view.expectTile(13, /^Strana 11,/);
    }),

    'offers the other edits in a menu': step(async (view, editor) => {
      await view.tile(14).click({ button: 'right' });
      await editor.page.getByRole('menuitem', { name: 'Odebrat strany' }).click({ delay: 200 });
      await editor.answerDialog('Strana 12 (sken 14)');
    }),

    'zooms, and lists its keys': step(async (view, editor) => {
      const width = async () => (await view.sheet.boundingBox())?.width ?? 0;
      await view.tile(14).click();
      const whole = await width();
      await view.press('+', '+');
      assert.ok((await width()) > 2 * whole);
      await view.frame.getByText('Klávesy').click();
      await editor.screenshot('scans-keys');
      await view.frame.getByText('Klávesy').click();
      await view.tile(14).click();
      await view.press('*');
      assert.equal(await width(), whole);
    }),

    'follows the cursor': step(async (view, editor) => {
      await editor.page.locator('.tab', { hasText: 'mets_' }).first().click();
      await editor.open(MISNUMBERED);
      await editor.goTo('<mods:start>|5</mods:start>');
      await view.expectCurrent(/Strana 5.*sken 7/);
      await view.tile(8).click();
      await editor.line('ORDERLABEL="6"').waitFor();
      await editor.page.locator('.tab', { hasText: 'mets_' }).first().click();
      await editor.status(cursorLine(editor, 'ORDERLABEL="6"')).waitFor();
    }),

    'shows the thumbnail in a hover, and names the file': step(async (_view, editor) => {
      for (const place of ['<mets:d|iv ID="DIV_P_PAGE_0005"', 'usercopy/uc_tst001-000006_000|5']) {
        await editor.goTo(place);
        const hover = editor.hover('uc_tst001-000006_0005.jp2');
        await editor.summon(hover.locator('img[src^="data:image/jpeg"]'), 'Control+k', 'Control+i');
        await editor.screenshot(place.startsWith('<') ? 'scan-hover' : 'scan-hover-path');
      }
    }),

    'marks a missing and a broken scan, and falls back on the master': step(
      async (view, editor) => {
        const file = (folder: 'usercopy' | 'mastercopy', scan: number) =>
          path.join(editor.installation.workspace, pageFile(folder, scan));
        fs.cpSync(file('usercopy', 7), file('mastercopy', 7));
        fs.rmSync(file('usercopy', 5));
        for (const scan of [6, 7]) fs.truncateSync(file('usercopy', scan), 3000);
        await view.expectCurrent('sken 5');
        await view.expectTile(5, /Sken chybí/);
        await view.expectTile(6, /Sken nelze přečíst/);
        await view.tile(7).click();
        await view.expectCurrent(/uc_tst001-000006_0007.jp2 nelze zobrazit/);
        await expectPrint(view.sheet, 1024);
        await editor.screenshot('scans-broken');
      },
    ),

    'stays, like the list of pages, when an ALTO file or an image opens': step(
      async (view, editor) => {
        await editor.page.locator('.tab', { hasText: 'mets_' }).first().click();
        await editor.open(pageFile('alto', 10));
        await view.expectCurrent('sken 10');
        await editor.showViews();
        await editor.row('3 · s. [1]').waitFor();
        await editor.openInOwnEditor(pageFile('usercopy', 9));
        await expectPrint(webviewOf(editor, 1).locator('canvas'), 1024);
        await view.expectCurrent('sken 9');
        await editor.screenshot('scan-image');
        await editor.jumpByRow('3 · s. [1]', 'ORDERLABEL="[1]"');
        await view.expectCurrent('sken 3');
      },
    ),
  },
};
