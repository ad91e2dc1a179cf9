import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { expectPrint, ScansView } from '../scansView';
import type { Scenario } from '../scenario';
import { eventually } from '../workbench';

const { DMF_REFERENCE } = process.env;
const REAL_METS = 'real/mets_b50eb6b0-f0a4-11e3-b72e-005056827e52.xml';

const labelsAndTypes = (mets: string) =>
  [...mets.matchAll(/ORDERLABEL="([^"]*)" TYPE="([^"]*)"/g)].map(
    ([, label = '', type = '']) => `${label} ${type}`,
  );

/** A real book, which cannot ship with the project, with its labels and types taken away. */
export const realScans: Scenario = {
  name: 'real-scans',
  skipped: DMF_REFERENCE ? undefined : 'DMF_REFERENCE names no folder of reference files',
  prepare(installation) {
    const source = path.join(DMF_REFERENCE ?? '', 'material/books/czech-8-pages');
    for (const file of fs.readdirSync(source, { recursive: true, encoding: 'utf8' })) {
      if (!path.extname(file)) continue;
      installation.write(path.join('real', file), fs.readFileSync(path.join(source, file)));
    }
    const mets = installation.read(REAL_METS);
    const bare = 'ORDERLABEL="" TYPE="normalPage"';
    installation.write(REAL_METS, mets.replace(/ORDERLABEL="[^"]*" TYPE="[^"]*"/g, bare));
  },
  steps: {
    async 'shows the scans'(editor) {
      const view = new ScansView(editor);
      await editor.page.setViewportSize({ width: 1400, height: 800 });
      await editor.open(REAL_METS);
      await editor.page.keyboard.press('Control+b');
      await editor.page.keyboard.press('F1');
      await editor.pickByTyping('', 'Zobrazit skeny', 'Zobrazit skeny');
      await expectPrint(view.tile(4).locator('canvas'), 128);
      await expectPrint(view.sheet, 1024);
      await view.hasFocus();
    },

    async 'is labelled and typed from the keyboard alone'(editor) {
      const view = new ScansView(editor);
      await editor.page.keyboard.type('titul');
      await view.press('Shift+Enter');
      await view.enter('[1]', '[2]', '[3]');
      await view.press('Shift+End');
      await view.enter('4');
      await view.expectTile(8, /^Strana 8,/);
      await view.press('ArrowLeft', 'ArrowLeft');
      await expectPrint(view.sheet, 1024);
      await editor.screenshot('real-scans');
      await view.inTheme('Default Dark Modern', 'dark');
      await editor.screenshot('real-scans-dark');
      await view.press('Control+s');
      await eventually(() => {
        assert.deepEqual(labelsAndTypes(editor.installation.read(REAL_METS)), [
          '[1] titlePage',
          ...['[2]', '[3]', '4', '5', '6', '7', '8'].map((label) => `${label} normalPage`),
        ]);
      });
    },

    async 'gets the same labels back from the OCR'(editor) {
      const view = new ScansView(editor);
      await view.press('Control+a');
      await view.enter('101');
      await view.expectTile(8, /^Strana 108,/);
      await view.press('F4');
      await view.expectTile(4, /104 → 4, přečteno/);
      await expectPrint(view.sheet, 1024);
      await editor.screenshot('real-scans-review');
      await view.press('Control+Enter');
      await view.expectTile(2, /^Strana \[2\],/);
      await view.expectTile(8, /^Strana 8,/);
    },
  },
};

const LONG = 3000;
const SAMPLE = 'clean/package/tst001-000008/usercopy/uc_tst001-000008_0001.jp2';

export const longBook: Scenario = {
  name: 'long-book',
  prepare(installation) {
    const image = fs.readFileSync(path.join(installation.workspace, SAMPLE));
    const numbers = Array.from({ length: LONG }, (_unused, index) => index + 1);
    for (const page of numbers) installation.write(`long/usercopy/uc_${page}.jp2`, image);
    const files = numbers.map(
      (page) =>
        `<file ID="UC_${page}"><FLocat LOCTYPE="URL" xlink:href="usercopy/uc_${page}.jp2"/></file>`,
    );
    const divs = numbers.map(
      (page) =>
        `<div ID="P${page}" ORDER="${page}" ORDERLABEL="${page}" TYPE="normalPage"><fptr FILEID="UC_${page}"/></div>`,
    );
    installation.write(
      'long/mets_long.xml',
      `<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink" TYPE="Monograph">
<fileSec><fileGrp ID="UC_IMGGRP">${files.join('\n')}</fileGrp></fileSec>
<structMap TYPE="PHYSICAL"><div ID="DIV_P_0000">${divs.join('\n')}</div></structMap></mets>`,
    );
  },
  steps: {
    async 'keeps only the thumbnails in sight, wherever it is scrolled'(editor) {
      const view = new ScansView(editor);
      await editor.open('long/mets_long.xml');
      await editor.run('Zobrazit skeny');
      await view.expectTile(1, /sken 1 z 3000/);
      await view.tile(1).hover();
      for (let turn = 0; turn < 30; turn++) await editor.page.mouse.wheel(0, 3000);
      await view.press('End');
      await expectPrint(view.tile(LONG).locator('canvas'), 128);
      assert.ok((await view.frame.getByRole('option', { name: 'sken' }).count()) < 20);
      await editor.screenshot('scans-narrow');
    },
  },
};
