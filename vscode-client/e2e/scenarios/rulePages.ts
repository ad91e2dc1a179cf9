import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { MISNUMBERED, type Scenario } from '../scenario';
import { onlyServer } from '../verdict';
import { eventually, type Workbench } from '../workbench';

/** A heading of the page in the active editor, as VS Code has rendered it. */
function heading(editor: Workbench, name: string | RegExp): Locator {
  return editor.page
    .frameLocator('iframe.webview:visible')
    .frameLocator('#active-frame')
    .getByRole('heading', { name })
    .first();
}

async function followCodeInHover(editor: Workbench): Promise<void> {
  await editor.open(MISNUMBERED);
  await editor.goTo('ORDERLABEL="3|1"');
  const link = editor.hover('page.label-sequence').locator('a.code-link');
  await editor.summon(link, 'Control+K', 'Control+I');
  await link.click();
}

const steps: Scenario['steps'] = {
  async 'opens the rule from the code in a hover'(editor) {
    await followCodeInHover(editor);
    await heading(editor, 'page.label-sequence').waitFor();
    await heading(editor, 'Chybně').waitFor();
    await heading(editor, 'Správně').waitFor();
    await editor.screenshot('rule-page');
  },

  async 'opens it from Problems, in the language of the settings'(editor) {
    editor.installation.configure({ 'xml.dmf.language': 'en' });
    await editor.open(MISNUMBERED);
    await editor.expectProblems('Fill it in or remove it', 1);
    await editor.page.locator('.markers-panel a', { hasText: 'value.blank' }).click();
    await heading(editor, 'An optional value is empty').waitFor();
    await heading(editor, 'Faulty').waitFor();
  },

  async 'opens the page of all rules, whose contents lead to a rule'(editor) {
    await editor.open(MISNUMBERED);
    await editor.run('Zobrazit pravidla s příklady');
    await heading(editor, 'Rules of the DMF check').waitFor();
    const page = heading(editor, 'Rules of the DMF check').locator('..');
    await page.getByRole('link', { name: 'name.case' }).click();
    await eventually(async () => {
      const box = await heading(editor, 'name.case').boundingBox();
      assert.ok(box && box.y > 0 && box.y < 300, `The rule is at ${String(box?.y)}`);
    });
  },
};

export const rulePages: Scenario = {
  name: 'rule-pages',
  prepare(installation) {
    // They would put the home folder into the screenshot.
    installation.configure({ 'breadcrumbs.enabled': false });
  },
  steps: {
    ...steps,

    async 'follows a dark theme'(editor) {
      editor.installation.configure({ 'workbench.colorTheme': 'Default Dark Modern' });
      await eventually(async () => {
        const textColor = await heading(editor, 'name.case').evaluate(
          'getComputedStyle(document.body).color',
        );
        assert.equal(textColor, 'rgb(227, 231, 237)');
      });
      await editor.screenshot('rule-page-dark');
    },
  },
};

export const rulePagesUnderRedHat: Scenario = {
  name: 'rule-pages-red-hat',
  prepare(installation) {
    installation.addRedHatStandIn();
  },
  steps: {
    ...steps,

    async "was served by the host's LemMinX"(editor) {
      await onlyServer(editor, /lemminx\.jar:.*dmf-extension\.jar/);
    },
  },
};
