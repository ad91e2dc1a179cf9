import * as vscode from 'vscode';
import { text } from '../settings';
import type { Context } from './context';
import { cancellable, offerToSave, packageFolder, somewhereInPackage } from './packageCall';

/** The server itself shows the summary and publishes the findings. */
export async function checkPackage(context: Context, clicked?: unknown): Promise<void> {
  const uri = somewhereInPackage(context, clicked);
  const buttons = { harmless: text().checkUnsaved, action: text().saveAndCheck };
  if ((await offerToSave(await packageFolder(context, uri), buttons)) === 'cancelled') return;
  const result = await cancellable(text().checkingPackage, (token) =>
    context.server.execute('dmf.checkPackage', { uri, overview: true }, token),
  );
  if (!result) return;
  context.checked.add(result.folder);
  if (result.errors + result.warnings + result.notices > 0) {
    await vscode.commands.executeCommand('workbench.panel.markers.view.focus');
  }
}
