import * as path from 'node:path';
import * as vscode from 'vscode';
import { pageNames, pagesInSight } from '../core/pageChoice';
import { withoutIcons } from '../core/plainText';
import { plainRange } from '../core/positions';
import { previewLines } from '../core/preview';
import type { BookChange, BookChoices, BookEdits, Page, PartDetails } from '../core/protocol';
import { text } from '../settings';
import { requireBook, type Context } from './context';
import { ask } from './dialog';

/** One edit of a book, from its first prompt on. The server refuses it if the text has changed. */
export class BookEdit {
  private constructor(
    private readonly context: Context,
    private readonly document: vscode.TextDocument,
    private readonly target: { readonly uri: string; readonly version: number },
    readonly pages: readonly Page[],
    private readonly selectedInScans: readonly number[] | undefined,
  ) {}

  /** Pages clicked in the view are those of the version that the view shows. */
  static async begin(context: Context, fromView: boolean): Promise<BookEdit> {
    const shown = fromView ? context.book.snapshot : undefined;
    const document = shown?.document ?? (await requireBook(context));
    const uri = document.uri.toString();
    const inScans = fromView ? undefined : await context.scans.active?.selection();
    const version = shown?.version ?? document.version;
    const { pages } = shown?.outline ?? (await context.server.execute('dmf.outline', { uri }));
    if (pages.length === 0) throw new Error(text().noPages);
    return new BookEdit(context, document, { uri, version }, pages, inScans);
  }

  choices(): Promise<BookChoices> {
    return this.context.server.execute('dmf.bookChoices', this.target);
  }

  part(part: readonly number[]): Promise<PartDetails> {
    return this.context.server.execute('dmf.partAt', { uri: this.target.uri, part });
  }

  caption(page: Page): string {
    return text().scan(page.index + 1, page.label ?? '');
  }

  /** The pages selected in the focused scans, at the cursor, or in the open view; else those picked from a list. */
  async pagesInSight(): Promise<Page[]> {
    const selected = this.context.pages.visibleSelection().map((page) => page.index);
    const indexes = new Set(
      this.selectedInScans ?? pagesInSight(await this.indexesAtCursor(), selected),
    );
    const pages = this.pages.filter((page) => indexes.has(page.index));
    return pages.length > 0 ? pages : this.pickPages();
  }

  async apply<C extends keyof BookEdits>(command: C, argument: BookEdits[C]): Promise<void> {
    const { changed } = await this.send(command, argument, false);
    if (!changed) void vscode.window.showInformationMessage(text().nothingToChange);
  }

  /** Shows what would change, and applies it if the user agrees. */
  async confirmed<C extends keyof BookEdits>(
    command: C,
    argument: BookEdits[C],
    subject = '',
  ): Promise<void> {
    const change = await this.send(command, argument, true);
    if (!change.changed) {
      void vscode.window.showInformationMessage(text().nothingToChange);
      return;
    }
    const answer = await ask({
      message: change.title,
      paragraphs: [subject, previewLines(change.pages, text()).join('\n'), ...change.notes],
      harmless: text().changeNothing,
      action: text().applyChange,
    });
    // The dialog has shown the notes.
    if (answer === 'action') await this.send(command, argument, false, true);
  }

  names(pages: readonly Page[]): string {
    return pageNames(pages, text());
  }

  private async indexesAtCursor(): Promise<number[]> {
    const editor = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].find(
      (candidate) => candidate?.document === this.document,
    );
    const indexes = new Set<number>();
    for (const selection of editor?.selections ?? []) {
      const argument = { uri: this.target.uri, ...plainRange(selection) };
      const { pages } = await this.context.server.execute('dmf.pagesAt', argument);
      for (const index of pages) indexes.add(index);
    }
    return [...indexes];
  }

  private async pickPages(): Promise<Page[]> {
    const picked = await vscode.window.showQuickPick(
      this.pages.map((page) => ({ page, label: withoutIcons(this.caption(page)) })),
      {
        title: path.basename(this.document.fileName),
        placeHolder: text().choosePages,
        canPickMany: true,
      },
    );
    return (picked ?? []).map(({ page }) => page).sort((a, b) => a.index - b.index);
  }

  private async send(
    command: keyof BookEdits,
    argument: BookEdits[keyof BookEdits],
    preview: boolean,
    quiet = false,
  ): Promise<BookChange> {
    return vscode.window.withProgress({ location: { viewId: 'dmfTools.pages' } }, () =>
      this.context.server.execute(command, { ...argument, ...this.target, preview, quiet }),
    );
  }
}
