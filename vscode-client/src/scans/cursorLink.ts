import * as vscode from 'vscode';
import { plainRange } from '../core/positions';
import type { Range } from '../core/protocol';
import { Refresher } from '../core/refresher';
import { visibleFiles } from '../tabs';
import type { ScanSource } from './scanSource';

const AFTER_MOVING_MS = 80;
const REMEMBERED_MOVES = 20;

type Place = Range | { readonly file: string };

/** Keeps the view and the text on the same page, whichever the user moves in. */
export class CursorLink implements vscode.Disposable {
  private readonly refresher = new Refresher(() => this.follow());
  private readonly subscriptions: vscode.Disposable;
  /** Our own moves come back as events, by which time the view may be pages further. */
  private ownMoves: vscode.Position[] = [];
  private place: Place | undefined;
  private inSight = visibleFiles().map(String);

  constructor(
    private readonly source: ScanSource,
    private readonly reveal: (keys: string[]) => void,
  ) {
    this.subscriptions = vscode.Disposable.from(
      this.refresher,
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
        // An edit that only shifts the cursor has no kind.
        if (textEditor.document !== source.document || kind === undefined) return;
        const { selection } = textEditor;
        const own = this.ownMoves.findIndex((move) => move.isEqual(selection.active));
        if (own < 0) this.goTo(selection);
        else this.ownMoves.splice(0, own + 1);
      }),
      vscode.window.tabGroups.onDidChangeTabs(() => {
        const before = this.inSight;
        this.inSight = visibleFiles().map(String);
        const file = this.inSight.find((uri) => uri !== source.uri && !before.includes(uri));
        if (file) this.goTo({ file });
      }),
    );
  }

  /** Shows the page that the cursor is on. */
  start(): void {
    const [editor] = this.editors();
    if (editor) this.goTo(editor.selection);
  }

  async moveCursorTo(key: string): Promise<void> {
    this.place = undefined;
    const [page] = await this.source.find([key]);
    if (!page) return;
    const start = new vscode.Position(page.range.start.line, page.range.start.character);
    for (const editor of this.editors()) {
      if (!editor.selection.active.isEqual(start)) {
        this.ownMoves = [...this.ownMoves.slice(-REMEMBERED_MOVES), start];
        editor.selection = new vscode.Selection(start, start);
      }
      editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private editors(): vscode.TextEditor[] {
    return vscode.window.visibleTextEditors.filter(
      ({ document }) => document === this.source.document,
    );
  }

  private goTo(place: Place): void {
    this.place = 'file' in place ? place : plainRange(place);
    this.refresher.request(AFTER_MOVING_MS);
  }

  private async follow(): Promise<void> {
    const { place } = this;
    const { server, uri } = this.source;
    if (!place) return;
    try {
      const { pages } = await server.execute('dmf.pagesAt', { uri, ...place });
      if (pages.length === 0) return;
      const book = (await this.source.current()).pages;
      if (place === this.place) this.reveal(pages.flatMap((index) => book[index]?.key ?? []));
    } catch (error) {
      server.log.warn(String(error));
    }
  }
}
