import * as vscode from 'vscode';
import { text } from '../settings';
import type { Context } from './context';
import { ask } from './dialog';
import { cancellable, offerToSave, packageFolder, somewhereInPackage } from './packageCall';

/** It writes to disk and is no undo step, so the user first sees what will be fixed. */
export async function fixPackage(context: Context, clicked?: unknown): Promise<void> {
  const uri = somewhereInPackage(context, clicked);
  const buttons = { harmless: text().changeNothing, action: text().saveAndGoOn };
  if ((await offerToSave(await packageFolder(context, uri), buttons)) !== 'saved') return;
  const run = (preview: boolean) =>
    cancellable(text().fixingPackage, (token) =>
      context.server.execute('dmf.fixPackage', { uri, preview }, token),
    );
  const preview = await run(true);
  if (!preview) return;
  if (preview.fixed === 0) {
    void vscode.window.showInformationMessage(preview.summary);
    return;
  }
  const answer = await ask({
    message: preview.summary,
    paragraphs: [preview.notes.join('\n'), text().noUndo],
    harmless: text().changeNothing,
    action: text().fix,
  });
  if (answer === 'action') await run(false);
}
