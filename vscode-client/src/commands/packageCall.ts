/** What the commands on a whole package share. */
import * as path from 'node:path';
import * as vscode from 'vscode';
import { fileList } from '../core/files';
import { text } from '../settings';
import { activeTabFile } from '../tabs';
import type { Context } from './context';
import { ask } from './dialog';

/** What was clicked in the Explorer; else the file in sight; else the opened folder. */
export function somewhereInPackage({ active }: Context, clicked: unknown): string {
  const edited = activeTabFile();
  const uri =
    // The button above the pages passes the focused row.
    (clicked instanceof vscode.Uri ? clicked : undefined) ??
    active.document?.uri ??
    (edited?.scheme === 'file' ? edited : vscode.workspace.workspaceFolders?.[0]?.uri);
  if (!uri) throw new Error(text().notDmf);
  return uri.toString();
}

export async function packageFolder({ server }: Context, uri: string): Promise<string> {
  return vscode.Uri.parse((await server.execute('dmf.findPackage', { uri })).folder).fsPath;
}

export function isUnder(folder: string, uri: vscode.Uri | undefined): boolean {
  if (uri?.scheme !== 'file') return false;
  const name = path.relative(folder, uri.fsPath);
  return !path.isAbsolute(name) && name.split(path.sep)[0] !== '..';
}

function unsavedIn(folder: string): vscode.TextDocument[] {
  return vscode.workspace.textDocuments.filter(
    ({ isDirty, uri }) => isDirty && isUnder(folder, uri),
  );
}

export async function saveAll(folder: string): Promise<void> {
  for (const document of unsavedIn(folder)) {
    if (document.isDirty && !(await document.save())) throw new Error(text().notSaved);
  }
}

/** Offers to save the package's edited files, of any type. */
export async function offerToSave(
  folder: string,
  buttons: { readonly harmless: string; readonly action: string },
): Promise<'saved' | 'unsaved' | 'cancelled'> {
  const names = unsavedIn(folder).map(({ uri }) => path.relative(folder, uri.fsPath));
  if (names.length === 0) return 'saved';
  const answer = await ask({
    message: text().unsavedFiles(path.basename(folder)),
    paragraphs: [fileList(names, text()), text().worksOnDisk],
    ...buttons,
  });
  if (answer !== 'action') return answer ? 'unsaved' : 'cancelled';
  await saveAll(folder);
  return 'saved';
}

/** Gives undefined when the user cancels. */
export async function cancellable<T>(
  title: string,
  job: (token: vscode.CancellationToken) => Promise<T>,
): Promise<T | undefined> {
  const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  return vscode.window.withProgress(options, (_progress, token) =>
    job(token).catch((error: unknown) => {
      if (!token.isCancellationRequested) throw error;
      return undefined;
    }),
  );
}
