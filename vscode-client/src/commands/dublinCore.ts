import * as vscode from 'vscode';
import { plainPosition } from '../core/positions';
import type { Position } from '../core/protocol';
import { text } from '../settings';
import { requireDocument, type Context } from './context';

export function generateAllDublinCore(context: Context): Promise<void> {
  return generate(context);
}

export function generateDublinCoreAtCursor(context: Context): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document !== requireDocument(context)) throw new Error(text().notDmf);
  return generate(context, plainPosition(editor.selection.active));
}

/** The server itself shows the outcome. */
async function generate(context: Context, position?: Position): Promise<void> {
  const uri = requireDocument(context).uri.toString();
  await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: 'Dublin Core' },
    () => context.server.execute('dmf.generateDublinCore', { uri, position }),
  );
}
