import * as path from 'node:path';
import * as vscode from 'vscode';
import type { ActiveBook } from '../activeBook';
import { messageOf } from '../core/errors';
import { withoutIcons } from '../core/plainText';
import { Refresher } from '../core/refresher';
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

/** Lists the packages while no book is open. */
export class BooksView implements vscode.TreeDataProvider<ListedBook>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<undefined>();
  private readonly refresher = new Refresher(() => this.refresh());
  private readonly view: vscode.TreeView<ListedBook>;
  private readonly subscriptions: vscode.Disposable;
  private books: ListedBook[] = [];

  readonly onDidChangeTreeData = this.changed.event;

  constructor(
    private readonly server: Server,
    active: ActiveBook,
  ) {
    this.view = vscode.window.createTreeView('dmfTools.books', { treeDataProvider: this });
    const watcher = vscode.workspace.createFileSystemWatcher('**/*{mets,METS}*.xml', false, true);
    const later = () => {
      this.refresher.request(AFTER_CHANGE_MS);
    };
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      this.refresher,
      this.view,
      watcher,
      watcher.onDidCreate(later),
      watcher.onDidDelete(later),
      vscode.workspace.onDidChangeWorkspaceFolders(later),
      this.view.onDidChangeVisibility(({ visible }) => {
        active.needOutline(this, visible);
        this.refresher.request(0);
      }),
      active.onDidChange(() => {
        void vscode.commands.executeCommand('setContext', 'dmfTools.noBook', active.isAbsent);
      }),
    );
  }

  getChildren(parent?: ListedBook): ListedBook[] {
    return parent ? [] : this.books;
  }

  getTreeItem({ mets, label, description }: ListedBook): vscode.TreeItem {
    return Object.assign(new vscode.TreeItem(label), {
      id: mets.toString(),
      description,
      tooltip: vscode.workspace.asRelativePath(mets),
      iconPath: new vscode.ThemeIcon('book'),
      command: { command: 'dmfTools.openBook', title: label, arguments: [mets] },
    } satisfies Partial<vscode.TreeItem>);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async refresh(): Promise<void> {
    if (!this.view.visible) return;
    this.view.title = text().books;
    try {
      const { books, complete } = await listBooks(this.server);
      this.view.message = complete ? '' : text().notAllBooks;
      if (JSON.stringify(books) === JSON.stringify(this.books)) return;
      this.books = books;
      this.changed.fire(undefined);
    } catch (error) {
      this.view.message = messageOf(error);
    }
  }
}
