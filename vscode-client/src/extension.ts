import * as vscode from 'vscode';
import { ActiveBook } from './activeBook';
import { ActiveDocument } from './activeDocument';
import { CheckedPackages } from './checkedPackages';
import { registerCommands } from './commands';
import { Decoder } from './images/decoder';
import { registerImageEditor } from './scans/imageEditor';
import { registerScanHover } from './scans/scanHover';
import { ScansEditor } from './scans/scansEditor';
import { keepScansUncovered } from './scans/uncovering';
import { Server } from './server/server';
import { registerTagClosing } from './tagClosing';
import { PAGES, STRUCTURE } from './views/aspects';
import { BookList } from './views/bookList';
import { OutlineView } from './views/outlineView';
import { Previews } from './views/previews';
import { registerRulePages } from './views/rulePages';
import { createStatusBar } from './views/statusBar';
import { welcomeOnce } from './welcome';

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel('DMF', { log: true });
  server = new Server(log, context.extensionPath);
  const decoder = new Decoder(context.asAbsolutePath('dist/worker.js'));
  const resources = { dist: vscode.Uri.joinPath(context.extensionUri, 'dist'), decoder };
  const active = new ActiveDocument(server);
  const book = new ActiveBook(server);
  const packages = new BookList(server);
  const pages = new OutlineView(PAGES, book, packages);
  const structure = new OutlineView(STRUCTURE, book);
  const scans = new ScansEditor(server, resources);
  const previews = new Previews();
  const checked = new CheckedPackages(server);
  context.subscriptions.push(
    log,
    server,
    decoder,
    active,
    book,
    pages,
    structure,
    scans,
    previews,
    checked,
    packages,
    createStatusBar(server, active),
    keepScansUncovered(),
    registerRulePages(),
    registerImageEditor(resources),
    registerScanHover(server, decoder),
    registerTagClosing(server),
    ...registerCommands({ server, active, book, pages, structure, scans, previews, checked }),
  );
  void welcomeOnce(context);
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
