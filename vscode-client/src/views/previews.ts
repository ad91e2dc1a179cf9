import * as path from 'node:path';
import * as vscode from 'vscode';
import { text } from '../settings';
import { allTabs, textColumnOf } from '../tabs';

const SCHEME = 'dmf-preview';

interface Preview {
  readonly document: vscode.TextDocument;
  readonly newText: string;
  readonly title: string;
  readonly notes: readonly string[];
  readonly leftOut: readonly string[];
}

/** Shows an edit as a difference, which can be read at leisure before it is accepted. */
export class Previews implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly texts = new Map<string, string>();
  private readonly registration = vscode.workspace.registerTextDocumentContentProvider(
    SCHEME,
    this,
  );
  private lastId = 0;

  provideTextDocumentContent({ query }: vscode.Uri): string {
    return this.texts.get(query) ?? '';
  }

  /** True when the user accepts. A dialog would keep the text from being scrolled. */
  async confirm({ document, newText, title, notes, leftOut }: Preview): Promise<boolean> {
    const name = path.basename(document.fileName);
    const before = this.hold(name, document.getText());
    const after = this.hold(name, newText);
    try {
      await vscode.commands.executeCommand('vscode.diff', before, after, title, {
        preview: false,
        viewColumn: textColumnOf(document.uri),
      });
      const remarks = [...notes, ...(leftOut.length > 0 ? [text().leftOutFields, ...leftOut] : [])];
      const { applyChange, changeNothing, showRemarks } = text();
      const answers = [changeNothing, applyChange, ...(remarks.length > 0 ? [showRemarks] : [])];
      for (;;) {
        const answer = await vscode.window.showQuickPick(answers, {
          title: text().applyPreview(remarks.length),
          ignoreFocusOut: true,
        });
        if (answer !== showRemarks) return answer === applyChange;
        await vscode.window.showInformationMessage(title, {
          modal: true,
          detail: remarks.join('\n'),
        });
      }
    } finally {
      await vscode.window.tabGroups.close(
        allTabs().filter(
          ({ input }) =>
            input instanceof vscode.TabInputTextDiff &&
            input.modified.toString() === after.toString(),
        ),
      );
      for (const { query } of [before, after]) this.texts.delete(query);
    }
  }

  dispose(): void {
    this.registration.dispose();
  }

  private hold(name: string, content: string): vscode.Uri {
    const query = String(++this.lastId);
    this.texts.set(query, content);
    return vscode.Uri.from({ scheme: SCHEME, path: `/${name}`, query });
  }
}
