import { existsSync } from 'node:fs';
import * as path from 'node:path';
import * as vscode from 'vscode';
import {
  CloseAction,
  ErrorAction,
  ExecuteCommandRequest,
  LanguageClient,
} from 'vscode-languageclient/node';

interface Manifest {
  contributes?: { 'xml.javaExtensions'?: string[] };
}

const OFFLINE = { useCache: true, downloadExternalResources: { enabled: false } };

let client: LanguageClient | undefined;

/**
 * Stands in for Red Hat's XML extension: a bare LemMinX plus the jars that others contribute. Like
 * the original, it runs without the jars (there, as a native program) when xml.java.home leads
 * nowhere, and it leaves a dead server dead, as the original does with one out of memory.
 */
export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const contributed = vscode.extensions.all.flatMap((extension) =>
    ((extension.packageJSON as Manifest).contributes?.['xml.javaExtensions'] ?? []).map((jar) =>
      path.resolve(extension.extensionPath, jar),
    ),
  );
  const javaHome = vscode.workspace.getConfiguration().get<string>('xml.java.home');
  const jars = javaHome && !existsSync(javaHome) ? [] : contributed;
  const classPath = [context.asAbsolutePath('lemminx.jar'), ...jars].join(path.delimiter);
  const dmf = vscode.workspace.getConfiguration().get('xml.dmf');
  const started = new LanguageClient(
    'xml',
    { command: 'java', args: ['-cp', classPath, 'org.eclipse.lemminx.XMLServerLauncher'] },
    {
      documentSelector: [{ language: 'xml' }],
      initializationOptions: { settings: { xml: { dmf, ...OFFLINE } } },
      middleware: {
        // VS Code refuses a command whose name another extension has registered.
        async handleRegisterCapability(params, next) {
          await next(params, new vscode.CancellationTokenSource().token);
          if (JSON.stringify(params).includes('"dmf.status"')) {
            void vscode.window.showInformationMessage('The host has registered dmf.status');
          }
        },
      },
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue }),
        closed: () => ({ action: CloseAction.DoNotRestart }),
      },
    },
  );
  client = started;
  await started.start();
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration(() => {
      const xml = { dmf: vscode.workspace.getConfiguration().get('xml.dmf'), ...OFFLINE };
      void started.sendNotification('workspace/didChangeConfiguration', { settings: { xml } });
    }),
    vscode.commands.registerCommand('xml.restart.language.server', async () => {
      await started.stop();
      await started.start();
    }),
    vscode.commands.registerCommand(
      'xml.workspace.executeCommand',
      (command: string, ...args: unknown[]) =>
        started.sendRequest(ExecuteCommandRequest.type, { command, arguments: args.slice(0, 1) }),
    ),
  );
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
