import * as vscode from 'vscode';
import type { ActiveDocument } from '../activeDocument';
import { statusText } from '../core/statusText';
import type { Server } from '../server/server';
import { text } from '../settings';

/** Shows what the file is judged as, or why nothing is judged. */
export function createStatusBar(server: Server, active: ActiveDocument): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('status', vscode.StatusBarAlignment.Right, 101);
  item.name = 'DMF';

  function show(label: string, tooltip: string, command?: string, background?: string): void {
    item.text = label;
    item.tooltip = tooltip;
    item.command = command;
    item.backgroundColor = background ? new vscode.ThemeColor(background) : undefined;
    item.show();
  }

  function alarm(label: string, reason: string): void {
    const tooltip = `${reason}\n${text().clickToRetry}`;
    show(`$(error) ${label}`, tooltip, 'dmfTools.restart', 'statusBarItem.errorBackground');
  }

  function update(): void {
    const { state } = server;
    const status = active.snapshot?.status;
    if (state.kind === 'failed') {
      alarm(text().notRunning, state.reason);
    } else if (state.kind === 'silent') {
      alarm(text().notAnswering, text().findingsMayBeOld);
    } else if (state.kind === 'starting') {
      show(`$(loading~spin) ${text().starting}`, '');
    } else if (status?.judged) {
      const { label, tooltip } = statusText(status, text());
      show(label, tooltip, 'dmfTools.chooseVersion');
    } else {
      item.hide();
    }
  }

  update();
  return vscode.Disposable.from(item, active.onDidChange(update), server.onDidChangeState(update));
}
