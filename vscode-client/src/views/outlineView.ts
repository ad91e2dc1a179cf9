import * as vscode from 'vscode';
import type { ActiveBook } from '../activeBook';
import type { Division, Outline, Severity } from '../core/protocol';
import type { Row } from '../core/rows';
import type { Strings } from '../core/strings';
import { whyNotServing } from '../server/backend';
import { text } from '../settings';
import { textColumnOf } from '../tabs';
import type { BookList } from './bookList';
import { dragging } from './dragging';

const MARKS: Readonly<Record<Severity, vscode.ThemeIcon>> = {
  error: new vscode.ThemeIcon('error', new vscode.ThemeColor('problemsErrorIcon.foreground')),
  warning: new vscode.ThemeIcon('warning', new vscode.ThemeColor('problemsWarningIcon.foreground')),
  info: new vscode.ThemeIcon('info', new vscode.ThemeColor('problemsInfoIcon.foreground')),
  hint: new vscode.ThemeIcon('lightbulb'),
};

/** One side of the outline: the pages, or the logical structure. */
export interface Aspect<D extends Division> {
  readonly viewId: string;
  /** The `viewItem` of each row, for menus in the manifest. */
  readonly contextValue: string;
  readonly icon: string;
  readonly canSelectMany: boolean;
  /** Run with the dragged rows and the row that they are dropped on. */
  readonly dropCommand?: string;
  rows(outline: Outline, text: Strings): Row[];
  find(outline: Outline, row: Row): D | undefined;
  heading(
    rows: readonly Row[],
    text: Strings,
  ): { title: string; description?: string; empty: string };
}

export class OutlineView<D extends Division>
  implements vscode.TreeDataProvider<Row>, vscode.Disposable
{
  private readonly changed = new vscode.EventEmitter<undefined>();
  private readonly view: vscode.TreeView<Row>;
  private readonly subscriptions: vscode.Disposable;
  private readonly revealCommand: string;
  private rows: Row[] = [];
  private shown = '[]';

  readonly onDidChangeTreeData = this.changed.event;

  constructor(
    private readonly aspect: Aspect<D>,
    private readonly active: ActiveBook,
    private readonly packages?: BookList,
  ) {
    this.revealCommand = `${aspect.viewId}.reveal`;
    this.view = vscode.window.createTreeView(aspect.viewId, {
      treeDataProvider: this,
      canSelectMany: aspect.canSelectMany,
      ...(aspect.dropCommand && {
        dragAndDropController: dragging(aspect.viewId, aspect.dropCommand),
      }),
    });
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      this.view,
      this.view.onDidChangeVisibility(({ visible }) => {
        active.needOutline(this, visible);
      }),
      active.onDidChange(() => {
        this.update();
      }),
      ...(packages
        ? [
            packages.onDidChange(() => {
              this.update();
            }),
          ]
        : []),
      vscode.commands.registerCommand(this.revealCommand, () => this.reveal()),
    );
    active.needOutline(this, this.view.visible);
    this.update();
  }

  /** What rows stand for, in document order. */
  targets(rows: readonly Row[]): D[] {
    const outline = this.active.snapshot?.outline;
    return rows
      .flatMap((row) => (outline && this.aspect.find(outline, row)) ?? [])
      .sort(
        ({ range: a }, { range: b }) =>
          a.start.line - b.start.line || a.start.character - b.start.character,
      );
  }

  /** VS Code keeps the selection of a view that nobody sees. */
  visibleSelection(): D[] {
    return this.view.visible ? this.targets(this.view.selection) : [];
  }

  /** For a key: arrows move the focus, and VS Code tells only of the selection. */
  async focusedRows(): Promise<readonly Row[]> {
    if (this.view.selection.length <= 1) await vscode.commands.executeCommand('list.select');
    return this.view.selection;
  }

  getChildren(parent?: Row): Row[] {
    return [...(parent?.children ?? this.rows)];
  }

  getTreeItem(row: Row): vscode.TreeItem {
    const { Expanded, None } = vscode.TreeItemCollapsibleState;
    return Object.assign(new vscode.TreeItem(row.label), {
      // A row that gains its first child would stay collapsed under its old id.
      id: row.mets ?? row.path.join('/') + (row.children.length > 0 ? '/' : ''),
      description: row.description,
      tooltip: row.tooltip,
      accessibilityInformation: { label: `${row.label}, ${row.description}, ${row.tooltip}` },
      iconPath: row.severity
        ? MARKS[row.severity]
        : new vscode.ThemeIcon(row.mets ? 'book' : this.aspect.icon),
      collapsibleState: row.children.length > 0 ? Expanded : None,
      contextValue: row.mets
        ? 'package'
        : this.aspect.contextValue + (row.editable ? '.editable' : ''),
      // VS Code forgets arguments when it redraws, and a click just then would show an error.
      command: { command: this.revealCommand, title: row.label },
    } satisfies Partial<vscode.TreeItem>);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private update(): void {
    const outline = this.active.snapshot?.outline;
    const packages = this.active.isAbsent ? this.packages : undefined;
    this.packages?.setShown(packages !== undefined);
    const own = outline ? this.aspect.rows(outline, text()) : [];
    const rows = packages?.rows ?? own;
    const { title, description, empty } = this.aspect.heading(own, text());
    this.view.title = packages ? text().books : title;
    this.view.description = description ?? '';
    this.view.message = packages?.message ?? (rows.length > 0 ? '' : this.whyEmpty(empty));
    // Redrawing thousands of rows is the slow part, and most edits change none of them.
    const shown = JSON.stringify(rows);
    if (shown === this.shown) return;
    this.shown = shown;
    this.rows = rows;
    this.changed.fire(undefined);
  }

  private whyEmpty(empty: string): string {
    const { snapshot, isAbsent, serverState } = this.active;
    return (
      whyNotServing(serverState, text()) ?? (snapshot ? empty : isAbsent ? text().openMets : '')
    );
  }

  private async reveal(): Promise<void> {
    const mets = this.view.selection[0]?.mets;
    if (mets) {
      await vscode.commands.executeCommand('dmfTools.openBook', vscode.Uri.parse(mets));
      return;
    }
    const document = this.active.snapshot?.document;
    const [target] = this.targets(this.view.selection);
    if (!document || !target) return;
    const start = new vscode.Position(target.range.start.line, target.range.start.character);
    const selection = new vscode.Range(start, start);
    const viewColumn = textColumnOf(document.uri);
    const editor = await vscode.window.showTextDocument(document, {
      selection,
      viewColumn,
      preserveFocus: true,
    });
    editor.revealRange(selection, vscode.TextEditorRevealType.InCenter);
  }
}
