import assert from 'node:assert/strict';
import * as path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Locator, Page } from 'playwright-core';
import type { Installation } from './installation';

export const TIMEOUT_MS = 1000 * Number(process.env.E2E_TIMEOUT_SECONDS ?? 120);

/** Repeats an action until it passes, for those that do nothing while the editor is not ready. */
export async function eventually<T>(attempt: () => Promise<T> | T): Promise<T> {
  const deadline = Date.now() + TIMEOUT_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await delay(250);
    }
  }
}

/** What a user does and sees in VS Code. */
export class Workbench {
  private file = '';

  constructor(
    readonly page: Page,
    readonly installation: Installation,
  ) {}

  /** Opens a file of the workspace. */
  async open(file: string): Promise<void> {
    const name = path.basename(file);
    await this.openInOwnEditor(file);
    await this.page.locator(`.monaco-editor[data-uri$="${name}"] .view-line`).first().waitFor();
    this.file = file;
  }

  async openInOwnEditor(file: string): Promise<void> {
    const name = path.basename(file);
    await this.quickOpen(file, name);
    await this.page.locator('.tab.active', { hasText: name }).first().waitFor();
  }

  /** Puts the cursor at the "|" in a text that the open file has on disk. */
  async goTo(marked: string): Promise<void> {
    const text = this.installation.read(this.file);
    const start = text.indexOf(marked.replace('|', ''));
    if (start < 0) throw new Error(`${this.file} has no ${marked}`);
    const lines = text.slice(0, start + marked.indexOf('|')).split('\n');
    const [line, column] = [lines.length, (lines.at(-1)?.length ?? 0) + 1];
    await this.quickOpen(`:${line}:${column}`, `line ${line}`);
    await this.status(`Ln ${line}, Col ${column}`).waitFor();
  }

  /** Saves the open file, which must have changes, and gives its text. */
  async save(): Promise<string> {
    const dirty = this.page.locator('.tab.active.dirty');
    await dirty.waitFor();
    await this.page.keyboard.press('Control+s');
    await dirty.waitFor({ state: 'detached' });
    return this.installation.read(this.file);
  }

  /** Runs a command of the palette. */
  async run(title: string): Promise<void> {
    await this.quickOpen(`>${title}`, title);
  }

  async pick(item: string): Promise<void> {
    await this.page
      .locator('.quick-input-list .monaco-list-row', { hasText: item })
      .first()
      .click();
  }

  /** Presses keys until a widget shows. */
  async summon(widget: Locator, ...keys: string[]): Promise<void> {
    await eventually(async () => {
      for (const key of ['Escape', ...keys]) await this.page.keyboard.press(key);
      await widget.first().waitFor({ timeout: 10_000 });
    });
  }

  line(text: string): Locator {
    return this.page.locator('.view-line', { hasText: text }).first();
  }

  hover(text: string | RegExp): Locator {
    return this.page.locator('.monaco-hover:visible', { hasText: text });
  }

  status(text: string | RegExp): Locator {
    return this.page.locator('.statusbar-item', { hasText: text }).first();
  }

  dialog(text: string | RegExp): Locator {
    return this.page.locator('.monaco-dialog-box', { hasText: text });
  }

  /** Presses a button of a dialog; without a name, the one that Enter stands for. */
  async answerDialog(text: string | RegExp, button?: string): Promise<void> {
    const dialog = this.dialog(text);
    await dialog.locator('.monaco-button:focus').waitFor();
    if (button) await dialog.getByRole('button', { name: button, exact: true }).click();
    else await this.page.keyboard.press('Enter');
    await dialog.waitFor({ state: 'detached' });
  }

  /** Answers an input box. */
  async answer(prompt: string, value: string): Promise<void> {
    await this.page.locator('.quick-input-message:visible', { hasText: prompt }).waitFor();
    await this.page.locator('.quick-input-box input').fill(value);
    await this.page.keyboard.press('Enter');
  }

  /** Picks from a list with the keyboard alone. */
  async pickByTyping(question: string, typed: string, item: string): Promise<void> {
    const asked = question ? `[placeholder*="${question}"]` : '';
    await this.page.locator(`.quick-input-box input${asked}:focus`).waitFor();
    await this.page.keyboard.type(typed);
    await this.page.locator('.quick-input-list .focused', { hasText: item }).waitFor();
    await this.page.keyboard.press('Enter');
  }

  /** Waits until Problems has so many findings that mention a text. */
  async expectProblems(text: string, count: number): Promise<void> {
    await this.run('View: Focus Problems');
    await this.page.getByPlaceholder(/^Filter \(e\.g\./).fill(text);
    await eventually(async () => {
      assert.equal(await this.page.locator('.markers-panel .marker-icon').count(), count);
    });
  }

  /** Toasts vanish by themselves, so this reads the list of notifications. */
  async expectNotification(text: string | RegExp): Promise<void> {
    // The list does not always stay open while the workbench is starting.
    await eventually(async () => {
      await this.run('Notifications: Show Notifications');
      await this.page
        .locator('.notifications-center .notification-list-item', { hasText: text })
        .first()
        .waitFor({ timeout: 10_000 });
    });
    await this.page.keyboard.press('Escape');
  }

  /** A row of a view in the side bar. */
  row(text: string | RegExp): Locator {
    return this.page.locator('.sidebar .monaco-list-row', { hasText: text }).first();
  }

  /** A click is lost when it falls into a redrawing of the view. */
  async jumpByRow(row: string, line: string): Promise<void> {
    await eventually(async () => {
      await this.row(row).click();
      await this.line(line).waitFor({ timeout: 5000 });
    });
  }

  async showViews(): Promise<void> {
    await this.page.locator('.activitybar .action-label[aria-label^="DMF"]').click();
  }

  /** Saves a picture in target/screenshots; those in media/ are copies of these. */
  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: `target/screenshots/${name}.png`, animations: 'disabled' });
  }

  /** Saves the surroundings of a widget's corner. A walkthrough shows its pictures this small. */
  async stepPicture(
    name: string,
    widget: Locator,
    left = 0,
    above = 0,
    size = { width: 640, height: 190 },
  ): Promise<void> {
    const corner = await widget.first().boundingBox();
    assert.ok(corner);
    const clip = {
      x: Math.max(0, corner.x - left),
      y: Math.max(0, corner.y - above),
      ...size,
    };
    await this.page.screenshot({
      path: `target/screenshots/step-${name}.png`,
      clip,
      animations: 'disabled',
    });
  }

  private async quickOpen(query: string, item: string): Promise<void> {
    const timeout = 15_000;
    await eventually(async () => {
      const input = this.page.locator('.quick-input-box input');
      await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('F1');
      await input.fill(query, { timeout });
      await this.page
        .locator('.quick-input-list .monaco-list-row', { hasText: item })
        .first()
        .click({ timeout });
    });
  }
}
