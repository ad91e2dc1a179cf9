import * as vscode from 'vscode';
import { ActiveDocument } from './activeDocument';
import { CheckedPackages } from './checkedPackages';
import { registerCommands } from './commands';
import { Server } from './server/server';
import { PAGES, STRUCTURE } from './views/aspects';
import { OutlineView } from './views/outlineView';
import { registerRulePages } from './views/rulePages';
import { createStatusBar } from './views/statusBar';

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel('DMF', { log: true });
  server = new Server(log, context.asAbsolutePath('dist/dmf-server.jar'));
  const active = new ActiveDocument(server);
  const pages = new OutlineView(PAGES, active);
  const checked = new CheckedPackages(server);
  context.subscriptions.push(
    log,
    server,
    active,
    pages,
    checked,
    new OutlineView(STRUCTURE, active),
    createStatusBar(server, active),
    registerRulePages(),
    ...registerCommands({ server, active, pages, checked }),
  );
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
