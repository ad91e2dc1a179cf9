import { setImmediate } from 'node:timers/promises';
import * as vscode from 'vscode';
import { findRedHat } from './server/redHatServer';
import type { Server } from './server/server';
import { settings } from './settings';

/** A start tag that does not close itself, at the end of a text. */
const AFTER_START_TAG = /<[^\s<>/!?](?:[^<>]*[^<>/])?>\s*$/;

/** What Red Hat's extension does for typing, where it is not installed. */
export function registerTagClosing(server: Server): vscode.Disposable {
  const { Indent, IndentOutdent } = vscode.IndentAction;
  return vscode.Disposable.from(
    vscode.languages.setLanguageConfiguration('xml', {
      onEnterRules: [
        {
          beforeText: AFTER_START_TAG,
          afterText: /^\s*<\//,
          action: { indentAction: IndentOutdent },
        },
        { beforeText: AFTER_START_TAG, action: { indentAction: Indent } },
      ],
    }),
    vscode.workspace.onDidChangeTextDocument((change) => {
      closeTag(server, change).catch((error: unknown) => {
        server.log.warn(String(error));
      });
    }),
  );
}

async function closeTag(
  server: Server,
  { document, contentChanges, reason }: vscode.TextDocumentChangeEvent,
): Promise<void> {
  const [typed, other] = contentChanges;
  const editor = vscode.window.activeTextEditor;
  if (!typed || other || reason || (typed.text !== '>' && typed.text !== '/')) return;
  if (editor?.document !== document || document.languageId !== 'xml') return;
  if (findRedHat() || !settings().get('autoCloseTags')) return;
  const { version } = document;
  const position = typed.range.start.translate(0, 1);
  // The language client hears of the keystroke after us, and has to tell the server first.
  await setImmediate();
  const closing = await server.closeTag(document.uri.toString(), position);
  // The cursor's move past the typed character may reach us later than the server's answer.
  const stayed = new vscode.Range(typed.range.start, position).contains(editor.selection.active);
  if (!closing || document.version !== version || !stayed) return;
  const { start, end } = closing.range ?? { start: position, end: position };
  await editor.insertSnippet(
    new vscode.SnippetString(closing.snippet),
    new vscode.Range(start.line, start.character, end.line, end.character),
    { undoStopBefore: false, undoStopAfter: true },
  );
}
