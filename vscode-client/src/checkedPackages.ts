import * as vscode from 'vscode';
import type { Server } from './server/server';
import { text } from './settings';

/** The findings of a whole package go with the server that made them; this says so. */
export class CheckedPackages implements vscode.Disposable {
  private readonly folders = new Set<string>();
  private readonly subscription: vscode.Disposable;
  private instance: string | undefined;

  constructor(server: Server) {
    this.subscription = server.onDidChangeState(() => {
      const { state } = server;
      if (state.kind !== 'running' || state.instance === this.instance) return;
      this.instance = state.instance;
      if (this.folders.size > 0) void offerRecheck([...this.folders]);
      this.folders.clear();
    });
  }

  add(folder: string): void {
    this.folders.add(folder);
  }

  dispose(): void {
    this.subscription.dispose();
  }
}

async function offerRecheck(folders: readonly string[]): Promise<void> {
  if (!(await vscode.window.showWarningMessage(text().packageFindingsLost, text().checkAgain))) {
    return;
  }
  for (const folder of folders) {
    await vscode.commands.executeCommand('dmfTools.checkPackage', vscode.Uri.parse(folder));
  }
}
