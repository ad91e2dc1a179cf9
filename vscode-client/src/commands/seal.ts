import * as path from 'node:path';
import * as vscode from 'vscode';
import { damageWarnings, fileList, LISTED_FILES, suspectsOf } from '../core/files';
import { withoutIcons } from '../core/plainText';
import type { SealOptions, SealResult } from '../core/protocol';
import { text } from '../settings';
import type { Context } from './context';
import { ask } from './dialog';
import { cancellable, offerToSave, packageFolder, somewhereInPackage } from './packageCall';

export async function seal(context: Context, clicked?: unknown): Promise<void> {
  const uri = somewhereInPackage(context, clicked);
  const folder = await packageFolder(context, uri);
  const buttons = { harmless: text().changeNothing, action: text().saveAndGoOn };
  if ((await offerToSave(folder, buttons)) !== 'saved') return;
  const run = (options: SealOptions) =>
    cancellable(text().sealingPackage, (token) =>
      context.server.execute('dmf.seal', { uri, ...options }, token),
    );
  const preview = await run({ preview: true });
  if (!preview) return;
  if (preview.changes.length === 0 && suspectsOf(preview).length === 0) {
    void vscode.window.showInformationMessage(preview.summary);
  } else if (await confirm(preview, path.basename(folder))) {
    await run({
      acceptChangedImages: preview.changedImages.length > 0,
      acceptDamagedTexts: preview.damagedTexts.length > 0,
      acceptOnly: suspectsOf(preview),
    });
  }
}

/** True only once the user has seen, and agreed to, every file that may be damaged. */
async function confirm(preview: SealResult, packageName: string): Promise<boolean> {
  const suspects = suspectsOf(preview);
  const tooMany = suspects.length > LISTED_FILES;
  const rewritten = preview.changes.map((change) => change.path);
  const answer = await ask({
    ...(suspects.length > 0
      ? { message: text().mayBeDamaged(packageName), paragraphs: damageWarnings(preview, text()) }
      : {
          message: preview.summary,
          paragraphs: [text().rewrittenFiles, fileList(rewritten, text())],
        }),
    harmless: text().showChanges,
    action: tooMany ? text().reviewSuspects : suspects.length > 0 ? text().sealAnyway : text().seal,
  });
  if (answer === 'harmless') {
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ language: 'diff', content: preview.diff }),
    );
  }
  return answer === 'action' && (!tooMany || (await tickAll(suspects)));
}

async function tickAll(suspects: readonly string[]): Promise<boolean> {
  const ticked = await vscode.window.showQuickPick(suspects.map(withoutIcons), {
    title: text().tickSuspects,
    canPickMany: true,
    ignoreFocusOut: true,
  });
  if (ticked && ticked.length < suspects.length) {
    void vscode.window.showWarningMessage(text().notAllTicked(suspects.length - ticked.length));
  }
  return ticked?.length === suspects.length;
}
