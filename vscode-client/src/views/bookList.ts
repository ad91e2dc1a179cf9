import * as path from 'node:path';
import * as vscode from 'vscode';
import { messageOf } from '../core/errors';
import { withoutIcons } from '../core/plainText';
import { Refresher } from '../core/refresher';
import type { Row } from '../core/rows';
import type { Server } from '../server/server';
import { text } from '../settings';

const AFTER_CHANGE_MS = 500;

export interface ListedBook {
  readonly mets: vscode.Uri;
  readonly label: string;
  readonly description: string;
}

/** The books in the opened folders. */
export async function listBooks(
  server: Server,
): Promise<{ books: ListedBook[]; complete: boolean }> {
  const folders = vscode.workspace.workspaceFolders ?? [];
  const found = await Promise.all(
    folders.map(({ uri }) => server.execute('dmf.books', { uri: uri.toString() })),
  );
  const books = found
    .flatMap((result) => result.books)
    .map(({ mets, title }) => {
      const uri = vscode.Uri.parse(mets);
      const folder = path.basename(path.dirname(uri.fsPath));
      return { mets: uri, label: title || folder, description: title ? folder : '' };
    });
  return { books, complete: found.every((result) => result.complete) };
}

export function asPick(book: ListedBook): ListedBook & vscode.QuickPickItem {
  return { ...book, label: withoutIcons(book.label), description: withoutIcons(book.description) };
}

/** The packages that the view of pages lists while no book is in sight. */
export class BookList implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly refresher = new Refresher(() => this.refresh());
  private readonly subscriptions: vscode.Disposable;
  private books: readonly ListedBook[] = [];
  private shown = false;
  private remark = '';

  readonly onDidChange = this.changed.event;

  constructor(private readonly server: Server) {
    const watcher = vscode.workspace.createFileSystemWatcher('**/*{mets,METS}*.xml', false, true);
    const later = () => {
      if (this.shown) this.refresher.request(AFTER_CHANGE_MS);
    };
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      this.refresher,
      watcher,
      watcher.onDidCreate(later),
      watcher.onDidDelete(later),
      vscode.workspace.onDidChangeWorkspaceFolders(later),
    );
  }

  get rows(): Row[] {
    return this.books.map(({ mets, label, description }, position) => ({
      path: [position],
      label,
      description,
      tooltip: vscode.workspace.asRelativePath(mets),
      mets: mets.toString(),
      children: [],
    }));
  }

  /** Why the list may lack some; empty if it does not. */
  get message(): string {
    return this.remark;
  }

  /** Folders are searched only while the list shows. */
  setShown(shown: boolean): void {
    if (shown === this.shown) return;
    this.shown = shown;
    if (shown) this.refresher.request(0);
    else void vscode.commands.executeCommand('setContext', 'dmfTools.noPackages', false);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async refresh(): Promise<void> {
    try {
      const { books, complete } = await listBooks(this.server);
      this.books = books;
      this.remark = complete ? '' : text().notAllBooks;
    } catch (error) {
      this.remark = messageOf(error);
    }
    const none = this.shown && this.books.length === 0;
    void vscode.commands.executeCommand('setContext', 'dmfTools.noPackages', none);
    this.changed.fire();
  }
}
