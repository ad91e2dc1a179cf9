import * as vscode from 'vscode';
import type { Server } from '../server/server';
import { SCANS_EDITOR } from '../tabs';
import type { Resources } from './frame';
import { ScanSource } from './scanSource';
import { ScansPanel } from './scansPanel';

/** The scans are a second editor of the METS, so that VS Code's own undo and save work in them. */
export class ScansEditor implements vscode.CustomTextEditorProvider, vscode.Disposable {
  private readonly panels = new Set<ScansPanel>();
  private readonly registration = vscode.window.registerCustomEditorProvider(SCANS_EDITOR, this, {
    webviewOptions: { retainContextWhenHidden: true },
  });

  constructor(
    private readonly server: Server,
    private readonly resources: Resources,
  ) {}

  /** The view that has the focus. */
  get active(): ScansPanel | undefined {
    return [...this.panels].find(({ panel }) => panel.active);
  }

  resolveCustomTextEditor(document: vscode.TextDocument, panel: vscode.WebviewPanel): void {
    const view = new ScansPanel(new ScanSource(this.server, document), panel, this.resources);
    this.panels.add(view);
    panel.onDidDispose(() => {
      this.panels.delete(view);
      view.dispose();
    });
  }

  /** Opens the view beside the text, in a locked group, so that no opened file covers it. */
  async show(document: vscode.TextDocument): Promise<ScansPanel | undefined> {
    const shown = () => [...this.panels].find(({ source }) => source.document === document);
    const column = (shown() ?? [...this.panels][0])?.panel.viewColumn ?? vscode.ViewColumn.Beside;
    await vscode.commands.executeCommand('vscode.openWith', document.uri, SCANS_EDITOR, {
      viewColumn: column,
      preview: false,
    });
    const { all, activeTabGroup } = vscode.window.tabGroups;
    if (all.length > 1 && activeTabGroup.tabs.length === 1) {
      await vscode.commands.executeCommand('workbench.action.lockEditorGroup');
    }
    return shown();
  }

  dispose(): void {
    this.registration.dispose();
  }
}
