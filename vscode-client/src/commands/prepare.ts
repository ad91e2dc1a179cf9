import * as vscode from 'vscode';
import { text } from '../settings';
import { showReport } from '../views/rulePages';
import type { Context } from './context';
import { cancellable, packageFolder, saveAll, somewhereInPackage } from './packageCall';

/** Saves, fixes, seals and checks; the report says what was changed. */
export async function prepare(context: Context, clicked?: unknown): Promise<void> {
  const uri = somewhereInPackage(context, clicked);
  await saveAll(await packageFolder(context, uri));
  const result = await cancellable(text().preparingPackage, (token) =>
    context.server.execute('dmf.prepare', { uri }, token),
  );
  if (!result) return;
  context.checked.add(result.folder);
  void vscode.window.showInformationMessage(result.summary);
  await showReport(vscode.Uri.parse(result.report));
}
