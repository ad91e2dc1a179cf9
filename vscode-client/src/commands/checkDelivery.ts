import * as path from 'node:path';
import * as vscode from 'vscode';
import { text } from '../settings';
import { showReport } from '../views/rulePages';
import type { Context } from './context';
import { cancellable } from './packageCall';

/** Checks a folder of packages or a ZIP as it is on disk, and saves the report to send back. */
export async function checkDelivery({ server }: Context, clicked?: unknown): Promise<void> {
  const delivery = clicked instanceof vscode.Uri ? clicked : await chooseDelivery();
  if (!delivery) return;
  const name = path.basename(delivery.fsPath).replace(/\.zip$/i, '') || 'protokol';
  const report = await vscode.window.showSaveDialog({
    title: text().whereToSaveReport,
    saveLabel: text().checkAndSave,
    defaultUri: vscode.Uri.joinPath(delivery, '..', `${name}.dmf-report.html`),
    filters: { HTML: ['html'] },
  });
  if (!report) return;
  const argument = { uri: delivery.toString(), report: report.toString() };
  const result = await cancellable(text().checkingDelivery, (token) =>
    server.execute('dmf.checkDelivery', argument, token),
  );
  if (!result) return;
  if (result.failures.length > 0) void vscode.window.showWarningMessage(result.summary);
  else void vscode.window.showInformationMessage(result.summary);
  await showReport(report);
}

async function chooseDelivery(): Promise<vscode.Uri | undefined> {
  const picked = await vscode.window.showOpenDialog({
    title: text().deliveryFolder,
    openLabel: text().choose,
    canSelectFiles: false,
    canSelectFolders: true,
  });
  return picked?.[0];
}
