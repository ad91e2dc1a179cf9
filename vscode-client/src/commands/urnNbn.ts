import * as path from 'node:path';
import * as vscode from 'vscode';
import { text } from '../settings';
import { allTabs, fileOf } from '../tabs';
import { openBook } from './books';
import type { Context } from './context';
import { isUnder, offerToSave, packageFolder, somewhereInPackage } from './packageCall';

/** The folder and every file get new names, so the book is opened afresh. */
export async function setUrnNbn(context: Context, clicked?: unknown): Promise<void> {
  const uri = somewhereInPackage(context, clicked);
  const folder = await packageFolder(context, uri);
  const buttons = { harmless: text().changeNothing, action: text().saveAndGoOn };
  if ((await offerToSave(folder, buttons)) !== 'saved') return;
  const urnnbn = await vscode.window.showInputBox({
    title: path.basename(folder),
    prompt: text().urnNbnRenames,
    ignoreFocusOut: true,
  });
  if (!urnnbn?.trim()) return;
  const result = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title: text().renamingPackage },
    () => context.server.execute('dmf.setUrnNbn', { uri, urnnbn: urnnbn.trim() }),
  );
  await vscode.window.tabGroups.close(allTabs().filter((tab) => isUnder(folder, fileOf(tab))));
  // The locked group of the scans may be the only one left.
  await vscode.commands.executeCommand('workbench.action.unlockEditorGroup');
  void vscode.window.showInformationMessage(result.summary);
  const renamed = vscode.Uri.parse(result.folder);
  const opened = vscode.workspace.workspaceFolders ?? [];
  if (opened.length === 1 && isUnder(folder, opened[0]?.uri) && renamed.fsPath !== folder) {
    await vscode.commands.executeCommand('vscode.openFolder', renamed, { forceReuseWindow: true });
  } else {
    await openBook(context, vscode.Uri.parse(result.mets));
  }
}
