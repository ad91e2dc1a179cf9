import * as vscode from 'vscode';
import { text } from '../settings';
import { textColumnOf } from '../tabs';
import { asPick, listBooks } from '../views/bookList';
import { requireBook, type Context } from './context';

/** Opens a main METS, with its scans beside it if it has any. */
export async function openBook(context: Context, clicked?: unknown): Promise<void> {
  const mets = clicked instanceof vscode.Uri ? clicked : await pickBook(context);
  if (!mets) return;
  // showTextDocument would keep the file open, with its findings, for minutes after its tab.
  const options = { preview: false, viewColumn: textColumnOf(mets) };
  await vscode.commands.executeCommand('vscode.open', mets, options);
  const document = await vscode.workspace.openTextDocument(mets);
  const { pages } = await context.server.execute('dmf.scans', { uri: document.uri.toString() });
  if (pages.some(({ images }) => images.length > 0)) await context.scans.show(document);
}

async function pickBook({ server }: Context): Promise<vscode.Uri | undefined> {
  const { books } = await listBooks(server);
  if (books.length === 0) throw new Error(text().noBooks);
  const options = { placeHolder: text().chooseBook, matchOnDescription: true };
  return (await vscode.window.showQuickPick(books.map(asPick), options))?.mets;
}

export async function showScans(context: Context): Promise<void> {
  await context.scans.show(await requireBook(context));
}

export async function proposeLabels(context: Context): Promise<void> {
  (await context.scans.show(await requireBook(context)))?.review();
}
