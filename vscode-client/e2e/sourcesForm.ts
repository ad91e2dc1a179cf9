/** The form of a new book, and the file dialog. */
import * as path from 'node:path';
import { eventually, type Workbench } from './workbench';

export const form = (editor: Workbench) => editor.page.locator('.quick-input-widget');

/** VS Code in a browser has a file dialog of its own, where a path is typed. */
export async function choosePath(editor: Workbench, title: string, file: string): Promise<void> {
  const input = form(editor).locator('.quick-input-box input');
  await form(editor).locator('.quick-input-title', { hasText: title }).waitFor();
  await form(editor).locator('.monaco-list-row', { hasText: '..' }).first().waitFor();
  await input.fill(path.join(editor.installation.workspace, file));
  await confirmPath(editor, 'Vybrat');
}

export async function confirmPath(editor: Workbench, button: string): Promise<void> {
  const choose = form(editor).getByRole('button', { name: button });
  await choose.waitFor();
  // A click does nothing while the dialog is still reading the folder.
  await eventually(async () => {
    if (await choose.isVisible()) await choose.click({ timeout: 2000 });
    await choose.waitFor({ state: 'hidden', timeout: 2000 });
  });
}

export async function fillIn(editor: Workbench, source: string, file: string): Promise<void> {
  await form(editor).getByPlaceholder('Vyberte podklady').waitFor();
  await editor.pick(source);
  await choosePath(editor, source, file);
  await form(editor)
    .locator('.monaco-list-row', { hasText: new RegExp(`${source}.*${path.basename(file)}`) })
    .waitFor();
}
