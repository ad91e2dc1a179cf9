import * as path from 'node:path';
import * as vscode from 'vscode';
import { text } from '../settings';
import { requireDocument, type Context } from './context';

/** The server shows the outcome itself, with what to do next. */
export async function upgrade(context: Context): Promise<void> {
  const document = requireDocument(context);
  const uri = document.uri.toString();
  const { version, versions } = await context.server.execute('dmf.status', { uri });
  if (version === undefined) throw new Error(text().notDmf);
  // The current version is offered too: it may be only a setting or a guess.
  const items = versions
    .slice(versions.indexOf(version))
    .map((to) => ({ to, label: `DMF ${to}` }))
    .reverse();
  const picked = await vscode.window.showQuickPick(items, {
    title: path.basename(document.fileName),
    placeHolder: text().upgradeTo(version),
  });
  if (picked) await context.server.execute('dmf.upgrade', { uri, to: picked.to });
}
